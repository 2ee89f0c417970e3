import {
  boundaryLayerSolver,
  heavyTrafficSolver,
  manySlotsSolver,
  tailSolver,
  uniformSolver,
} from "@firstfit/asymptotics";
import { closedFormSolver } from "@firstfit/closed-forms";
import { latticeSolver } from "@firstfit/lattice-solver";
import type { Solver } from "@firstfit/model";
import { recurrenceSolver } from "@firstfit/recurrence";
import { simulationSolver } from "@firstfit/simulation";

/** The solvers that come with firstfit, in the order in which `auto` prefers them. */
export const builtInSolvers: readonly Solver[] = [
  latticeSolver,
  closedFormSolver,
  recurrenceSolver,
  heavyTrafficSolver,
  tailSolver,
  boundaryLayerSolver,
  uniformSolver,
  manySlotsSolver,
  simulationSolver,
];
