import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  copyFileSync,
  linkSync,
  lstatSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  watch,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { expectRefusal, main, root, run } from "./run";

const simulate = "simulate -m 3 --rho 0.5 --events 1e4";
const solve = "solve -m 3 --rho 0.5";
const OLD_TRACE = "arrival,work\n0,1\n";
const workload = {
  format: "firstfit-workload",
  version: 1,
  serviceRate: 8,
  arrivalRates: [2],
  switchRates: [[0]],
};

/** A folder of a user's files, some with several names. */
function folder() {
  const cwd = mkdtempSync(join(tmpdir(), "firstfit-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  const read = (name) => readFileSync(path(name), "utf8");
  writeFileSync(path("log.csv"), "arrival,work,user\n0,1,a\n2,1,b\n5,1,c\n");
  writeFileSync(path("old.csv"), OLD_TRACE);
  writeFileSync(path("empty.csv"), "");
  writeFileSync(path("w.json"), JSON.stringify(workload));
  copyFileSync(join(root, "apps/cli/test/plugins/rough.mjs"), path("plugin.mjs"));
  symlinkSync("log.csv", path("log.svg"));
  symlinkSync("new.csv", path("new.svg"));
  symlinkSync(".", path("here"));
  linkSync(path("w.json"), path("w.svg"));
  linkSync(path("old.csv"), path("same.csv"));
  const contents = () =>
    readdirSync(cwd).map((name) => [name, lstatSync(path(name)).isFile() && read(name)]);
  return { cwd, path, read, contents };
}

test.each([
  [`${simulate} --save-trace log.csv`, /--save-trace .* log.csv holds something else/],
  [`${simulate} --trace log.svg`, /--trace .* holds something else/],
  [`${simulate} --workload w.json --trace w.json`, /--trace names the file that --workload reads/],
  [`${solve} --workload w.json --plot w.svg`, /--plot names the file that --workload reads/],
  [`${solve} --plugin plugin.mjs -o here/plugin.mjs`, /names the file that --plugin reads/],
  ["replay log.csv -m 3 --plot log.svg", /--plot names the log itself/],
  ["fit same.csv -o old.csv", /--output names the log itself/],
  [`${simulate} -o old.csv --save-trace same.csv`, /names the file that --output writes/],
  [`${solve} -o here/new.csv --plot new.svg`, /names the file that --output writes/],
  [`${simulate} --trace a.csv --save-trace b.csv`, /cannot be used with/],
  [`${simulate} --save-trace --json`, /needs the name of a file/],
  [`${simulate} --save-trace no/such.csv`, /Cannot write/],
  [`${solve} -o new/`, /is a folder/],
  ["simulate -m 3 --rho 0.5 --work nonsense --save-trace old.csv", /--work/],
  ["solve -m 3 --workload log.csv", /--workload is not valid JSON at line 1/],
])("%s is refused, and no file changes", (line, message) => {
  const { cwd, contents } = folder();
  const before = contents();
  expectRefusal(line, message, { cwd });
  expect(contents()).toEqual(before);
});

test("a file on standard input or output is in use too", () => {
  const { cwd, path, read } = folder();
  const from = [openSync(path("log.csv"), "r"), "pipe", "pipe"];
  expectRefusal("replay - -m 3 --plot log.svg", /names the log itself/, { cwd, stdio: from });
  const to = ["ignore", openSync(path("old.csv"), "a"), "pipe"];
  expect(run(`${simulate} --save-trace old.csv`, { cwd, stdio: to }).stderr).toMatch(/printed to/);
  expect(read("old.csv")).toBe(OLD_TRACE);
});

test("a trace replaces an older one or an empty file, under either name of its flag", () => {
  const { cwd, read } = folder();
  expect(run(`${simulate} --save-trace old.csv`, { cwd }).status).toBe(0);
  expect(run(`${simulate} --trace empty.csv`, { cwd }).status).toBe(0);
  expect(read("old.csv").split("\n").length).toBeGreaterThan(4000);
  expect(read("empty.csv")).toBe(read("old.csv"));
});

test("a file keeps its mode whatever the umask, and a link stays a link", () => {
  const { cwd, path, read } = folder();
  chmodSync(path("log.csv"), 0o664);
  const umask = process.umask(0o027);
  onTestFinished(() => void process.umask(umask));
  expect(run(`${solve} -o log.csv --plot new.svg`, { cwd }).status).toBe(0);
  const modes = ["log.csv", "new.csv"].map((name) => statSync(path(name)).mode & 0o777);
  expect(modes).toEqual([0o664, 0o640]);
  expect(lstatSync(path("new.svg")).isSymbolicLink()).toBe(true);
  expect(read("new.csv")).toMatch(/^<svg/);
});

test("streams are written to, and may be shared", () => {
  const { cwd, path, read } = folder();
  const line = `${simulate} --save-trace /dev/stdout`;
  const { stdout } = run(`${line} -o /dev/stdout`);
  expect(stdout).toMatch(/^arrival,work\n[\d.,e\n-]+3 primary slots/);
  run(line, { cwd, stdio: ["ignore", openSync(path("empty.csv"), "w"), "pipe"] });
  expect(read("empty.csv")).toBe(stdout);
  expect(run(`${simulate} --save-trace /dev/null -o /dev/null`)).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test.runIf(process.platform === "linux")("if one file fails, the other is not replaced", () => {
  const { cwd, read } = folder();
  expectRefusal(`${simulate} --save-trace old.csv -o /dev/full`, /Cannot write .* no space/, {
    cwd,
  });
  expect(read("old.csv")).toBe(OLD_TRACE);
});

test.runIf(process.platform === "linux")("another process's descriptor is added to", () => {
  const { path, read } = folder();
  run(`${solve} -o /proc/${process.pid}/fd/${openSync(path("old.csv"), "a")}`);
  expect(read("old.csv")).toBe(OLD_TRACE + run(solve).stdout);
});

test("an ending that promises a workbook gets a warning", () => {
  const { cwd, read } = folder();
  expect(run(`${solve} -o x.xlsx`, { cwd }).stderr).toMatch(/warning: --output writes plain text/);
  expect(read("x.xlsx")).toBe(run(solve).stdout);
});

test.each([
  ["SIGINT", "work", "1e11"],
  ["SIGTERM", "saving", "2e6"],
])(
  "%s during the %s stops the command, and leaves every file as it was",
  async (signal, stage, events) => {
    const { cwd, contents } = folder();
    const before = contents();
    const line = `simulate -m 3 --rho 0.5 --events ${events} --save-trace old.csv`;
    const watcher = watch(cwd);
    const child = spawn(process.execPath, [main, ...line.split(" ")], { cwd });
    onTestFinished(() => void child.kill("SIGKILL"));
    const exit = once(child, "exit");
    // The results are printed just before the files are saved, and a wait is announced during the work.
    await once(stage === "work" ? child.stderr : child.stdout, "data");
    if (stage === "saving") await once(watcher, "change");
    watcher.close();
    child.kill(signal);
    expect((await exit)[1]).toBe(signal);
    expect(contents()).toEqual(before);
  },
);
