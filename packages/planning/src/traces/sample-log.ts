import { simulate } from "@firstfit/simulation";

const SERVICE = {
  m: 0,
  arrivalRate: 6,
  meanService: 0.1,
  burstFactor: 3,
  burstShare: 0.15,
  burstLength: 4,
};
const ITEMS = 3000;
const START = Date.UTC(2025, 0, 20, 9);

/**
 * A made-up log to try things on, as CSV: 3000 requests to one processor that come in bursts. It is
 * simulated from a fixed seed.
 * @example readTrace(sampleLog()).understood.items // 3000
 */
export function sampleLog(): string {
  const lines = ["timestamp,work_ms"];
  const milliseconds = 1000 * SERVICE.meanService;
  simulate(SERVICE, {
    events: 2 * ITEMS,
    onArrival(time, work) {
      const stamp = new Date(START + Math.round(time * milliseconds)).toISOString();
      lines.push(`${stamp},${(work * milliseconds).toFixed(1)}`);
    },
  });
  return `${lines.slice(0, ITEMS + 1).join("\n")}\n`;
}
