import { type Remote, wrap } from "comlink";
import type { Api } from "./worker";
import TaskWorker from "./worker?worker&inline";

const DIED =
  "The computation stopped unexpectedly, perhaps for lack of memory. Change an input to try again.";

/** A worker that is started when it is needed, and again after it has died or been stopped. */
export class Thread {
  private running:
    | { worker: Worker; api: Remote<Api>; waiting: Set<(error: Error) => void> }
    | undefined;
  private readonly onStart: (api: Remote<Api>) => void;

  constructor(onStart: (api: Remote<Api>) => void = () => {}) {
    this.onStart = onStart;
  }

  get isBusy(): boolean {
    return (this.running?.waiting.size ?? 0) > 0;
  }

  /** Makes a call, which fails if the worker dies or is stopped. Comlink alone would wait for ever. */
  call<Result>(ask: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    const { api, waiting } = this.running ?? this.start();
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      ask(api)
        .finally(() => waiting.delete(reject))
        .then(resolve, reject);
    });
  }

  stop(): void {
    const { worker, waiting = [] } = this.running ?? {};
    this.running = undefined;
    worker?.terminate();
    for (const reject of waiting) reject(new Error(DIED));
  }

  private start() {
    const worker = new TaskWorker();
    worker.onerror = worker.onmessageerror = () => this.stop();
    this.running = { worker, api: wrap<Api>(worker), waiting: new Set() };
    this.onStart(this.running.api);
    return this.running;
  }
}
