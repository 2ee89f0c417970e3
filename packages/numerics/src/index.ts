export { narrowCrossing, type Sample } from "./crossing";
export { type DoubleDouble, exactProduct, exactQuotient, exactSum } from "./double-double";
export { findRoot, leastInteger, type RootSearch } from "./find-root";
export { gaussLegendre, type QuadratureNode } from "./gauss-legendre";
export { gregoryWeights } from "./gregory";
export { interpolate } from "./interpolate";
export { leastSquares } from "./least-squares";
export { memoized, once } from "./once";
export { growingPanels } from "./panels";
export {
  type Scaled,
  scaled,
  scaledExp,
  scaledLog,
  scaledProduct,
  scaledQuotient,
  scaledSum,
  scaledValue,
  timesPowerOfTwo,
} from "./scaled";
export { scaledPower } from "./scaled-power";
export { smoothSequence } from "./smooth-sequence";
export { tanhSinh } from "./tanh-sinh";
export { layOut, type WasmInstance, type WasmPool, wasmPool } from "./wasm";
