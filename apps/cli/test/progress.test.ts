import { afterEach, expect, test, vi } from "vitest";

const stderr = vi.hoisted(() => ({ text: "", isTerminal: false }));
vi.mock("../src/output/streams", () => ({
  STDERR: 2,
  isTerminal: () => stderr.isTerminal,
  writeError(text) {
    stderr.text += text;
  },
}));
afterEach(() => vi.useRealTimers());

/** What is written in the first `watched` seconds of steps that take `seconds` each, by a made-up clock. */
async function written(isTerminal, seconds, watched = seconds, shape = (share) => share) {
  vi.useFakeTimers({ toFake: ["Date"] });
  vi.resetModules();
  Object.assign(stderr, { text: "", isTerminal });
  const { onProgress } = await import("../src/output/progress");
  const start = Date.now();
  for (let ms = 0; ms < 1000 * watched; ms += 50) {
    vi.setSystemTime(start + ms);
    onProgress(shape((ms % (1000 * seconds)) / (1000 * seconds)));
  }
  return stderr.text;
}

test("a terminal is told the time left after a second, and nothing before", async () => {
  expect(await written(true, 0.9)).toBe("");
  expect(await written(true, 40.5, 1.01)).toMatch(/Working: 2% of this step, about 40 s left/);
});

test("a pipe is told once of a long wait, even if it is of short steps, and never of a short one", async () => {
  expect(await written(false, 40.5)).toBe("Working: this step has about 39 s left.\n");
  expect(await written(false, 4, 8)).toBe("");
  expect(await written(false, 6, 7)).toBe("Working: this step has about 6 s left.\n");
  expect(await written(false, 0.4, 60)).toMatch(/^Working: 10 s so far[^\n]*\n$/);
});

test("the time left goes by the present pace, and not by a quick start", async () => {
  const quickStart = (share) => Math.min(share / 0.01, 1) / 2 + share / 2;
  expect(await written(true, 40.5, 4.01, quickStart)).toMatch(/about 37 s left[^\r]*$/);
});
