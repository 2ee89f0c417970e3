import { formatNumber } from "@firstfit/model";
import { Bench } from "tinybench";

/** The median time of a warm call, in seconds. */
export function warmSeconds(call: () => unknown): number {
  const bench = new Bench({
    time: 700,
    iterations: 5,
    warmupTime: 400,
    warmupIterations: 3,
    throws: true,
  });
  const [{ result }] = bench.add("call", call).runSync();
  if (result.state !== "completed") throw new Error("The timed call did not complete.");
  return result.latency.p50 / 1000;
}

/** Prints a figure and, if it has one, whether it meets its target. */
export function show(
  label: string,
  value: number,
  unit: string,
  target?: { atLeast: number } | { atMost: number },
): void {
  let verdict = "";
  if (target) {
    const met = "atLeast" in target ? value >= target.atLeast : value <= target.atMost;
    const bound = "atLeast" in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
    verdict = `target ${bound}: ${met ? "met" : "MISSED"}`;
  }
  console.log(
    `  ${label.padEnd(64)}${`${formatNumber(value, 3)} ${unit}`.padEnd(14)}${verdict}`.trimEnd(),
  );
}
