// AssemblyScript, for WebAssembly SIMD. Rebuild it with `node kernel/build.mjs`.
export { advance } from "./paired-rows";
export { solveRow } from "./twisted-row";
