export { measuresWork } from "./measures";
export { arrivalTail } from "./packed/arrival-tail";
export { type ArrivalTail, type PackedOverflow, packedOverflow } from "./packed/packed-overflow";
export { phaseSolver } from "./phase-solver";
export { scaledSolver } from "./scaled-solver";
