import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listedOf } from "../../../apps/library/surface.mjs";
import { packageNames, root } from "../src/workspace";

test("`firstfit` and its subpaths export the very same values, and throw the same classes", () => {
  const valuesOf = (name) => listedOf(name).flatMap((each) => (each.isType ? [] : each.name));
  const values = Object.fromEntries(packageNames.map((name) => [name, valuesOf(name)]));
  const script = `
    import { ok, throws } from "node:assert";
    import * as whole from "firstfit";
    import { BadInputError } from "firstfit/model";
    import { readTrace } from "firstfit/traces";
    for (const name of ${JSON.stringify(packageNames)}) {
      const subpath = await import("firstfit/" + name);
      for (const id of ${JSON.stringify(values)}[name]) ok(id in subpath, id);
      for (const [id, value] of Object.entries(subpath)) ok(whole[id] === value, id);
    }
    ok(readTrace("arrival,work\\n0,1\\n2,1\\n").arrivals.length === 2);
    throws(() => readTrace(""), (error) => Object.getPrototypeOf(error) === BadInputError.prototype);
    console.log("the same");`;
  const options = { cwd: root, encoding: "utf8" } as const;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], options)).toBe(
    "the same\n",
  );
});

test.each(["cli", "library", "web"])("the %s bundle has its dependencies' licences", (app) => {
  const notices = readFileSync(join(root, "apps", app, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  // The page has decimal.js in its worker alone, and d3-scale comes in through Plot alone.
  expect(notices).toMatch(/^decimal\.js .*\n\n[^-]*Michael Mclaughlin/m);
  expect(notices).toMatch(/^d3-scale .*\n\nCopyright .* Mike Bostock/m);
});

test("the notices reach what a dependency has bundled into itself", () => {
  const notices = readFileSync(join(root, "apps/cli/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  expect(notices).toMatch(/^htmlparser2 /m);
});
