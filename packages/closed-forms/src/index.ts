export { type ClosedFormOptions, closedFormSolver } from "./closed-form-solver";
export { f0, f1 } from "./column-functions";
export { generatingFunction } from "./generating-function";
