export type { LatticeSolution } from "./lattice-solution";
export { latticeSolver } from "./lattice-solver";
export { bandedRow, type MassBand } from "./sums/mass-band";
export { type OverflowLines, overflowLines } from "./sums/overflow-lines";
