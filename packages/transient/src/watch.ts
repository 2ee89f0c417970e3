import { findRoot } from "@firstfit/numerics";
import type { SurgePoint } from "./answer";
import { BAND } from "./settling";

/** Looks at a leg for each √(its ticks). They are closest at its start, where a change of load acts fastest. */
const LOOKS = 2;
const FEWEST_LOOKS = 24;
/** A point is kept for the curve once time has moved on by this share since the last change of load. */
const CURVE_STEP = 0.015;
/** The return into the band is timed to this share of the gap between two looks. */
const TIME_PRECISION = 1e-12;
/** Steps that narrow a peak or a trough down about as far. */
const HALVINGS = 40;
/** A later moment counts as worse only if it is worse by more than the error can be. */
const NOISE = 1e-9;

/** A stretch of time at one load, within which any moment can be looked at. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  /** The mean number of ticks in it. */
  readonly ticks: number;
  at(time: number): SurgePoint;
}

/** Follows the legs of a surge, for its worst moment, its recovery and a curve to draw. */
export class Watch {
  readonly curve: SurgePoint[] = [];
  worst: SurgePoint | undefined;
  /** When overflow last came back into its band, or nothing while it is outside. */
  back: SurgePoint | undefined;
  private readonly longRun: number;

  /** @param longRun The long-run overflow. */
  constructor(longRun: number) {
    this.longRun = longRun;
  }

  /** @param changedAt When the load of this leg began. */
  follow(leg: Leg, changedAt: number): void {
    const count = Math.max(FEWEST_LOOKS, Math.ceil(LOOKS * Math.sqrt(leg.ticks)));
    const looks = Array.from({ length: count + 1 }, (_, i) =>
      leg.at(i === count ? leg.to : leg.from + (leg.to - leg.from) * (i / count) ** 2),
    );
    const [highest, lowest] = [extreme(leg, looks, 1), extreme(leg, looks, -1)];
    if (!this.worst || isBeyond(highest, this.worst, 1)) this.worst = highest;
    this.followPlateau(looks[count], changedAt);
    // Overflow may leave its band between two looks, at a peak or a trough.
    this.findReturn(
      leg,
      [...looks, highest, lowest].sort((a, b) => a.time - b.time),
    );
    looks.forEach((look, i) => {
      const kept = this.curve.at(-1);
      const isEdge = i === count || look.time === changedAt;
      if (!kept || isEdge || look.time - kept.time >= CURVE_STEP * (look.time - changedAt))
        this.curve.push(look);
    });
  }

  /** Overflow that has levelled off is still rising, by less than can be seen, so its worst moment is the last. */
  private followPlateau(last: SurgePoint, changedAt: number): void {
    const { time, overflowProbability: worst } = this.worst as SurgePoint;
    if (time <= changedAt || last.overflowProbability < worst * (1 - NOISE)) return;
    this.worst = { ...last, overflowProbability: Math.max(worst, last.overflowProbability) };
  }

  private findReturn(leg: Leg, looks: readonly SurgePoint[]): void {
    const isInside = (point: SurgePoint) =>
      Math.abs(point.overflowProbability - this.longRun) <= BAND * this.longRun;
    const lastOutside = looks.findLastIndex((look) => !isInside(look));
    if (lastOutside < 0) {
      this.back ??= looks[0];
      return;
    }
    this.back = looks.at(lastOutside + 1);
    if (!this.back) return;
    const [low, high] = [looks[lastOutside].time, this.back.time];
    const tolerance = TIME_PRECISION * (high - low);
    this.back = leg.at(findRoot((time) => isInside(leg.at(time)), { low, high, tolerance }));
  }
}

/** Whether overflow is higher at `a` than at `b` or, with a sign of −1, lower. */
function isBeyond(a: SurgePoint, b: SurgePoint, sign: 1 | -1): boolean {
  return sign * (a.overflowProbability - b.overflowProbability) > NOISE * b.overflowProbability;
}

/** The moment of a leg with the highest overflow or, with a sign of −1, the lowest. */
function extreme(leg: Leg, looks: readonly SurgePoint[], sign: 1 | -1): SurgePoint {
  const i = looks.reduce((best, look, j) => (isBeyond(look, looks[best], sign) ? j : best), 0);
  // It lies between the neighbours of the most extreme look, where overflow turns.
  let [low, high] = [looks[Math.max(0, i - 1)].time, looks[Math.min(looks.length - 1, i + 1)].time];
  for (let step = 0; step < HALVINGS; step++) {
    const [early, late] = [0.49, 0.51].map((share) => leg.at(low + share * (high - low)));
    if (sign * (late.overflowProbability - early.overflowProbability) > 0) low = early.time;
    else high = late.time;
  }
  const turn = leg.at(low);
  return isBeyond(turn, looks[i], sign) ? turn : looks[i];
}
