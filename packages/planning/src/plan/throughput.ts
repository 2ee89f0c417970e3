import type { Plan } from "./plan";
import { curveOf, meanOf, type Server } from "./server";
import type { Timeline } from "./timeline";

/** Neighbouring numbers of items are merged until they have this many departures, which gives two digits or so. */
const FEWEST_DEPARTURES = 30;
const MOST_POINTS = 40;

/** Departures a second against the items in progress: as seen in the log, and as the server would give them. */
export function throughputOf(
  { secondsAt, departuresAt }: Timeline,
  server: Server,
  processors: number,
): Plan["throughput"] {
  const [curve, meanSize] = [curveOf(server.share, processors), meanOf(server.sizes)];
  const points: Plan["throughput"][number][] = [];
  let sums = { levels: 0, seconds: 0, items: 0, seen: 0, fitted: 0 };
  for (let n = 1; n < secondsAt.length; n++) {
    sums.levels++;
    sums.seconds += secondsAt[n];
    sums.items += secondsAt[n] * n;
    sums.seen += departuresAt[n];
    sums.fitted += (secondsAt[n] * curve.at(n)) / meanSize;
    const { levels, seconds, items, seen, fitted } = sums;
    if (seen < FEWEST_DEPARTURES || levels < secondsAt.length / MOST_POINTS || seconds === 0)
      continue;
    points.push({ items: items / seconds, seen: seen / seconds, fitted: fitted / seconds });
    sums = { levels: 0, seconds: 0, items: 0, seen: 0, fitted: 0 };
  }
  return points;
}
