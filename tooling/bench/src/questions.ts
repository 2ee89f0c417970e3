import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createLoad, itemsToFall, measureNames } from "@firstfit/model";
import { phaseSolver, scaledSolver } from "@firstfit/phase-solver";
import { uniformSource } from "@firstfit/simulation";
import { show } from "./measure";
import { cliOf, ROOT } from "./released";

/** Command lines in real units: thousands of requests a second, and bursts or surges of a second to an hour. */
const LIST = new URL("../questions.txt", import.meta.url);
const TARGETS = [
  { seconds: 3, percent: 85 },
  { seconds: 10, percent: 95 },
];
const GIVE_UP_SECONDS = 20;
const MODELS = 60;
const LEAST_BACKLOG = 500;
/** A model is compared only if `phases` takes under this many nanoseconds. */
const MOST_EXACT_COST = 4e9;

function ask(line: string) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [cliOf(ROOT), ...line.split(" ")], {
    encoding: "utf8",
    timeout: 1000 * GIVE_UP_SECONDS,
  });
  return { isAnswered: status === 0, stderr, seconds: (performance.now() - start) / 1000 };
}

/** A size past the limit on m counts as answered if the processors that it names do give an answer. */
function secondsToAnswer(line: string): number {
  const { isAnswered, stderr, seconds } = ask(line);
  const named = /limit on m.*--processors to (\d+)/.exec(stderr)?.[1];
  const works = named && ask(line.replace(/--cores \d+/, `--cores ${named}`)).isAnswered;
  return isAnswered || works ? seconds : Infinity;
}

/** How many ordinary questions are answered in seconds. `FIRSTFIT_QUESTIONS` may name another list. */
export function benchQuestions(): void {
  const lines = readFileSync(process.env.FIRSTFIT_QUESTIONS ?? LIST, "utf8")
    .trim()
    .split("\n");
  console.log(`${lines.length} questions, each from the start of its process`);
  const times = lines.map((line) => {
    const seconds = secondsToAnswer(line);
    if (seconds > TARGETS[0].seconds)
      console.log(`  ${seconds < Infinity ? `${seconds.toFixed(1)} s` : "no answer"}: ${line}`);
    return seconds;
  });
  for (const { seconds, percent } of TARGETS) {
    const share = times.filter((time) => time <= seconds).length / times.length;
    show(`answered within ${seconds} s`, 100 * share, "%", { atLeast: percent });
  }
}

/** `scaled` against `phases`, on random models with a long backlog. */
export function benchScaled(): void {
  console.log(
    `scaled against phases, on ${MODELS} models with a backlog of ${LEAST_BACKLOG} or more`,
  );
  const random = uniformSource(1);
  const between = (low: number, high: number) => low * (high / low) ** random();
  const worst = { overflow: 0, measure: 0, share: 0 };
  for (let count = 0; count < MODELS; ) {
    const processors = Math.round(between(1, 256));
    const model = {
      m: Math.round(between(1, 30_000)),
      processors,
      rho: processors * (1 - between(0.01, 0.7)),
      burstFactor: between(1.5, 20),
      burstShare: between(0.01, 0.3),
      burstLength: between(1, 1e5),
    };
    const isShort = itemsToFall(createLoad(model), processors, 30) / 30 < LEAST_BACKLOG;
    if (isShort || (phaseSolver.cost?.(model) ?? 0) > MOST_EXACT_COST) continue;
    count++;
    const exact = phaseSolver.solve(model, { goodEnough: 1e-5 }).measures();
    const solution = scaledSolver.solve(model);
    for (const name of measureNames) {
      const error = Math.abs((solution.measures?.()[name] ?? 0) / exact[name] - 1);
      if (name === "overflowProbability") worst.overflow = Math.max(worst.overflow, error);
      worst.measure = Math.max(worst.measure, error);
      worst.share = Math.max(worst.share, error / (solution.measuresError?.(name) ?? 0));
    }
  }
  show("worst error of the overflow", 100 * worst.overflow, "%", { atMost: 2 });
  show("worst error of any measure", 100 * worst.measure, "%");
  show("worst error against its estimate", worst.share, "×", { atMost: 1 });
}
