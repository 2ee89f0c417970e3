import { BadInputError, describeValue, formatCount, formatNumber } from "@firstfit/model";
import type { Cursor } from "../cells/cursor";
import { NANOSECONDS, UNIT_NAMES } from "../cells/units";

import { readSample, type Sample } from "../columns/sample";
import type { Remarks } from "../remarks";
import { durationStep, type Plan } from "./plan";
import { durationReader, jointName } from "./size-column";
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
    return 2 * this.strays < this.rows && (this.totalsAgree || bothBrief);
  }

  /** Whether the totals are near enough to be in one unit. */
  get totalsAgree(): boolean {
    return this.distance <= Math.log(MOST_TOTAL_RATIO);
  }

  /** How far apart the totals are, as a logarithm. It is infinite if only one is 0. */
  get distance(): number {
    const { stay, duration } = this.totals;
    return stay === duration ? 0 : Math.abs(Math.log(duration / stay));
  }

  /** @throws {BadInputError} if the columns disagree in more than a few rows. Those get a warning. */
  report({ duration, departure }: Plan, remarks: Remarks): void {
    if (!duration || !departure || this.rows === 0 || (this.strays === 0 && this.holds)) return;
    const [length, end] = [jointName(duration), departure.columns[0].name].map(describeValue);
    const [{ form }] = duration;
    const tried = ["times", "assumed", "departure"].includes(form.basis)
      ? "every unit"
      : UNIT_NAMES[form.unit];
    const unit = form.basis === "cells" ? "" : `, in ${tried},`;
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
  const readDuration = durationReader(duration, cursor);
  const ticks = new TickFinder();
  const rows = readSample(sample, (cells, line) => {
    cursor.line = line;
    const [start, length, end] = [readStart(cells), readDuration(cells), readEnd(cells)];
    if (!start || !end || length === undefined) return undefined;
    for (const { seconds, nanoseconds } of [start, end])
      ticks.add(((seconds * NANOSECONDS.s) % DAY) + nanoseconds);
    return { stay: stayOf(start, end, cursor), length, line };
  });
  // Stamps that all fall on the hour are more likely round than rounded.
  const tick = Math.min(
    ticks.tick,
    NANOSECONDS.min,
    arrival.form.unit && arrival.form.unit !== "excel" ? NANOSECONDS[arrival.form.unit] : Infinity,
  );
  const step = duration.reduce((sum, each) => sum + durationStep(each, sample, cursor), 0);
  const [fresh, sampled] = [new Agreement(step, tick), new Agreement(step, tick)];
  for (const { stay, length, line } of rows) sampled.add(stay, length, line);
  return { fresh, sampled };
}
