import { describeTimeLeft, timeLeftEstimator } from "@firstfit/reports";
import { find } from "./dom";

/** Work that is over sooner than this shows nothing. */
const QUIET_MS = 400;

const bar = find("#status");
const words = find("#status p");
const progress = find<HTMLProgressElement>("#status progress");
const button = find("#status button");
let timer: number | undefined;
let timeLeft = timeLeftEstimator();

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
  timeLeft = timeLeftEstimator();
  words.textContent = "Working…";
  progress.removeAttribute("value");
}

export function showProgress(fraction: number): void {
  if (progress.hidden) return;
  progress.value = fraction;
  const leftMs = timeLeft(fraction, performance.now());
  if (leftMs !== undefined)
    words.textContent = `Working: ${describeTimeLeft(leftMs)} in this step.`;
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
