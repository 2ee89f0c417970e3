import { type WasmInstance, wasmPool } from "@firstfit/numerics";
import base64 from "./kernels.wasm.json";

/** An instance of the kernel/ folder, which documents the arguments. Addresses are in bytes. */
export interface Kernels extends WasmInstance {
  advance(...values: number[]): void;
  solveRow(...values: number[]): number;
}

export const kernelPool = /* @__PURE__ */ wasmPool<Kernels>(base64);
