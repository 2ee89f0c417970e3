import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import type { SweepRow } from "@firstfit/analysis";
import type { ModelInput } from "@firstfit/model";

/** What one thread is given. It posts a row for each point, and counts them in `posted`. */
export interface SweepTask {
  readonly points: readonly ModelInput[];
  readonly waste: boolean;
  readonly port: MessagePort;
  readonly posted: Int32Array;
}

/** Deals the points out to threads. The function returned waits for row i, and is called in order. */
export function solveInThreads(
  points: readonly ModelInput[],
  waste: boolean,
  jobs: number,
): (i: number) => SweepRow {
  const threads = Array.from({ length: jobs }, (_, job) => {
    const { port1, port2 } = new MessageChannel();
    const posted = new Int32Array(new SharedArrayBuffer(4));
    const task: SweepTask = {
      points: points.filter((_, i) => i % jobs === job),
      waste,
      port: port2,
      posted,
    };
    new Worker(new URL("./sweep-worker.js", import.meta.url), {
      workerData: task,
      transferList: [port2],
    }).unref();
    return { port: port1, posted };
  });
  return (i) => {
    const { port, posted } = threads[i % jobs];
    const taken = Math.floor(i / jobs);
    while (Atomics.load(posted, 0) === taken) Atomics.wait(posted, 0, taken);
    const result: SweepRow | Error = receiveMessageOnPort(port)?.message;
    if (result instanceof Error) throw result;
    return result;
  };
}
