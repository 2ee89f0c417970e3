export { builtInSolvers } from "./built-in-solvers";
export { autoSolver, type Cell, chooseSolver, supportFor } from "./choose";
export { createRegistry, type Registry } from "./registry";
export { type CellValue, evaluateCell, type Summary, streamRows, summarise } from "./summary";
