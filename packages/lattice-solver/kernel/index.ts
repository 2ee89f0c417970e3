// AssemblyScript, for WebAssembly SIMD. Rebuild it with `node tooling/config/kernels.mjs`.
export { advance } from "./paired-rows";
export { solveRow } from "./twisted-row";
