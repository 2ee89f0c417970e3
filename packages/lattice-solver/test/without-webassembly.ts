import { vi } from "vitest";
import { takeKernels } from "../src/rows/wasm-kernels";

/** Does some work as it is done where there is no WebAssembly. */
export function withoutWebAssembly(work) {
  // Otherwise the work would find the idle instance.
  takeKernels();
  vi.stubGlobal("WebAssembly", undefined);
  try {
    return work();
  } finally {
    vi.unstubAllGlobals();
  }
}
