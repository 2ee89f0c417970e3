import { vi } from "vitest";
import { kernelPool } from "../src/rows/wasm-kernels";

/** Does some work as it is done where there is no WebAssembly. */
export function withoutWebAssembly(work) {
  const take = vi.spyOn(kernelPool, "take").mockReturnValue(undefined);
  try {
    return work();
  } finally {
    take.mockRestore();
  }
}
