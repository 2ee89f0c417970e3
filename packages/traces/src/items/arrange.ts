import { BadInputError, counted, formatNumber } from "@firstfit/model";
import { NANOSECONDS, SECONDS_PER_DAY } from "../cells/units";
import type { TraceOptions } from "../options";
import type { Remarks } from "../remarks";
import type { Trace } from "../trace";
import { doubtHalfDays } from "./half-days";
import { addDays } from "./midnight";
import type { Items } from "./read-items";
import { sortByTime } from "./sort";
import { spreadWithinTicks } from "./spread";
import { TickFinder, unevenTick } from "./tick";

/** Ties are counted among this many rows, which tells their share well enough. */
const TIE_SAMPLE = 100_000;
/** With a smaller share of ties, even steps come from a timer that starts the items, and not from the clock. */
const MANY_TIES = 0.05;
/** An item held to the end outlasts the last arrival by this share of the trace, so that it is still there. */
const OUTLAST = 1e-9;

/** A trace, and where its arrivals lie on the file's clock. */
export interface Arranged extends Trace {
  /** The nanoseconds from the origin to the first arrival. */
  readonly start: number;
  /** The clock's tick in seconds, spread or not. */
  readonly tick: number;
}

/** Turns the rows' stamps into arrivals in order, in seconds from the first. The arrays are reused. */
export function arrange(
  items: Items,
  held: boolean,
  options: TraceOptions,
  remarks: Remarks,
): Arranged {
  const { origin, stamps, sizes, leads } = items;
  doubtHalfDays(items, remarks);
  if (origin.kind === "a time of day") addDays(stamps, remarks);
  const ticks = new TickFinder();
  ticks.add((origin.seconds % SECONDS_PER_DAY) * NANOSECONDS.s + origin.nanoseconds);
  for (let i = 0; i < stamps.length; i++) ticks.add(stamps[i]);
  const sorted = stamps.slice(0, TIE_SAMPLE).sort();
  const tiedShare = shareOfTies(sorted);
  const tickNanoseconds = (tiedShare >= MANY_TIES && unevenTick(sorted, ticks.tick)) || ticks.tick;
  const tick = tickNanoseconds / NANOSECONDS.s;
  const clock = options.spread ? undefined : { tick, tiedShare };
  if (options.spread) {
    const { seed = 1 } = options;
    spreadWithinTicks(stamps, tickNanoseconds, seed);
    remarks.notes.add(
      `Items are spread at random within the clock's tick of ${formatNumber(tick)} s, with \`seed\` ${seed}.`,
    );
  }
  if (leads) for (let i = 0; i < stamps.length; i++) stamps[i] -= leads[i];
  sortByTime(stamps, sizes);
  if (options.unfinished === "hold" && held) holdToEnd(stamps, sizes, remarks);

  const start = stamps[0];
  const sizeUnit = held ? NANOSECONDS.s : 1;
  for (let i = 0; i < stamps.length; i++) {
    stamps[i] = (stamps[i] - start) / NANOSECONDS.s;
    sizes[i] /= sizeUnit;
    if (!Number.isFinite(stamps[i] + sizes[i]))
      throw new BadInputError("The trace's times are too large for a double. Check its units.");
  }
  return {
    arrivals: stamps,
    sizes,
    held,
    clock,
    ...(options.spread && { spreadWithin: tick }),
    start,
    tick,
  };
}

function shareOfTies(sorted: Float64Array): number {
  let ties = 0;
  for (let i = 1; i < sorted.length; i++) if (sorted[i] === sorted[i - 1]) ties++;
  return ties / sorted.length;
}

/** Gives each item without an end the last time that the trace knows of. */
function holdToEnd(arrivals: Float64Array, sizes: Float64Array, remarks: Remarks): void {
  const last = arrivals[arrivals.length - 1];
  let end = last + Math.max(1, OUTLAST * (last - arrivals[0]));
  for (let i = 0; i < sizes.length; i++)
    if (sizes[i] < Infinity) end = Math.max(end, arrivals[i] + sizes[i]);
  let open = 0;
  for (let i = 0; i < sizes.length; i++) {
    if (sizes[i] < Infinity) continue;
    sizes[i] = end - arrivals[i];
    open++;
  }
  if (open > 0)
    remarks.notes.add(`Held to the end of the trace: ${counted(open, "unfinished item")}.`);
}
