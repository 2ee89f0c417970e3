import { afterEach, expect, test, vi } from "vitest";

const stderr = vi.hoisted(() => ({ text: "", isTerminal: false, blockedMs: 0 }));
vi.mock("../src/output/streams", () => ({
  STDERR: 2,
  isTerminal: () => stderr.isTerminal,
  isOutputOnScreen: () => stderr.isTerminal,
  writeOutput: () => vi.setSystemTime(Date.now() + stderr.blockedMs),
  writeError(text) {
    stderr.text += text;
  },
}));
afterEach(() => vi.useRealTimers());

/** What is written in the first `watched` seconds, by a made-up clock. `reporter` makes what is called with the time. */
async function watch(isTerminal, watched, reporter) {
  vi.useFakeTimers({ toFake: ["Date"] });
  vi.resetModules();
  Object.assign(stderr, { text: "", isTerminal });
  const report = reporter(await import("../src/output/progress"));
  for (let ms = 0; ms < 1000 * watched; ms += 50) {
    report(ms);
    vi.setSystemTime(Date.now() + 50);
  }
  return stderr.text;
}

const shareOf = (ms, seconds) => (ms % (1000 * seconds)) / (1000 * seconds);

/** The same for steps that take `seconds` each. */
const written = (isTerminal, seconds, watched = seconds, shape = (share) => share) =>
  watch(
    isTerminal,
    watched,
    ({ onProgress }) =>
      (ms) =>
        onProgress(shape(shareOf(ms, seconds))),
  );

test("a terminal is told the time left after a second, and nothing before", async () => {
  expect(await written(true, 0.9)).toBe("");
  expect(await written(true, 40.5, 1.01)).toMatch(/Working: 2% of this step, about 40 s left/);
});

test("a pipe is told of a long wait, even if it is of short steps, and never of a short one", async () => {
  expect(await written(false, 40.5)).toBe("Working: this step has about 39 s left.\n");
  expect(await written(false, 2, 5)).toBe("");
  expect(await written(false, 6.05)).toBe("Working: this step has about 5 s left.\n");
  expect((await written(false, 0.4, 60)).match(/[\d.]+ s so far/g)).toEqual([
    "6 s so far",
    "13 s so far",
    "27 s so far",
    "55 s so far",
  ]);
});

test("a pipe is told at the first report of a job whose items are long", async () => {
  const items =
    ({ onWholeProgress }) =>
    (ms) =>
      ms % 2000 === 0 && onWholeProgress(ms / 60_000);
  expect(await watch(false, 2.01, items)).toBe("Working: this step has about 58 s left.\n");
});

test("a pipe hears of work that seems for ever about to end", async () => {
  const creeping =
    ({ onProgress }) =>
    (ms) =>
      onProgress(1 - Math.exp(-ms / 200));
  expect(await watch(false, 6.5, creeping)).toMatch(/^Working: 6 s so far/);
});

test("the time left goes by the present pace, and not by a quick start", async () => {
  const quickStart = (share) => Math.min(share / 0.01, 1) / 2 + share / 2;
  expect(await written(true, 40.5, 4.01, quickStart)).toMatch(/about 37 s left[^\r]*$/);
});

test("a pipe is told again when the work turns out twice as long", async () => {
  const twoSteps =
    ({ onProgress }) =>
    (ms) =>
      onProgress(ms < 11_500 ? ms / 11_500 : (ms - 11_500) / 30_250);
  expect((await watch(false, 41, twoSteps)).match(/\d+ s/g)).toEqual(["10 s", "30 s"]);
});

test("a brief stall is no news to a pipe", async () => {
  const stalling =
    ({ onProgress }) =>
    (ms) =>
      onProgress((ms - 0.999 * Math.max(0, Math.min(2500, ms - 4000))) / 20_500);
  expect(await watch(false, 22, stalling)).toBe("Working: this step has about 19 s left.\n");
});

test("the parts of a whole job do not hide it", async () => {
  const whole =
    ({ onProgress, onWholeProgress }) =>
    (ms) => {
      onWholeProgress(ms / 20_500);
      onProgress(shareOf(ms, 0.2));
    };
  expect(await watch(false, 20, whole)).toBe("Working: this step has about 19 s left.\n");
});

test("many items of two steps each are timed as one job", async () => {
  const items =
    ({ onProgress }) =>
    (ms) =>
      onProgress((Math.floor(ms / 200) + shareOf(ms, 0.1) * 1.9) / 300);
  expect(await watch(false, 20, items)).toMatch(
    /^Working: this step has about (5\d|6\d) s left.\n$/,
  );
});

test("waiting for a slow reader is no work, and a line of results is never wiped", async () => {
  const writing =
    (seconds, text) =>
    ({ onWholeProgress, writeBesideProgress }) =>
    (ms) => {
      if (ms === 100) writeBesideProgress(text);
      onWholeProgress(ms / (1000 * seconds));
    };
  stderr.blockedMs = 4000;
  expect(await watch(false, 3, writing(3, "1\n"))).toBe("");
  stderr.blockedMs = 0;
  expect(await watch(true, 3, writing(30, "[1,"))).toBe("");
  expect(await watch(true, 3, writing(30, "1\n"))).toContain("Working");
});
