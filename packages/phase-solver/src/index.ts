export { phaseSolver } from "./phase-solver";
