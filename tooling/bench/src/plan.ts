import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { planTrace } from "@firstfit/planning";
import { uniformSource } from "@firstfit/simulation";
import { realServers, type TwoStageServer, twoStageLog } from "@firstfit/testing";
import { readTrace } from "@firstfit/traces";
import { timeCommand } from "./commands";
import { show } from "./measure";
import { ROOT } from "./released";

const RUNS = 50;
const ITEMS = 5000;
const SERVERS: readonly Omit<TwoStageServer, "items">[] = [
  { processors: 1, arrivalRate: 0.4, meanDelay: 3 },
  { processors: 1, arrivalRate: 0.7, meanDelay: 0 },
  { processors: 4, arrivalRate: 1.6, meanDelay: 3 },
  { processors: 4, arrivalRate: 2.8, meanDelay: 1 },
  { processors: 16, arrivalRate: 6.4, meanDelay: 3 },
  { processors: 16, arrivalRate: 12.8, meanDelay: 3 },
  { processors: 1, arrivalRate: 0.4, meanDelay: 3, bursty: true },
  { processors: 4, arrivalRate: 2, meanDelay: 3, bursty: true },
  { processors: Infinity, arrivalRate: 10, meanDelay: 0 },
];

/** `plan`: its time, its forecasts for real servers, and how often its range holds the true capacity. */
export function benchPlan(): void {
  console.log("plan");
  timeLogs();
  for (const { name, log, runs, growth } of realServers(ROOT)) {
    for (const utilisation of [runs[0].utilisation, undefined]) {
      const { forecasts } = planTrace(readTrace(log), { utilisation, growth });
      for (const i of [1, 2]) {
        const { m, low, high, percentiles } = forecasts[i];
        const label = `${name} at ${40 + 20 * i}%, ${utilisation ? "with its utilisation" : "from the log alone"}`;
        show(
          `${label}: slots (${low} to ${high ?? "any"})`,
          (m ?? Infinity) / runs[i].leastM,
          `× ${runs[i].leastM}`,
        );
        show("  p99", (percentiles?.p99 ?? Infinity) / runs[i].p99, "×");
      }
    }
  }
  for (const server of SERVERS) {
    const { processors } = server;
    const held = Array.from({ length: RUNS }, (_, seed) => {
      const trace = twoStageLog({ ...server, items: ITEMS }, uniformSource(seed));
      // Where nothing is shared, the plan is not told so.
      const { low, high } = planTrace(trace, {
        growth: [],
        processors: processors === Infinity ? 1 : processors,
      }).capacity;
      return (low ?? 0) <= processors && processors <= (high ?? Infinity);
    });
    const label = `capacity in range: ${Object.entries(server).flat().join(" ")}`;
    show(label, (100 * held.filter(Boolean).length) / RUNS, "%", { atLeast: 85 });
  }
}

function timeLogs(): void {
  const folder = mkdtempSync(join(tmpdir(), "firstfit-"));
  try {
    for (const [items, seconds] of [
      [1e4, 2],
      [1e6, 20],
    ]) {
      const { arrivals, sizes } = twoStageLog({ ...SERVERS[0], items }, uniformSource(1));
      const rows = Array.from(arrivals, (time, i) => `${time.toFixed(3)},${sizes[i].toFixed(3)}\n`);
      const file = join(folder, "log.csv");
      writeFileSync(file, `start,duration\n${rows.join("")}`);
      timeCommand(`plan ${file}`, seconds, `${items} rows`);
      timeCommand(
        `plan ${file} -o ${join(folder, "plan.html")}`,
        undefined,
        `${items} rows, with the report`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
