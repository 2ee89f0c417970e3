import { formatNumber, LimitError, limits, type Model, speedCurve } from "@firstfit/model";
import { MOST_TICKS } from "./evolution";
import type { Schedule } from "./problem";
import { FIGURES } from "./series";
import { steadyRows } from "./start";
import { CELLS_PER_ROW } from "./ticks/ticker";

// Rough figures, to refuse a hopeless problem before it starts. They treat the items as a fluid,
// with the spread of a random walk about it.

/** A queue has settled after about this many of its relaxation times. */
const SETTLING = 6;
/** Erlang's loss chain is on its plateau, to rounding, after about this many stays of an item. */
const ERLANG_SETTLING = 35;
/** A plateau shows only once a whole leg has passed on it. */
const LEGS_TO_NOTICE = 2;
/** After a longer leap, a double could no longer tell one tick's time from the next. */
const MOST_TICKS_LEAPT = 1e12;

/** The parts of a schedule that the estimates read. */
interface Rough extends Omit<Schedule, "model"> {
  readonly model: Pick<Model, "m" | "rho" | "processors" | "secondarySlots">;
}

/** The schedule in units of a lone item's stay. There a speed curve is roughly that of plain processors. */
function roughly({ model, steps, rate, ...rest }: Schedule): Rough {
  const { m, rho, processors, secondarySlots } = model;
  const stay = 1 / speedCurve(model).at(1);
  return {
    ...rest,
    model: { m, rho: rho * stay, processors: processors * stay, secondarySlots },
    steps: steps.map((step) => ({ ...step, rho: step.rho * stay })),
    rate: rate / stay,
  };
}

/** The items left when the base load returns, over its own mean, and the most that there were. */
function backlog({ model, steps, rate }: Rough): { left: number; most: number } {
  let [left, most] = [0, 0];
  for (const { from, to, rho } of steps.slice(0, -1)) {
    const ceiling =
      rho < model.processors ? Math.max(left, rho) : model.m + (model.secondarySlots ?? Infinity);
    const change =
      (rho < model.processors && left < rho ? rho : rho - model.processors) * rate * (to - from);
    left = Math.max(0, Math.min(ceiling, left + (to > from ? change : 0)));
    most = Math.max(most, left);
  }
  return { left, most };
}

/** About when the slots will have recovered. */
export function likelyRecovery(exact: Schedule): number {
  const schedule = roughly(exact);
  const { model, end, rate, start, peak } = schedule;
  if (start === "steady" && peak.every((factor) => factor === 1)) return end;
  const { m, rho, secondarySlots = Infinity } = model;
  const { left, most } = backlog(schedule);
  const processors = Math.min(model.processors, m + secondarySlots);
  const logTime = SETTLING + Math.log(1 + most + rho);
  if (processors === Infinity) return end + logTime / rate;
  const spare = Math.abs(processors - rho);
  const byDrift = left / spare + (SETTLING * (rho + processors)) / (2 * spare ** 2);
  const byDiffusion = (m + secondarySlots) ** 2 / (rho + processors);
  return end + (logTime + Math.min(byDrift || Infinity, byDiffusion)) / rate;
}

/** About the mean service times after which a step is on its plateau, to within e^(−fall). */
function settlingTime(
  { m, processors, secondarySlots = Infinity }: Rough["model"],
  rho: number,
  backlog: number,
  fall: number,
): number {
  const slots = m + secondarySlots;
  if (processors >= slots || processors === Infinity) return fall;
  if (rho >= processors && slots === Infinity) return Infinity;
  const relaxation = Math.min(
    1 / (Math.sqrt(processors) - Math.sqrt(rho)) ** 2,
    slots ** 2 / (rho + processors),
  );
  // Under an overload all of the slots fill, and an item then stays for slots/processors.
  const stay = rho >= processors ? slots / processors : 1;
  return (
    fall * Math.max(stay, relaxation) +
    (backlog && Math.min(backlog / Math.abs(processors - rho), slots ** 2))
  );
}

/**
 * About the cells that are worked on up to a time.
 * @param slots If given, only the number taken among so many slots is followed, and not the joint law.
 */
export function likelyWork(exact: Schedule, until: number, least: number, slots?: number): number {
  const schedule = roughly(exact);
  const { model, steps, start, rate } = schedule;
  const { m, processors, secondarySlots: cap = Infinity } = model;
  const fall = -Math.log(least);
  const { most } = backlog(schedule);
  const mostBusy = Math.min(processors, slots ?? m + cap, Math.max(most, model.rho) * 1.5 + fall);
  function ticksOf({ from, to, rho }: Schedule["steps"][number]): number {
    const whole = rate * Math.max(0, Math.min(until, to) - from);
    if ((rho + mostBusy) * whole > MOST_TICKS_LEAPT) return (rho + mostBusy) * whole;
    const settling = slots === undefined ? settlingTime(model, rho, most, fall) : ERLANG_SETTLING;
    return Math.min(
      (rho + mostBusy) * whole,
      (rho + mostBusy) * settling + LEGS_TO_NOTICE * MOST_TICKS,
    );
  }
  const ticks = steps.reduce((sum, step) => sum + ticksOf(step), 0);
  // In one dimension, the part that has seen no overflow may be as wide as the whole law.
  if (slots !== undefined)
    return (
      ticks * (2 * Math.min(slots, 2 * Math.sqrt(2 * fall * mostBusy)) + CELLS_PER_ROW * FIGURES)
    );
  const steady = steadyRows(exact.model, least);
  const walked = 2 * Math.sqrt(2 * fall * (processors === Infinity ? most + model.rho : ticks));
  const spread =
    start === "steady"
      ? Math.min(steady + most, Math.max(walked, steady - Math.max(0, model.rho - m)))
      : walked;
  const rows = Math.min(cap + 1, spread + 1, steady + most + walked * Number(most > 0) + 1);
  // In row r, each further hole is less likely by a factor of about m/(m + r).
  const typicalRow = Math.max(most / 2, rows / 3, 1);
  const width = Math.min(m + 1, fall / Math.log1p(typicalRow / (m + 1)), fall * Math.sqrt(m + 1));
  return ticks * (rows + CELLS_PER_ROW) * (width + CELLS_PER_ROW);
}

/** The refusal of too much work. `field` is the input that is most to blame. */
export function tooMuchWork(work: number, field: "at" | "lasting" | "rho"): LimitError {
  const wayOut = {
    at: "Ask for earlier times with `at`",
    lasting: "Use a shorter `lasting` or a lower `peak`",
    rho: "The recovery is too far off at this load: name the times that you want with `at`",
  }[field];
  return new LimitError(
    `This surge needs about ${formatNumber(work, 1)} updates of a state, over the limit of ${formatNumber(limits.maxSurgeWork)}. ${wayOut}.`,
    field,
  );
}
