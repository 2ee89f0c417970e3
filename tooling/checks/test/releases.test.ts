import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../../apps/cli/test/run";
import { factsOf } from "../src/command-surface.mjs";
import { exportBreaks } from "../src/export-breaks";
import { root } from "../src/workspace";

const releases = join(root, "tooling/checks/releases");

function print(line) {
  const { status, stdout, stderr } = run(line);
  expect(status, stderr).toBe(0);
  return stdout;
}

describe.each(readdirSync(releases))("release %s", (version) => {
  const read = (file) => readFileSync(join(releases, version, file), "utf8");

  test("every export is still there, with a type that its users can keep using", () => {
    const files = readdirSync(join(releases, version)).filter((file) => file.endsWith(".txt"));
    const record = new Map(files.map((file) => [basename(file, ".txt"), read(file)]));
    expect(exportBreaks(record)).toEqual([]);
  });

  test.each(Object.entries(JSON.parse(read("commands.json"))))(
    "`firstfit %s` still has all that it had",
    (line, released) => {
      const today = factsOf(print, line);
      expect(released.filter((fact) => !today.includes(fact))).toEqual([]);
    },
  );
});

test("each kind of loss is found in a made-up release that offered more", () => {
  const model = `
    interface WorkOptions { readonly patience?: number; readonly signal?: string }
    interface Transition { readonly colour: string }
    interface CellShare { readonly logShare: number }
    type ErrorCode = "bad-input" | "out-of-ink";
    declare function withSlots(): unknown;
    declare function checkPositive(value: unknown, field: string, unit?: string): string;
    declare function vanished(): void;
    export { WorkOptions, Transition, CellShare, ErrorCode, withSlots, checkPositive, vanished };`;
  expect(exportBreaks(new Map([["model", model]]))).toEqual(
    [
      "WorkOptions.patience is gone",
      "WorkOptions.signal was string | undefined",
      "Transition.colour is gone",
      "CellShare.error is now required",
      "ErrorCode was",
      "withSlots needs more arguments",
      "checkPositive(argument 3) is gone",
      "checkPositive() was string, and is number",
      "vanished is gone",
    ].map((found) => expect.stringContaining(found)),
  );
});

test("an export that has moved to another package is still held to its released type", () => {
  const analysis = `
    declare function leastSlots(load: { rho: number }, target: { maxOverflow: number }): { colour: string };
    export { leastSlots };
    export { createLoad as highestLoad } from "@firstfit/model";`;
  expect(exportBreaks(new Map([["analysis", analysis]]))).toEqual([
    "analysis: leastSlots().colour is gone",
    "analysis: highestLoad is something else",
  ]);
});
