import { waitingCurve } from "@firstfit/analysis";
import { BadInputError, describeLoad } from "@firstfit/model";
import { poolNotes, poolSentences, poolTable } from "@firstfit/reports";
import { leastPool, type QuestionOptions } from "@firstfit/sizing";
import { numberFlag } from "../../flags/number-flag";
import type { ResponseFlags } from "../../flags/target-flags";
import { type Answer, meanColumns, refuseGivenM, show } from "./answer";
import type { Question, SizeFlags } from "./question";

export interface PoolFlags extends ResponseFlags {
  readonly maxWaiting: number;
}

/** The least pool in which arrivals wait for a slot. */
export const poolQuestion: Question<PoolFlags> = {
  askedBy: ["maxWaiting"],
  addFlags: (command) =>
    command.addOption(
      numberFlag(
        "--max-waiting <share>",
        "or, for a pool with no secondary slots, the most arrivals that may have to wait for a slot",
      ),
    ),
  answer: (flags, options) => show(flags, poolAnswer(flags, options)),
};

export function poolAnswer(flags: SizeFlags & PoolFlags, options: QuestionOptions): Answer {
  refuseGivenM(flags, "maxWaiting");
  if (options.solver) {
    throw new BadInputError(
      "`maxWaiting` and `solver` conflict, as a pool in which arrivals wait has a formula of its own. Leave it out.",
      "solver",
    );
  }
  const { maxWaiting, maxResponse, percentile } = flags;
  const maxMeanResponse = percentile === undefined ? maxResponse : undefined;
  const pool = leastPool(flags, { maxWaiting, maxMeanResponse }, options);
  const { load, target, previous, poisson, overload, service, ...figures } = pool;
  return {
    subject: describeLoad(load),
    sentences: () => poolSentences(pool),
    tables: [poolTable(pool)],
    notes: () => poolNotes(pool, percentile),
    json: () => ({ ...pool, service: { ...service, percentiles: null } }),
    csv: () => ({
      ...figures,
      bound: target.bound,
      previousValue: previous?.waitingProbability,
      poissonM: poisson?.m,
      ...meanColumns(service),
    }),
    chart: (charts) => charts.waitingChart(load, target.bound, pool.m, waitingCurve(pool, options)),
  };
}
