import { checkModel, featuresOf, limits, type Model } from "@firstfit/model";
import type { QuestionOptions } from "../registry/default-solver";
import { measure } from "../summary/measure";
import { type Service, serviceOf } from "../summary/service";
import { leastSlots } from "./least-slots";
import type { Sizing } from "./sizing";
import { logFigure } from "./target";
import { unlessRefused } from "./unless-refused";

const FACTOR = 1.1;
/** The work grows as 1/ε or faster, and a side remark must not cost far more than the answer. */
const LEAST_SPARE_TO_SIZE = 1e-3;
/** With bursts or a long cap it grows faster still, so these shares of the spare capacity must be left. */
const LEAST_SHARE_OF_SPARE = { toSolve: 0.2, toSize: 0.5 };
/** A cap of no more than this keeps the work small at any load. */
const SHORT_CAP = 2000;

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
  const { secondarySlots: cap = Infinity } = model;
  const overloaded = cap === Infinity && spare < limits.minEpsilon;
  const isPlain = featuresOf(model).length === 0;
  const keeps = (share: number) =>
    cap <= SHORT_CAP || Math.abs(spare) >= share * Math.abs(model.epsilon);
  const isDear = !isPlain && !keeps(LEAST_SHARE_OF_SPARE.toSolve);
  const isQuickToSize = isPlain ? spare >= LEAST_SPARE_TO_SIZE : keeps(LEAST_SHARE_OF_SPARE.toSize);
  const question = { ...options, tolerance: undefined };
  const grown = overloaded || isDear ? null : unlessRefused(() => atLoad(model, rho));
  const figures =
    grown &&
    unlessRefused(() => {
      const measured = measure(grown, question);
      const logValue = logFigure(target, measured);
      return { value: Math.exp(logValue), logValue, service: serviceOf(grown, measured.values()) };
    });
  const m =
    grown && isQuickToSize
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
