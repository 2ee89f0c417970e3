export type { Surge, SurgePoint, TransientLaw } from "./answer";
export type { FluidPoint, FluidSurge } from "./fluid/answer";
export { fluidSurgeSolver } from "./fluid/fluid-solver";
export { followSurge } from "./follow-surge";
export type { SurgeProblem } from "./problem";
export { surgeSolver } from "./surge-solver";
