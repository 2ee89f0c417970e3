import { BadInputError } from "@firstfit/model";
import type { Reply, Tasks } from "./tasks";
import TaskWorker from "./worker?worker&inline";

/** Outdated work gets this long to finish, which keeps a warm worker. Then the worker is replaced. */
const GRACE_MS = 150;

const WORKER_DIED =
  "The computation stopped unexpectedly, perhaps for lack of memory. Change an input to try again.";

interface Job {
  readonly request: { name: keyof Tasks; input: unknown };
  onReply(reply: Reply): void;
}

let worker: Worker | undefined;
let running: Job | undefined;
let wanted: Job | undefined;
let deadline: number | undefined;

function startNext(): void {
  clearTimeout(deadline);
  deadline = undefined;
  running = wanted;
  if (!running) return;
  worker ??= new TaskWorker();
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    const job = running;
    const current = job === wanted;
    if (current) job?.onReply(data);
    if ("progress" in data) return;
    if (current) wanted = undefined;
    startNext();
  };
  worker.onerror = worker.onmessageerror = () => {
    worker?.terminate();
    worker = undefined;
    if (running === wanted) {
      running?.onReply({ message: WORKER_DIED });
      wanted = undefined;
    }
    startNext();
  };
  worker.postMessage(running.request);
}

/** Drops the work under way. Its promise never settles, so a stale answer cannot be shown. */
export function cancel(): void {
  wanted = undefined;
  if (!running) return;
  deadline ??= window.setTimeout(() => {
    worker?.terminate();
    worker = undefined;
    startNext();
  }, GRACE_MS);
}

/** Runs a task in the worker, in the place of any earlier one. */
export function compute<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  cancel();
  return new Promise((resolve, reject) => {
    wanted = {
      request: { name, input },
      onReply(reply) {
        if ("progress" in reply)
          dispatchEvent(new CustomEvent("work-progress", { detail: reply.progress }));
        else if ("result" in reply) resolve(reply.result as Awaited<ReturnType<Tasks[Name]>>);
        else reject(new BadInputError(reply.message, reply.field));
      },
    };
    if (!running) startNext();
  });
}
