import type { MeasuresWithLoss } from "@firstfit/model";
import type { SurgePoint } from "./answer";
import type { Leg } from "./evolution";

/** Overflow has recovered when it is within this share of its long-run value. */
const BAND = 0.1;
/** Looks at a leg for each √(its ticks). They are closest at its start, where a change of load acts fastest. */
const LOOKS = 2;
const FEWEST_LOOKS = 24;
/** A point is kept for the curve once time has moved on by this share since the last change of load. */
const CURVE_STEP = 0.015;
/** Halvings that fix a time between two looks to about twelve digits. */
const HALVINGS = 40;
/** A later moment counts as worse only if it is worse by more than the error can be. */
const NOISE = 1e-9;

/** Follows the legs of a surge, for its worst moment, its recovery and a curve to draw. */
export class Watch {
  readonly curve: SurgePoint[] = [];
  worst: SurgePoint | undefined;
  /** When overflow last came back into its band, or nothing while it is outside. */
  back: SurgePoint | undefined;
  private latest: SurgePoint | undefined;
  private readonly longRun: MeasuresWithLoss;

  constructor(longRun: MeasuresWithLoss) {
    this.longRun = longRun;
  }

  /** Overflow may only be passing through its band. But not if the slots in use are back as well. */
  get hasSettled(): boolean {
    const { latest, longRun } = this;
    const names = ["overflowProbability", "meanPrimary", "meanSecondary"] as const;
    return latest !== undefined && names.every((name) => isNear(latest[name], longRun[name]));
  }

  /** @param changedAt When the load of this leg began. */
  follow(leg: Leg, changedAt: number): void {
    const count = Math.max(FEWEST_LOOKS, Math.ceil(LOOKS * Math.sqrt(leg.ticks)));
    const looks = Array.from({ length: count + 1 }, (_, i) =>
      leg.at(i === count ? leg.to : leg.from + (leg.to - leg.from) * (i / count) ** 2),
    );
    this.findWorst(leg, looks);
    this.followPlateau(looks[count], changedAt);
    this.findReturn(leg, looks);
    looks.forEach((look, i) => {
      const kept = this.curve.at(-1);
      const isEdge = i === count || look.time === changedAt;
      if (!kept || isEdge || look.time - kept.time >= CURVE_STEP * (look.time - changedAt))
        this.curve.push(look);
    });
    this.latest = looks[count];
  }

  private findWorst(leg: Leg, looks: readonly SurgePoint[]): void {
    const isWorse = (a: SurgePoint, b: SurgePoint) =>
      a.overflowProbability > b.overflowProbability * (1 + NOISE);
    const i = looks.reduce((best, look, j) => (isWorse(look, looks[best]) ? j : best), 0);
    // The peak lies between the neighbours of the worst look, where overflow stops rising.
    let [low, high] = [
      looks[Math.max(0, i - 1)].time,
      looks[Math.min(looks.length - 1, i + 1)].time,
    ];
    for (let step = 0; step < HALVINGS; step++) {
      const [early, late] = [0.49, 0.51].map((share) => leg.at(low + share * (high - low)));
      if (late.overflowProbability > early.overflowProbability) low = early.time;
      else high = late.time;
    }
    for (const candidate of [looks[i], leg.at(low)]) {
      if (!this.worst || isWorse(candidate, this.worst)) this.worst = candidate;
    }
  }

  /** Overflow that has levelled off is still rising, by less than can be seen, so its worst moment is the last. */
  private followPlateau(last: SurgePoint, changedAt: number): void {
    const { time, overflowProbability: worst } = this.worst as SurgePoint;
    if (time <= changedAt || last.overflowProbability < worst * (1 - NOISE)) return;
    this.worst = { ...last, overflowProbability: Math.max(worst, last.overflowProbability) };
  }

  private findReturn(leg: Leg, looks: readonly SurgePoint[]): void {
    const isInside = (point: SurgePoint) =>
      isNear(point.overflowProbability, this.longRun.overflowProbability);
    const lastOutside = looks.findLastIndex((look) => !isInside(look));
    if (lastOutside < 0) {
      this.back ??= looks[0];
      return;
    }
    let [outside, inside] = [looks[lastOutside], looks.at(lastOutside + 1)];
    for (let step = 0; inside && step < HALVINGS; step++) {
      const middle = leg.at((outside.time + inside.time) / 2);
      if (isInside(middle)) inside = middle;
      else outside = middle;
    }
    this.back = inside;
  }
}

function isNear(value: number, longRun: number): boolean {
  return Math.abs(value - longRun) <= BAND * longRun;
}
