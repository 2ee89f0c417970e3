export { type ClosedFormOptions, closedFormSolver } from "./closed-form-solver";
export { f0, f1, generatingFunction } from "./generating-functions";
