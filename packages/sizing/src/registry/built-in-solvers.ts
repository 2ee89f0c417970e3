import {
  boundaryLayerSolver,
  heavyTrafficSolver,
  manySlotsSolver,
  tailSolver,
  uniformSolver,
} from "@firstfit/asymptotics";
import { closedFormSolver } from "@firstfit/closed-forms";
import type { Solver } from "@firstfit/model";
import { scaledSolver } from "@firstfit/phase-solver";
import { recurrenceSolver } from "@firstfit/recurrence";
import { simulationSolver } from "@firstfit/simulation";
import { DEFAULT_SOLVERS } from "./default-solver";

/** The solvers that come with firstfit, in the order in which `auto` prefers them. */
export const builtInSolvers: readonly Solver[] = [
  ...DEFAULT_SOLVERS,
  closedFormSolver,
  recurrenceSolver,
  heavyTrafficSolver,
  tailSolver,
  boundaryLayerSolver,
  uniformSolver,
  manySlotsSolver,
  scaledSolver,
  simulationSolver,
];
