import { checkModel, featuresOf, limits, type Model, withSlots } from "@firstfit/model";
import { measure } from "../measures/measure";
import { type Service, serviceOf } from "../measures/service";
import type { QuestionOptions } from "../registry/default-solver";
import { searchWork, solveWork } from "./admit";
import { leastSlots } from "./least-slots";
import { withNearCap } from "./near-cap";
import type { Sizing } from "./sizing";
import { slotsToMeet } from "./slots-to-meet";
import { logFigure } from "./target";
import { unlessRefused } from "./unless-refused";

const FACTOR = 1.1;
/** The work grows as 1/ε or faster, and a side remark must not cost far more than the answer. */
const LEAST_SPARE_TO_SIZE = 1e-3;
/** With bursts or a cap it is bounded outright, to about two seconds for the figure and for the size. */
const MOST_WORK = 2e9;
const TRIALS = 4;

/** What a tenth more traffic does to a size. A figure is null if it does not exist, or is too dear to find. */
export interface Growth {
  readonly factor: number;
  readonly rho: number;
  /** Whether that load is at or over capacity, with no cap to hold the queue. */
  readonly overloaded: boolean;
  /** The figure that the target bounds, with the same slots, and its logarithm. */
  readonly value: number | null;
  readonly logValue: number | null;
  /** The m that would meet the target again. */
  readonly m: number | null;
  readonly service: Service | null;
}

/**
 * What a tenth more traffic does to the answer of a sizing question.
 * @example withMoreTraffic(leastSlots({ rho: 0.9 }, { maxOverflow: 0.01 })).m // 311
 */
export function withMoreTraffic({ model, target }: Sizing, options: QuestionOptions = {}): Growth {
  const rho = FACTOR * model.rho;
  const spare = 1 - rho / model.processors;
  const overloaded = model.secondarySlots === undefined && spare < limits.minEpsilon;
  const isPlain = featuresOf(model).length === 0;
  const question = { ...options, tolerance: undefined };
  const grown = overloaded ? null : unlessRefused(() => atLoad(model, rho));
  const isQuickToSolve = grown && solveWork(withNearCap(grown)) <= MOST_WORK;
  const figures = isQuickToSolve
    ? unlessRefused(() => {
        const measured = measure(withNearCap(grown), question);
        const logValue = logFigure(target, measured);
        return {
          value: Math.exp(logValue),
          logValue,
          service: serviceOf(grown, measured.values()),
        };
      })
    : null;
  const isQuickToSize = (load: Model, excess: number) =>
    isPlain
      ? spare >= LEAST_SPARE_TO_SIZE
      : searchWork(
          withSlots(load, Math.min(limits.maxM, slotsToMeet(load, load.m, excess))),
          TRIALS,
        ) <= MOST_WORK;
  const m =
    grown && figures && isQuickToSize(grown, figures.logValue - Math.log(target.bound))
      ? unlessRefused(() => leastSlots(grown, { [target.name]: target.bound }, question).m)
      : null;
  return {
    factor: FACTOR,
    rho,
    overloaded,
    value: null,
    logValue: null,
    service: null,
    ...figures,
    m,
  };
}

function atLoad({ epsilon, arrivalRate, ...rest }: Model, rho: number): Model {
  return checkModel({ ...rest, rho });
}
