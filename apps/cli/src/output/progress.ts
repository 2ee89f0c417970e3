import { formatTime } from "@firstfit/model";
import { describeTimeLeft, timeLeftEstimator } from "@firstfit/reports";
import { isOutputOnScreen, isTerminal, STDERR, writeError, writeOutput } from "./streams";

/** Say nothing for this long. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
/** A file or a pipe keeps every line. So it hears only of long work, once the pace has had time to settle. */
const LOG = { longMs: 5000, settledMs: 2000, leastLeftMs: 3000 };
/** A write that takes this long is waiting for its reader, and does not count as work. */
const BLOCKED_MS = 250;
const ERASE_LINE = "\r\x1b[K";

/** On a terminal, progress is one line that is redrawn. */
class TerminalLine {
  /** Whether results on the same screen have stopped in the middle of a line, which a redraw would wipe. */
  isBlocked = false;
  private isShowing = false;
  private nextMs = 0;

  show(fraction: number, ms: number, leftMs?: number): void {
    if (this.isBlocked || ms < this.nextMs) return;
    this.nextMs = ms + REDRAW_MS;
    this.isShowing = true;
    const done = `${Math.floor(100 * fraction)}% of this step`;
    const left = leftMs === undefined ? "" : `, ${describeTimeLeft(leftMs)}`;
    writeError(`${ERASE_LINE}Working: ${done}${left} (Ctrl-C stops)`);
  }

  clear(): void {
    if (this.isShowing) writeError(ERASE_LINE);
    this.isShowing = false;
  }
}

/** In a file or a pipe, it is one line when the work proves long, and another if it takes twice as long as was said. */
class LogLines {
  /** When the last line said that the work would end. */
  private promisedMs = 0;

  show(ms: number, leftMs = 0): void {
    if (ms < Math.max(LOG.settledMs, this.promisedMs)) return;
    const isNews = (endMs: number) => endMs >= Math.max(LOG.longMs, 2 * this.promisedMs);
    if (leftMs >= LOG.leastLeftMs && isNews(ms + leftMs)) {
      this.promisedMs = ms + leftMs;
      writeError(`Working: this step has ${describeTimeLeft(leftMs)}.\n`);
    } else if (isNews(ms - QUIET_MS)) {
      this.promisedMs = ms;
      writeError(`Working: ${formatTime(ms / 1000, 2)} so far, and the time left is not known.\n`);
    }
  }
}

const terminal = new TerminalLine();
const log = new LogLines();
const timeLeft = timeLeftEstimator();
/** When the work began, moved on by any time spent waiting for a reader. */
let startedAt = Date.now();
/** Whether a whole job is reporting its progress, so that the reports of its parts are ignored. */
let isInWholeJob = false;

function report(fraction: number): void {
  const ms = Date.now() - startedAt;
  const leftMs = timeLeft(fraction, ms);
  if (ms < QUIET_MS) return;
  if (isTerminal(STDERR)) terminal.show(fraction, ms, leftMs);
  else log.show(ms, leftMs);
}

/** Says on stderr how far the present step has come, and how long it has left. */
export function onProgress(fraction: number): void {
  if (!isInWholeJob) report(fraction);
}

/** The same for a job of many steps. Until it is done, `onProgress` says nothing. */
export function onWholeProgress(fraction: number): void {
  isInWholeJob = fraction < 1;
  report(fraction);
}

export function clearProgress(): void {
  terminal.clear();
}

/** Writes a piece of the results, with the progress line out of its way. */
export function writeBesideProgress(text: string): void {
  terminal.clear();
  const before = Date.now();
  writeOutput(text);
  const taken = Date.now() - before;
  if (taken >= BLOCKED_MS) startedAt += taken;
  if (text) terminal.isBlocked = !text.endsWith("\n") && isOutputOnScreen();
}
