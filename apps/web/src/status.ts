import { formatTime } from "@firstfit/model";
import { find } from "./dom";

/** Work that is over sooner than this shows nothing. */
const QUIET_MS = 400;
/** The time left is told once a step has come this far, over at least this long. */
const LEAST_ADVANCE = 0.02;
const LEAST_MS = 500;

const bar = find("#status");
const words = find("#status p");
const progress = find<HTMLProgressElement>("#status progress");
const button = find("#status button");
let timer: number | undefined;
/** Where the present stretch of progress began, and where it has got to. */
let stretch: { at: number; from: number; to: number } | undefined;

function say(text: string, label: string, action: () => void): void {
  words.textContent = text;
  button.textContent = label;
  button.onclick = action;
}

/** Shows, unless it is over soon, that work is under way. */
export function startWork(onCancel: () => void): void {
  if (progress.hidden) bar.hidden = true;
  progress.hidden = false;
  say("Working…", "Cancel", onCancel);
  timer ??= window.setTimeout(() => {
    bar.hidden = false;
  }, QUIET_MS);
}

export function startStep(): void {
  stretch = undefined;
  words.textContent = "Working…";
  progress.removeAttribute("value");
}

export function showProgress(fraction: number): void {
  if (progress.hidden) return;
  const now = performance.now();
  if (!stretch || fraction < stretch.to) stretch = { at: now, from: fraction, to: fraction };
  stretch.to = progress.value = fraction;
  const [advance, spent] = [fraction - stretch.from, now - stretch.at];
  if (advance < LEAST_ADVANCE || spent < LEAST_MS) return;
  const seconds = Math.max(1, ((1 - fraction) * spent) / advance / 1000);
  words.textContent = `Working: about ${formatTime(seconds, 1)} left in this step.`;
}

export function endWork(): void {
  clearTimeout(timer);
  timer = undefined;
  bar.hidden = progress.hidden = true;
}

/** Leaves the bar in sight, with a way to go on. */
export function showCancelled(onRetry: () => void): void {
  endWork();
  bar.hidden = false;
  say("Cancelled before all of the results were in.", "Run again", onRetry);
}
