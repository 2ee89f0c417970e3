import { BATCHES, batchCorrelation } from "../intervals";
import { CORRELATED, MOST_CORRELATION } from "../run-length";
import { planCycle } from "./cycle-plan";
import { runCycle } from "./cycle-run";
import type { SizeOptions } from "./question";
import { checkSchedule, type ScheduleInput } from "./schedule";
import { leastSlotsIn } from "./slot-counts";
import type { SimulatedSize } from "./steady";

/** A period is watched in equal steps: enough for a smooth curve, and few enough to count every slot in each. */
const STEPS = { least: 96, most: 336 };
/** More rates than that are watched in this many steps, which for a day are five minutes each. */
const MERGED_STEPS = 288;

const mean = (values: readonly number[]) => values.reduce((a, b) => a + b) / values.length;

/** A stretch of the period. Times are in seconds from its start. */
export interface CyclePart {
  readonly from: number;
  readonly to: number;
  readonly arrivalRate: number;
  /** The share of this stretch's arrivals that overflow m slots, or null if it had none. */
  readonly overflowProbability: number | null;
  /** The mean slots in use, of both kinds. */
  readonly meanInUse: number;
}

/** The least m under a schedule, and how the period goes with that many slots. */
export interface CycleSize extends SimulatedSize {
  readonly period: number;
  /** The periods that were counted, after the warm-up. */
  readonly periods: number;
  /** The length that each was given. It is under `period` where the slots settle so fast that this changes next to nothing. */
  readonly simulatedPeriod: number;
  /** One for each rate of the schedule or, with over 336 rates, 288 equal parts. */
  readonly parts: readonly CyclePart[];
  /** The part whose arrivals overflow most often, or null if none did. */
  readonly worst: CyclePart | null;
  /** The same in finer steps, to be drawn. */
  readonly curve: readonly CyclePart[];
}

/**
 * The least m at which no more than a share of all arrivals overflow, when their rate follows a cycle.
 * @example
 * const carPark = { schedule: [5 / 3600, 40 / 3600], meanService: 7200, processors: Infinity };
 * sizeForSchedule(carPark, { maxOverflow: 0.01, events: 1e6 }).worst?.from; // 43200
 * @throws {BadInputError | LimitError} for a bad or unstable schedule, bursts, a cap on shared processors,
 * a target too rare to see, or a period too long to simulate.
 */
export function sizeForSchedule(input: ScheduleInput, options: SizeOptions): CycleSize {
  const schedule = checkSchedule(input);
  const plan = planCycle(schedule, options);
  const { rates, period, load } = schedule;
  const stepsPerPart = Math.ceil(STEPS.least / rates.length);
  const stepCount = rates.length > STEPS.most ? MERGED_STEPS : rates.length * stepsPerPart;
  const { batches, steps, events } = runCycle(schedule, plan, stepCount, options);
  const found = leastSlotsIn(
    batches.map(({ slots }) => slots),
    options.maxOverflow,
  );

  const totals = steps.map(({ slots, meanInUse }) => {
    const overflows = slots.overflows();
    return { arrivals: overflows[0], overflows: overflows[found.m] ?? 0, meanInUse };
  });
  function inParts(count: number): CyclePart[] {
    return Array.from({ length: count }, (_, i) => {
      const own = <T>(all: readonly T[]) =>
        all.slice(Math.floor((i * all.length) / count), Math.ceil(((i + 1) * all.length) / count));
      const meanOf = (name: keyof (typeof totals)[number]) =>
        mean(own(totals).map((step) => step[name]));
      const arrivals = meanOf("arrivals");
      return {
        from: (i * period) / count,
        to: ((i + 1) * period) / count,
        arrivalRate: mean(own(rates)),
        overflowProbability: arrivals === 0 ? null : meanOf("overflows") / arrivals,
        meanInUse: meanOf("meanInUse"),
      };
    });
  }
  const parts = inParts(stepCount / stepsPerPart);
  const overflowOf = (part: CyclePart | null) => part?.overflowProbability ?? 0;
  const isCorrelated =
    plan.batches === BATCHES &&
    batchCorrelation(batches.map(({ meanInUse }) => meanInUse)) > MOST_CORRELATION;
  const warnings = plan.warnings.length === 0 && isCorrelated ? [CORRELATED] : plan.warnings;
  return {
    ...found,
    warnings: [...warnings, ...found.warnings],
    load,
    maxOverflow: options.maxOverflow,
    seed: options.seed ?? 1,
    events,
    period,
    periods: plan.batches * plan.batchLength,
    simulatedPeriod: plan.period,
    worst: parts.reduce<CyclePart | null>((a, b) => (overflowOf(b) > overflowOf(a) ? b : a), null),
    parts,
    curve: inParts(stepCount),
  };
}
