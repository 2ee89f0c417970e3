import { createModel, type FirstfitError } from "@firstfit/model";
import { predict } from "@firstfit/sizing";
import { expose } from "comlink";
import { camera } from "../live/camera";
import { type Tasks, tasks } from "./tasks";

const REPORT_MS = 150;
/** The first answer comes first. */
const WARM_UP_AFTER_MS = 600;

let listener: (fraction: number) => void = () => {};
let reportedAt = 0;

/** Solutions are kept from one step to the next, so they all report through this one function. */
function onProgress(fraction: number): void {
  if (performance.now() - reportedAt < REPORT_MS) return;
  reportedAt = performance.now();
  listener(fraction);
}

const api = {
  ...camera,
  predict,
  listen(report: typeof listener): void {
    listener = report;
  },
  /** An error crosses as plain data, since Comlink would drop its `field`. */
  run(
    name: keyof Tasks,
    input: unknown,
  ): { result: unknown } | { message: string; field?: string } {
    reportedAt = performance.now();
    try {
      return { result: tasks[name](input as never, { onProgress }) };
    } catch (error) {
      const { message, field } = error as FirstfitError;
      return { message, field };
    }
  },
  /** The sweep is compiled for the numbers that it has met. Meeting those of heavy traffic early spares the slider a pause. */
  warmUp(): void {
    setTimeout(
      () => tasks.laws(createModel({ m: 12, rho: 0.999 }), { onProgress }),
      WARM_UP_AFTER_MS,
    );
  },
};

export type Api = typeof api;
expose(api);
