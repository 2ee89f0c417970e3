import {
  arrivalPhases,
  createLoad,
  type Load,
  unlessOverLimit,
  type WorkloadFile,
  type WorkOptions,
  withoutBursts,
} from "@firstfit/model";
import { measuresWork } from "@firstfit/phase-solver";
import { leastSlots } from "@firstfit/sizing";
import { type Observation, type Service, TARGETS } from "./observe";
import { packedSlotsOf } from "./shape";

/** A size is solved exactly if one solve is under this much work. The search then takes a few tenths of a second. */
const MOST_EXACT_WORK = 3e7;
/** Nearer to capacity than this, the rounding of the file's rates could tip the load over. */
export const LEAST_SPARE = 1e-4;

/** The least m for one target at one rate, three ways. A model has none if it is overloaded there. */
export interface FitCheck {
  /** For holding times, the speed against that recorded. */
  readonly rate: number;
  readonly target: number;
  readonly traceM: number;
  readonly workloadM: number | null;
  readonly poissonM: number | null;
  /** Whether `workloadM` is an estimate, because solving for it would take long. */
  readonly estimated: boolean;
  /** Whether the log is long enough to show the long run at this rate. If not, `traceM` may be far too low. */
  readonly settles: boolean;
}

/** The slots that the log, its workload and Poisson arrivals need at one rate. */
export function checkAt(
  { factor, slots, settles, peak }: Observation,
  workload: WorkloadFile,
  { rho, rate, processors }: Service,
  { signal }: WorkOptions,
): FitCheck[] {
  const isStable = rho / factor < processors * (1 - LEAST_SPARE);
  const faster = { ...workload, serviceRate: factor * workload.serviceRate };
  return TARGETS.map((target, i) => {
    const row = {
      rate: factor * rate,
      target,
      traceM: slots[i],
      workloadM: null,
      poissonM: null,
      estimated: false,
      settles,
    };
    if (!isStable) return row;
    const packedOf = (load: Load) =>
      packedSlotsOf(
        arrivalPhases(load),
        Math.min(processors, 4 * Math.ceil(Math.max(peak, load.rho)) + 4),
      )[i];
    const exactOf = (load: Load) => leastSlots(load, { maxOverflow: target }, { signal }).m;
    const load = createLoad({ workload: faster, processors });
    const packed = packedOf(load);

    // Quicker phases build a shorter backlog, in which holes add about the same share of slots.
    let quick: Load | undefined = load;
    for (
      let pace = 2;
      quick && measuresWork(quick, Math.ceil(packedOf(quick))) > MOST_EXACT_WORK;
      pace *= 2
    ) {
      const switchRates = workload.switchRates.map((rates) => rates.map((each) => pace * each));
      quick =
        pace < packed
          ? createLoad({ workload: { ...faster, switchRates }, processors })
          : undefined;
    }
    const workloadM = Math.round(quick ? exactOf(quick) * (packed / packedOf(quick)) : packed);
    return {
      ...row,
      workloadM,
      poissonM: unlessOverLimit(() => exactOf(withoutBursts(load))),
      estimated: quick !== load,
    };
  });
}
