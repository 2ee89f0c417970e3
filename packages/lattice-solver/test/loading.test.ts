import { expectClose } from "@firstfit/testing";
import { test, vi } from "vitest";

test("the package loads and solves where there is no WebAssembly", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  const { latticeSolver } = await import("../src");
  // Sohn–Knessl (4.21) at r = 0.
  expectClose(
    latticeSolver.solve({ m: 1, rho: 0.5 }).probability(1, 0),
    0.5 * Math.log(1.5),
    1e-13,
  );
  vi.unstubAllGlobals();
});
