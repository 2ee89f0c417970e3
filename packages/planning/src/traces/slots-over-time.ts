import { type ReplayOptions, replayTrace, type Trace } from "@firstfit/simulation";

/** About one window for every three points of a chart's width. */
const WINDOWS = 200;

/** The slots in use during one window of time. */
export interface SlotsInUse {
  /** The middle of the window, in seconds since the first arrival. */
  readonly time: number;
  readonly mean: number;
  readonly most: number;
}

/**
 * The slots in use in equal windows, from the first arrival to the last departure.
 * @example slotsOverTime(readTrace("arrival,duration\n0,4\n1,2"))[100].most // 2
 */
export function slotsOverTime(trace: Trace, options: Omit<ReplayOptions, "m"> = {}): SlotsInUse[] {
  let end = 0;
  const addTime = (_: number, seconds: number) => {
    end += seconds;
  };
  replayTrace(trace, { ...options, m: 0 }, { onStay: addTime });
  if (end === 0) return [{ time: 0, mean: 0, most: 0 }];

  const width = end / WINDOWS;
  const windows = Array.from({ length: WINDOWS }, (_, i) => ({
    time: (i + 0.5) * width,
    mean: 0,
    most: 0,
  }));
  let now = 0;
  function onStay(inUse: number, seconds: number): void {
    const [from, to] = [now / width, (now + seconds) / width];
    now += seconds;
    for (let i = Math.floor(from); i < Math.min(to, WINDOWS) && seconds > 0; i++) {
      windows[i].mean += inUse * (Math.min(to, i + 1) - Math.max(from, i));
      windows[i].most = Math.max(windows[i].most, inUse);
    }
  }
  replayTrace(trace, { ...options, m: 0 }, { onStay });
  return windows;
}
