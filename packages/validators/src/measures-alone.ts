import { type Solution, totalLaw } from "@firstfit/model";
import { BoundedSum, exactly, fromEstimate } from "./bounds";
import { type Report, runCheck, withChecks } from "./check";

/** Holds a solution that has measures and no cell against the distribution of N, within its own estimate. */
export function checkMeasuresAlone(solution: Solution, tolerance: number): Report {
  const check = runCheck("measures against the items", tolerance, (notes) => {
    const values = solution.measures?.();
    notes.holds(values !== undefined, () => "the measures");
    if (!values) return;
    const claim = (value: number) => fromEstimate(value, solution.measuresError?.() ?? 0);
    const items = new BoundedSum()
      .add(1, claim(values.meanPrimary))
      .add(1, claim(values.meanSecondary));
    notes.equal(items, exactly(totalLaw(solution.model).mean), () => "E[N₁] + E[N₂]");
    for (const name of ["overflowProbability", "noSecondaryProbability"] as const)
      notes.holds(values[name] >= 0 && values[name] <= 1, () => name);
  });
  return withChecks({ ok: true, verdict: "pass", tolerance, rMin: 0, rMax: 0, checks: [] }, [
    check,
  ]);
}
