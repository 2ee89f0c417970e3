import { describeValue } from "@firstfit/model";
import type { Cursor } from "../cells/cursor";
import type { Roles } from "../columns/roles";
import type { Sample } from "../columns/sample";
import { sampleAgreement } from "./agreement";
import { type Context, firstPlan, type Plan, rivalPlans } from "./plan";

/** Pairs of units in one ratio agree equally but for rounding, which is far under this in the logarithm. */
const EQUALLY_NEAR = 0.01;

/** The plan whose units make the sample's durations agree best with its stays, where it has both. */
export function settledPlan(roles: Roles, context: Context): Plan {
  const { sample, cursor, options, program, remarks } = context;
  const plan = firstPlan(roles, sample, options, program);
  if (!plan.arrival || !plan.departure || !plan.duration) return plan;
  if (!roles.witness) return agreeingPlan(plan, sample, cursor) ?? plan;

  const agreeing = agreeingPlan(plan, sample, cursor);
  // The caller named the duration alone, so a departure that cannot be read is no fault.
  if (!agreeing && sampleAgreement(plan, sample, cursor)?.sampled.rows) {
    remarks.warnings.add(
      `The durations do not agree with the time until ${describeValue(roles.witness[0].name)}, which is not used. Check \`durationUnit\`.`,
    );
  }
  return { ...(agreeing ?? plan), departure: undefined };
}

function agreeingPlan(plan: Plan, sample: Sample, cursor: Cursor): Plan | undefined {
  const holding = rivalPlans(plan, sample).flatMap((rival) => {
    const sampled = sampleAgreement(rival, sample, cursor)?.sampled;
    const shown = sampled?.holds && sampled.totalsAgree;
    return shown ? [{ rival, distance: sampled.distance }] : [];
  });
  const least = Math.min(...holding.map(({ distance }) => distance));
  return holding.find(({ distance }) => distance <= least + EQUALLY_NEAR)?.rival;
}
