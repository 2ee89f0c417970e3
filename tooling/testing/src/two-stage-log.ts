/** A server whose items wait elsewhere, share its processors, and wait again. Times are in mean service times. */
export interface TwoStageServer {
  /** Infinite for a log in which no item slows another. */
  readonly processors: number;
  readonly arrivalRate: number;
  readonly meanDelay: number;
  readonly items: number;
  /** Whether arrivals come in spells of 100 items, at 2/3 of the rate and then at twice the rate. */
  readonly bursty?: boolean;
}

/**
 * The log of such a server, with exponential work and delays. It is simulated stage by stage, with
 * no speed curve and none of the packages' code.
 */
export function twoStageLog(server: TwoStageServer, uniform: () => number) {
  const { processors, arrivalRate, meanDelay, items, bursty } = server;
  const exponential = (mean: number) => -mean * Math.log(1 - uniform());
  let [time, pace] = [0, bursty ? 2 : 1];
  const arrivals = new Float64Array(items).map((_, i) => {
    if (bursty && uniform() < 0.01) pace = pace === 2 ? 2 / 3 : 2;
    if (i > 0) time += exponential(1 / (pace * arrivalRate));
    return time;
  });
  const entries = Array.from(arrivals, (arrival, item) => ({
    item,
    at: arrival + exponential(meanDelay / 2),
  }));
  entries.sort((a, b) => a.at - b.at);

  const sizes = new Float64Array(items);
  const running: { item: number; left: number }[] = [];
  for (let now = 0, next = 0; next < items || running.length > 0; ) {
    const speed = Math.min(1, processors / running.length);
    const least = running.reduce((best, { left }, i) => (left < running[best].left ? i : best), 0);
    const finish = now + (running[least]?.left ?? Infinity) / speed;
    const until = Math.min(finish, entries[next]?.at ?? Infinity);
    for (const each of running) each.left -= speed * (until - now);
    now = until;
    if (until < finish) running.push({ item: entries[next++].item, left: exponential(1) });
    else {
      const [{ item }] = running.splice(least, 1);
      sizes[item] = now + exponential(meanDelay / 2) - arrivals[item];
    }
  }
  return { arrivals, sizes, held: true };
}
