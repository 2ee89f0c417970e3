import { formatTime } from "@firstfit/model";
import { isTerminal, STDERR, writeError } from "./streams";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
/** A step is timed for this long before its pace is believed. */
const TIMED_MS = 500;
/** Off a terminal, only a wait of this long is worth a line. */
const LONG_WAIT_MS = 10_000;
const ERASE_LINE = "\r\x1b[K";

const start = Date.now();
let nextDraw = start + QUIET_MS;
let showing = false;
/** The first report of the present step, and the share done at its latest. */
let step = { time: 0, fraction: 0 };
let latest = Infinity;

/**
 * Says, after a second, how far the present step has come and how long it has left. A terminal gets a
 * line that is redrawn. A file or a pipe gets one line in all, and only before a long wait, or once short steps have made one.
 */
export function onProgress(fraction: number): void {
  const time = Date.now();
  if (fraction < latest) step = { time, fraction };
  latest = fraction;
  if (time < nextDraw) return;
  nextDraw = time + REDRAW_MS;
  const isTimed = time - step.time >= TIMED_MS && fraction > step.fraction;
  const leftMs = isTimed ? ((time - step.time) * (1 - fraction)) / (fraction - step.fraction) : 0;
  const left = () => `about ${formatTime(Math.ceil(leftMs / 1000), 2)} left`;
  showing = isTerminal(STDERR);
  if (showing) {
    const done = `${Math.floor(100 * fraction)}% of this step`;
    writeError(`${ERASE_LINE}Working: ${done}${leftMs > 0 ? `, ${left()}` : ""} (Ctrl-C stops)`);
  } else if (leftMs >= LONG_WAIT_MS) {
    writeError(`Working: this step has ${left()}.\n`);
    nextDraw = Infinity;
  } else if (time - start >= LONG_WAIT_MS) {
    writeError(
      `Working: ${formatTime((time - start) / 1000, 2)} so far, in short steps whose number is not known.\n`,
    );
    nextDraw = Infinity;
  }
}

export function clearProgress(): void {
  if (showing) writeError(ERASE_LINE);
  showing = false;
}
