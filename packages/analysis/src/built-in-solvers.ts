import { latticeSolver } from "@firstfit/lattice-solver";
import type { Solver } from "@firstfit/model";

/** The solvers that come with firstfit, in the order in which `auto` prefers them. */
export const builtInSolvers: readonly Solver[] = [latticeSolver];
