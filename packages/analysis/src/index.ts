export { builtInSolvers } from "./built-in-solvers";
export { autoSolver, type Cell, chooseSolver, supportFor } from "./choose";
export { parseRange } from "./range";
export { createRegistry, type Registry } from "./registry";
export { highestLoad, leastSlots, type Sizing } from "./sizing";
export { type CellValue, evaluateCell, type Summary, streamRows, summarise } from "./summary";
export { pointSolver, type SweepAxes, type SweepRow, sweepPoints } from "./sweep";
export type { Target, TargetInput } from "./target";
