import { parentPort, workerData } from "node:worker_threads";
import { pointSolver, type SweepRow } from "@firstfit/analysis";
import { loadRegistry } from "../flags/plugins";
import type { SweepTask } from "./solve-in-threads";

const REPORT_MS = 200;

let postedAt = Date.now();
function post(message: SweepRow | number): void {
  postedAt = Date.now();
  parentPort?.postMessage(message);
}
function onProgress(share: number): void {
  if (Date.now() - postedAt >= REPORT_MS) post(share);
}

const task: SweepTask = workerData;
const solver = task.solver === undefined ? undefined : (await loadRegistry(task)).get(task.solver);
const solve = pointSolver({
  ...task.options,
  waste: task.waste,
  percentileWork: task.percentileWork,
  solver,
  backticks: true,
  onProgress,
});
for (const point of task.points) post(solve(point));
