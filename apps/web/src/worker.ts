import { createModel, type FirstfitError } from "@firstfit/model";
import { type Reply, type Tasks, tasks } from "./tasks";

const REPORT_MS = 150;

const reply = (message: Reply) => postMessage(message);

// The sweep is compiled for the numbers that it has met. Meeting the fractional rows of heavy traffic
// now spares a pause when the slider first gets there.
tasks.distribution(createModel({ m: 12, rho: 0.999 }), {});

addEventListener("message", async ({ data }: MessageEvent<{ name: keyof Tasks; input: never }>) => {
  let reportedAt = performance.now();
  function onProgress(progress: number): void {
    if (performance.now() - reportedAt < REPORT_MS) return;
    reportedAt = performance.now();
    reply({ progress });
  }
  try {
    reply({ result: await tasks[data.name](data.input, { onProgress }) });
  } catch (error) {
    const { message, field } = error as FirstfitError;
    reply({ message, field });
  }
});
