import { EventEmitter, on } from "node:events";
import { Worker } from "node:worker_threads";
import type { SweepRow } from "@firstfit/analysis";
import type { ModelInput, SolveOptions } from "@firstfit/model";
import type { PluginFlag } from "../flags/plugins";

/** What one thread is given. It posts a row for each point, in order, and during a slow one the share done of it. */
export interface SweepTask extends PluginFlag {
  readonly points: readonly ModelInput[];
  readonly waste: boolean;
  readonly percentileWork: number;
  /** The name of a solver, or nothing for the default. */
  readonly solver?: string;
  readonly options: SolveOptions;
}

/**
 * Deals the points out to threads, and gives their rows in the order of the points.
 * @param onPoints Is told how many points are done, with the shares of those under way.
 */
export async function* solveInThreads(
  task: SweepTask,
  jobs: number,
  onPoints: (done: number) => void,
): AsyncGenerator<SweepRow> {
  /** The points that each thread has done, with the share of its present one. */
  const done = new Array<number>(jobs).fill(0);
  const threads = Array.from({ length: jobs }, (_, job) => {
    const points = task.points.filter((_, i) => i % jobs === job);
    const worker = new Worker(new URL("./sweep-worker.js", import.meta.url), {
      workerData: { ...task, points },
    });
    // An error can overtake rows that were sent before it, and the exit cannot. So the error waits for that.
    const ordered = new EventEmitter();
    const thread = {
      worker,
      cause: "it ended early",
      rows: on(ordered, "row", { close: ["exit"] }),
    };
    let rows = 0;
    worker
      .on("message", (message: SweepRow | number) => {
        const isShare = typeof message === "number";
        done[job] = isShare ? rows + message : ++rows;
        onPoints(done.reduce((a, b) => a + b));
        if (!isShare) ordered.emit("row", message);
      })
      .on("error", (error) => {
        thread.cause = error instanceof Error ? error.message : String(error);
      })
      .on("exit", () => ordered.emit("exit"));
    return thread;
  });
  try {
    for (let i = 0; i < task.points.length; i++) {
      const thread = threads[i % jobs];
      const { done, value } = await thread.rows.next();
      if (done) throw threadDied(i, thread.cause);
      yield value[0];
    }
  } finally {
    for (const { worker } of threads) worker.terminate();
  }
}

function threadDied(point: number, cause: string): Error {
  return new Error(
    `A thread died at point ${point + 1} of the sweep (${cause}), so the rows from there on are missing. ` +
      "Run it again with `jobs` 1, which uses no threads and less memory.",
  );
}
