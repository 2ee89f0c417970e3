import { isTerminal, STDERR, writeError } from "./streams";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\x1b[K";

let nextDraw = Date.now() + QUIET_MS;
let showing = false;

/** Shows how far the present step has come: after a second, and only on a terminal. */
export function onProgress(fraction: number): void {
  if (Date.now() < nextDraw) return;
  showing = isTerminal(STDERR);
  nextDraw = showing ? Date.now() + REDRAW_MS : Infinity;
  if (showing)
    writeError(`${ERASE_LINE}Working: ${Math.floor(100 * fraction)}% of this step (Ctrl-C stops)`);
}

export function clearProgress(): void {
  if (showing) writeError(ERASE_LINE);
  showing = false;
}
