import { workerData } from "node:worker_threads";
import { pointSolver } from "@firstfit/analysis";
import type { SweepTask } from "./solve-in-threads";

const { points, waste, port, posted }: SweepTask = workerData;
const solve = pointSolver({ waste });
for (const point of points) {
  try {
    port.postMessage(solve(point));
  } catch (error) {
    port.postMessage(error);
  }
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}
