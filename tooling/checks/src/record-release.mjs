// Records what a release offers: node record-release.mjs VERSION [BUILT_CHECKOUT]
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { factsOf } from "./command-surface.mjs";

const BURSTS = "--burst-factor 3 --burst-share 0.1 --burst-length 20";

/** Between them, these show every JSON field. */
const RUNS = [
  "solve --m 3 --rho 0.9",
  "solve --m 2 --arrival-rate 3 --service-rate 2 --processors infinite",
  "solve --m 3 --epsilon 0.1 --solver heavy-traffic",
  "prob --m 3 --rho 0.5 --k 1 --r 10",
  "prob --m 3 --epsilon 0.1 --k 0 --r 10 --solver heavy-traffic",
  "waste --rho 0.9",
  "size --rho 0.9 --max-overflow 1%",
  "size --m 10 --max-mean-secondary 1",
  "sweep --m 1:2 --rho 0.5,1.5 --waste --jobs 1",
  "compare --m 3 --rho 0.9 --k 1 --r 10 --events 1e5",
  "paper",
  "simulate --m 3 --rho 0.5 --seed 1 --events 1e5",
  "replay examples/trace.csv --m 3 --arrival arrival --work work --rate 1 --max-overflow 10%",
  "validate --m 3 --rho 0.9",
  "solvers",
  "solvers --m 3 --rho 0.9",
  `solve --m 3 --rho 0.8 ${BURSTS}`,
  "solve --m 3 --rho 1.2 --secondary-slots 4",
  "solve --m 3 --workload examples/workload.json --secondary-slots 4",
  `prob --m 3 --rho 0.8 ${BURSTS} --k 1 --r 10`,
  "size --arrival-rate 3000/min --mean-service 70ms --cores 4 --max-overflow 0.1%",
  "size --m 10 --mean-service 70ms --max-any-secondary 5%",
  `size --rho 0.5 ${BURSTS} --max-overflow 5%`,
  "size --m 5 --rho 0.9 --max-loss 1%",
  "sweep --m 2 --arrival-rate 1,2 --service-rate 3 --secondary-slots 2,4 --jobs 1",
  "surge --m 5 --rho 0.5 --peak 1.5 --lasting 10",
  "surge --m 5 --arrival-rate 5 --mean-service 100ms --secondary-slots 4 --peak 3,2 --lasting 1,1 --at 0,1,5",
  "compare --m 3 --rho 0.5,0.9 --k 1 --r 10 --solver lattice,heavy-traffic",
  `simulate --m 3 --rho 0.5 ${BURSTS} --secondary-slots 4 --seed 1 --events 1e5`,
  "replay examples/trace.csv --m 3 --rate 1,2 --processors 1,2",
  "fit examples/bursts.csv",
  `validate --m 3 --rho 0.8 ${BURSTS} --secondary-slots 4`,
];

const [version, checkout = "."] = process.argv.slice(2);
if (!version) throw new Error("Give the version to record, such as 0.2.0.");
const folder = fileURLToPath(new URL(`../releases/${version}`, import.meta.url));
// This fails if the folder exists: a record is never rewritten.
mkdirSync(folder);

for (const name of readdirSync(join(checkout, "packages"))) {
  const text = readFileSync(join(checkout, "packages", name, "dist/index.d.ts"), "utf8");
  const source = ts.createSourceFile("index.d.ts", text, ts.ScriptTarget.Latest);
  const declarations = ts.createPrinter({ removeComments: true }).printFile(source);
  writeFileSync(join(folder, `${name}.txt`), declarations);
}

/** @param {string} line */
const run = (line) =>
  execFileSync(process.execPath, ["apps/cli/dist/main.js", ...line.split(" ")], {
    cwd: checkout,
    encoding: "utf8",
    stdio: "pipe",
  });

const commands = factsOf(run, "--help").filter((entry) => !/^-|^help/.test(entry));
const lines = ["--help", ...commands.map((command) => `${command} --help`), ...RUNS];
const record = Object.fromEntries(
  lines.map((line) => [
    line,
    // A field's type implies the field.
    factsOf(run, line).filter((fact, _, all) => !all.some((f) => f.startsWith(`${fact}: `))),
  ]),
);
writeFileSync(join(folder, "commands.json"), `${JSON.stringify(record, null, 2)}\n`);
