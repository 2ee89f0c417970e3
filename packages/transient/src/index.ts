export type { Surge, SurgePoint, TransientLaw } from "./answer";
export type { SurgeProblem } from "./problem";
export { surgeSolver } from "./surge-solver";
