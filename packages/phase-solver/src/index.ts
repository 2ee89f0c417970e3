export { measuresWork } from "./measures";
export { phaseSolver } from "./phase-solver";
