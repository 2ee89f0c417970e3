import { BadInputError } from "@firstfit/model";
import { proxy } from "comlink";
import { showProgress, startStep } from "../status";
import type { Tasks } from "./tasks";
import { Thread } from "./thread";

/** Outdated work gets this long to finish, which keeps a warm worker. Then the worker is replaced. */
const GRACE_MS = 150;

const thread = new Thread((api) => {
  api.listen(proxy(showProgress));
  api.warmUp();
});
/** Counts the cancellations, so that a step can tell that it is outdated. */
let era = 0;
let idle: Promise<unknown> = Promise.resolve();
let deadline: number | undefined;

const never = new Promise<never>(() => {});

/** Drops the work under way. Its promise never settles, so a stale answer cannot be shown. */
export function cancel(): void {
  era++;
  if (thread.isBusy) deadline ??= window.setTimeout(() => thread.stop(), GRACE_MS);
}

/** Runs a step in the worker, once that is free. */
export async function compute<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<ReturnType<Tasks[Name]>> {
  const own = era;
  await idle;
  if (own !== era) return never;
  startStep();
  const outcome = thread
    .call(async (api) => await api.run(name, input))
    .catch(({ message }: Error) => ({ message, field: undefined }))
    .finally(() => {
      clearTimeout(deadline);
      deadline = undefined;
    });
  idle = outcome;
  const reply = await outcome;
  if (own !== era) return never;
  if ("result" in reply) return reply.result as ReturnType<Tasks[Name]>;
  throw new BadInputError(reply.message, reply.field);
}
