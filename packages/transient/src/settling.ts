import { unlessRefused } from "@firstfit/model";
import type { Chain } from "./chain";
import type { Mass } from "./mass";
import { shortfall, surplus } from "./plateau";
import type { Schedule } from "./problem";

/** Overflow has recovered when it stays within this share of its long-run value. */
export const BAND = 0.1;
/** A peak this close to the long-run overflow is only the approach to it. */
export const LEAST_RISE = 1e-6;

/**
 * Says what the law at one time, under the base load, proves about all later times. With σ the long run
 * and p its overflow, and for any δ, overflow then stays between
 *
 *     (1 − δ) p − Σ max(0, (1 − δ) σ − π)   and   (1 + δ) p + Σ max(0, π − (1 + δ) σ),
 *
 * because neither sum can grow. Half of a margin goes to δ, and half to the sum.
 */
export class Settling {
  private plateau: { readonly mass: Mass | null } | undefined;
  private readonly schedule: Schedule;
  private readonly chain: Chain;
  private readonly least: number;

  constructor(schedule: Schedule, chain: Chain, least: number) {
    this.schedule = schedule;
    this.chain = chain;
    this.least = least;
  }

  /** Whether the long run has turned out too large to hold, so that nothing can be proved. */
  get isHopeless(): boolean {
    return this.plateau?.mass === null;
  }

  /** Whether overflow can never leave its band. */
  staysInBand(mass: Mass): boolean {
    return this.staysWithin(mass, BAND, surplus) && this.staysWithin(mass, -BAND, shortfall);
  }

  /** Whether overflow can never pass its worst value so far, or the long run if that is higher. */
  isPastWorst(mass: Mass, worst: number): boolean {
    // Fewer arrivals leave fewer slots taken, so without a rise the long run is never passed.
    if (this.schedule.steps.every(({ rho }) => rho <= this.schedule.model.rho)) return true;
    return this.staysWithin(mass, Math.max(LEAST_RISE, worst / this.chain.overflow - 1), surplus);
  }

  private staysWithin(mass: Mass, margin: number, beyond: typeof surplus): boolean {
    const { model } = this.schedule;
    this.plateau ??= { mass: unlessRefused(() => this.chain.longRun(model.rho, this.least)) };
    const steady = this.plateau.mass;
    if (!steady) return false;
    return beyond(mass, steady, 1 + margin / 2) <= Math.abs(margin / 2) * this.chain.overflow;
  }
}
