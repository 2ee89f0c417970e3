import { formatTime } from "@firstfit/model";
import { isOutputOnScreen, isTerminal, STDERR, writeError, writeOutput } from "./streams";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
/** The pace is that of the latest stretch of a step: the usual time, or a share of a longer step. It is believed from the least. */
const TIMED = { leastMs: 500, usualMs: 2000, share: 1 / 3 };
/** Off a terminal a line cannot be taken back. So a forecast must hold for a while, and be of work that is this long in all. */
const HOLD_MS = { first: 1000, again: 3000 };
const LONG_WAIT_MS = 5000;
/** A write that takes this long is waiting for its reader, which is no work. */
const BLOCKED_MS = 250;
const ERASE_LINE = "\r\x1b[K";

/** The clock counts the milliseconds of work from here. */
let start = Date.now();
let nextMark = 0;
/** Whether results on the same screen have stopped in the middle of a line, which a redraw would wipe. */
let isMidLine = false;
let showing = false;
/** Reports from the latest stretch of the present step, and the share done at its last one. */
let marks = [{ time: 0, fraction: 0 }];
let latest = Infinity;
let stepStart = 0;
/** When a pipe was last told that the work would end. */
let promised = 0;
/** Since when the forecast has been worth a line on a pipe, and the earliest end that it has given since. */
let news: { since: number; end: number } | undefined;
/** Whether the share done of a whole job is being reported, which the reports of its parts would hide. */
let isInWhole = false;
/** The steps that are reported as one: how many are expected, how many are done, and the share done of the present one. */
let steps = { count: 0, done: 0, share: 0 };

/**
 * Says, after a second, how far the present step has come and how long it has left. A terminal gets a
 * line that is redrawn. A file or a pipe gets a line as soon as the work is known to be long, and another
 * each time that it turns out twice as long as was said.
 */
export function onProgress(fraction: number): void {
  if (fraction < steps.share && steps.done < steps.count) {
    steps.done++;
    // Each is timed afresh, since one may be far quicker than the next.
    if (!isInWhole) latest = Infinity;
  }
  steps.share = fraction;
  if (isInWhole) return;
  const { count, done } = steps;
  report(done < count ? Math.min(1, (done + fraction) / count) : fraction);
}

/** Makes `onProgress` report the next steps as one, for work that is about `count` times as long as each of them. */
export function expectSteps(count: number): void {
  steps = { count, done: 0, share: 0 };
}

/** Reports the share done of a whole job. Until that is 1, `onProgress` says nothing. */
export function onWholeProgress(fraction: number): void {
  isInWhole = fraction < 1;
  report(fraction, true);
}

/** @param isUneven Whether the work comes in bursts, so that it is better timed from its start. */
function report(fraction: number, isUneven = false): void {
  const time = Date.now() - start;
  // One of many items may take several steps, and the small falls between those are no new start.
  const losesHalfItsGain = fraction < latest && fraction <= (marks[0].fraction + latest) / 2;
  if (losesHalfItsGain) {
    marks = [{ time, fraction }];
    stepStart = time;
  }
  latest = fraction;
  if (time < nextMark) return;
  nextMark = time + REDRAW_MS;
  const since = isUneven ? marks[marks.length - 1].time : time;
  marks.push({ time, fraction });
  if (isUneven) marks = [marks[0], { time, fraction }];
  const stretch = Math.max(TIMED.usualMs, TIMED.share * (time - stepStart));
  while (time - marks[1].time >= stretch) marks.shift();
  if (time < QUIET_MS) return;

  const [timed, gain] = [time - marks[0].time, fraction - marks[0].fraction];
  const leftMs = timed >= TIMED.leastMs && gain > 0 ? (timed * (1 - fraction)) / gain : 0;
  if (isTerminal(STDERR)) redraw(fraction, leftMs);
  else tellPipe(since, time, leftMs);
}

const aboutLeft = (ms: number) => `about ${formatTime(Math.ceil(ms / 1000), 2)} left`;

/** @param leftMs 0 if it is not known. */
function redraw(fraction: number, leftMs: number): void {
  if (isMidLine) return;
  showing = true;
  const done = `${Math.floor(100 * fraction)}% of this step`;
  writeError(
    `${ERASE_LINE}Working: ${done}${leftMs > 0 ? `, ${aboutLeft(leftMs)}` : ""} (Ctrl-C stops)`,
  );
}

/** @param since From when a new forecast counts as held. A long item of a whole job has held it already. */
function tellPipe(since: number, time: number, leftMs: number): void {
  const end = time + leftMs;
  const isOverdue = (when: number) => when >= Math.max(LONG_WAIT_MS, 2 * promised);
  news =
    isOverdue(end) && leftMs >= QUIET_MS
      ? { since: news?.since ?? since, end: Math.min(end, news?.end ?? end) }
      : undefined;
  if (!news && isOverdue(time - QUIET_MS)) {
    promised = time;
    writeError(
      `Working: ${formatTime(time / 1000, 2)} so far, in short steps whose number is not known.\n`,
    );
  }
  if (!news || time - news.since < (promised > 0 ? HOLD_MS.again : HOLD_MS.first)) return;
  promised = Math.max(news.end, time + QUIET_MS);
  news = undefined;
  writeError(`Working: this step has ${aboutLeft(promised - time)}.\n`);
}

export function clearProgress(): void {
  if (showing) writeError(ERASE_LINE);
  showing = false;
}

/** Writes a piece of the results, with the progress line out of its way. */
export function writeBesideProgress(text: string): void {
  clearProgress();
  const before = Date.now();
  writeOutput(text);
  const taken = Date.now() - before;
  if (taken >= BLOCKED_MS) start += taken;
  if (text) isMidLine = !text.endsWith("\n") && isOutputOnScreen();
}
