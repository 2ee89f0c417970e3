import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const packages = fileURLToPath(new URL("../../../packages", import.meta.url));
const base = ["model", "numerics"];
const solvers = [
  "lattice-solver",
  "closed-forms",
  "recurrence",
  "asymptotics",
  "wasted-space",
  "validators",
  "simulation",
];
const MAY_IMPORT = {
  model: [],
  numerics: [],
  "lattice-solver": base,
  "closed-forms": base,
  recurrence: base,
  asymptotics: base,
  "wasted-space": [...base, "lattice-solver"],
  validators: base,
  traces: ["model"],
  simulation: [...base, "traces"],
  analysis: [...base, ...solvers, "traces"],
  reports: ["model", "analysis", "traces", "wasted-space"],
  charts: ["model"],
};

test.each(readdirSync(packages))("%s imports only what it may, and declares just that", (name) => {
  const source = join(packages, name, "src");
  const imported = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(source, file), "utf8"))
        .importedFiles.map(({ fileName }) => fileName),
    );
  expect(imported.filter((path) => path.startsWith("../../"))).toEqual([]);
  const outside = [...new Set(imported.filter((path) => !path.startsWith(".")))].sort();
  const { dependencies = {} } = JSON.parse(
    readFileSync(join(packages, name, "package.json"), "utf8"),
  );
  expect(outside).toEqual(Object.keys(dependencies).sort());
  for (const path of outside.filter((each) => each.startsWith("@firstfit/"))) {
    expect(MAY_IMPORT[name]).toContain(path.replace("@firstfit/", ""));
  }
});
