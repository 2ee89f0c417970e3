import { BadInputError, describeValue, formatCount, formatNumber } from "@firstfit/model";
import type { Cursor } from "../cells/cursor";
import { NANOSECONDS, UNIT_NAMES } from "../cells/units";
import type { Roles } from "../columns/roles";
import type { Sample } from "../columns/sample";
import type { Remarks } from "../remarks";
import { type Context, durationStep, firstPlan, type Plan, rivalPlans } from "./plan";
import { durationReader } from "./size-column";
import { DAY, eventReader, stayOf } from "./stays";
import { TickFinder } from "./tick";

/** A duration may come from another clock than the stamps, which starts and stops a little apart. */
const JITTER = 0.01;
/** Up to this share of rows may disagree with only a warning: a change of clocks, or a typing slip. */
const STRAY_SHARE = 0.01;
/** Rounding cannot make the totals of two columns differ by more than this factor. Units differ by 24 or more. */
const MOST_TOTAL_RATIO = 4;

/** Holds each row's duration against the time from its arrival to its departure. */
export class Agreement {
  /** The nanoseconds that the last digit of a duration stands for. */
  readonly step: number;
  rows = 0;
  strays = 0;
  private readonly tolerance: number;
  private totals = { stay: 0, duration: 0 };
  private firstStray = "";

  constructor(step: number, tick: number) {
    this.step = step;
    this.tolerance = step + tick;
  }

  add(stay: number, duration: number, line: number): void {
    this.rows++;
    this.totals.stay += stay;
    this.totals.duration += duration;
    if (Math.abs(stay - duration) <= this.tolerance + JITTER * stay) return;
    const seconds = (time: number) => `${formatNumber(time / NANOSECONDS.s)} s`;
    if (this.strays++ === 0)
      this.firstStray = `line ${line} has ${seconds(duration)} against ${seconds(stay)}`;
  }

  /** Whether most rows agree, and not just since the tolerance is wide. */
  get holds(): boolean {
    const { stay, duration } = this.totals;
    const bothBrief = Math.max(stay, duration) <= this.tolerance - this.step;
    return (
      2 * this.strays < this.rows && (this.distance <= Math.log(MOST_TOTAL_RATIO) || bothBrief)
    );
  }

  /** How far apart the totals are, as a logarithm. It is infinite if only one is 0. */
  get distance(): number {
    const { stay, duration } = this.totals;
    return stay === duration ? 0 : Math.abs(Math.log(duration / stay));
  }

  /** @throws {BadInputError} if the columns disagree in more than a few rows. Those get a warning. */
  report({ duration, departure }: Plan, remarks: Remarks): void {
    if (!duration || !departure || this.rows === 0 || (this.strays === 0 && this.holds)) return;
    const [length, end] = [duration.column, departure.columns[0]].map(({ name }) =>
      describeValue(name),
    );
    const open = ["times", "assumed"].includes(duration.form.basis);
    const unit =
      duration.form.basis === "cells"
        ? ""
        : open || duration.form.basis === "departure"
          ? ", in every unit,"
          : `, in ${UNIT_NAMES[duration.form.unit]},`;
    const where =
      this.strays > 0
        ? ` in ${formatCount(this.strays)} of ${formatCount(this.rows)} rows: ${this.firstStray}`
        : "";
    const problem = `Column ${length}${unit} disagrees with the time until ${end}${where}.`;
    if (this.strays > 0 && this.strays <= STRAY_SHARE * this.rows) {
      remarks.warnings.add(
        `${problem} The durations are used. To use the other, set \`departure\` to ${end}.`,
      );
      return;
    }
    throw new BadInputError(
      `${problem} Name only the one to trust: \`departure\` ${end}, or \`duration\` ${length} with its \`durationUnit\`.`,
      "duration",
    );
  }
}

/** A fresh check for a plan with an arrival, a departure and a duration, and the same after the sample's rows. */
export function sampleAgreement(
  plan: Plan,
  sample: Sample,
  cursor: Cursor,
): { fresh: Agreement; sampled: Agreement } | undefined {
  const { arrival, departure, duration } = plan;
  if (!arrival || !departure || !duration) return undefined;
  const [readStart, readEnd] = [arrival, departure].map(({ columns, form }) =>
    eventReader(columns, form, sample, cursor),
  );
  const readDuration = durationReader(duration.column, duration.form, cursor);
  const ticks = new TickFinder();
  const rows = sample.flatMap(({ cells, line }) => {
    cursor.line = line;
    const [start, length, end] = [readStart(cells), readDuration(cells), readEnd(cells)];
    if (!start || !end || length === undefined) return [];
    for (const { seconds, nanoseconds } of [start, end])
      ticks.add(((seconds * NANOSECONDS.s) % DAY) + nanoseconds);
    return [{ stay: stayOf(start, end, cursor), length, line }];
  });
  // Stamps that all fall on the hour are more likely round than rounded.
  const tick = Math.min(
    ticks.tick,
    NANOSECONDS.min,
    arrival.form.unit && arrival.form.unit !== "excel" ? NANOSECONDS[arrival.form.unit] : Infinity,
  );
  const step = durationStep(duration, sample, cursor);
  const [fresh, sampled] = [new Agreement(step, tick), new Agreement(step, tick)];
  for (const { stay, length, line } of rows) sampled.add(stay, length, line);
  return { fresh, sampled };
}

/** The plan whose units make the sample's durations agree best with its stays, where it has both. */
export function settledPlan(roles: Roles, context: Context): Plan {
  const { sample, cursor, options, layout, remarks } = context;
  const plan = firstPlan(roles, sample, options, layout);
  if (!plan.arrival || !plan.departure || !plan.duration) return plan;
  if (!roles.witness) return agreeingPlan(plan, sample, cursor) ?? plan;

  // The caller named the duration alone, so a departure that cannot be read is no fault.
  try {
    const agreeing = agreeingPlan(plan, sample, cursor);
    if (agreeing) return { ...agreeing, departure: undefined };
    remarks.warnings.add(
      `The durations do not agree with the time until ${describeValue(roles.witness[0].name)}, which is not used. Check \`durationUnit\`.`,
    );
  } catch (error) {
    if (!(error instanceof BadInputError)) throw error;
  }
  return { ...plan, departure: undefined };
}

function agreeingPlan(plan: Plan, sample: Sample, cursor: Cursor): Plan | undefined {
  const holding = rivalPlans(plan, sample).flatMap((rival) => {
    const sampled = sampleAgreement(rival, sample, cursor)?.sampled;
    const shown = sampled?.holds && sampled.distance <= Math.log(MOST_TOTAL_RATIO);
    return shown ? [{ rival, distance: sampled.distance }] : [];
  });
  const least = Math.min(...holding.map(({ distance }) => distance));
  return holding.find(({ distance }) => distance <= least + JITTER)?.rival;
}
