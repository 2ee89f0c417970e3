import { parentPort, workerData } from "node:worker_threads";
import { pointSolver } from "@firstfit/analysis";
import { loadRegistry } from "../flags/plugins";
import type { SweepTask } from "./solve-in-threads";

const task: SweepTask = workerData;
const solver = task.solver === undefined ? undefined : (await loadRegistry(task)).get(task.solver);
const solve = pointSolver({ ...task.options, waste: task.waste, solver, backticks: true });
for (const point of task.points) parentPort?.postMessage(solve(point));
