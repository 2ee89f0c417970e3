// The invariants read a solution's table. These checks hold its other members to that table.

import {
  checkModel,
  type DiscreteLaw,
  delayOf,
  type Model,
  readRows,
  type Solution,
} from "@firstfit/model";
import { BoundedSum, exactly, fromEstimate } from "./bounds";
import { type Check, type Notes, runCheck } from "./check";

/** A single cell may be slow to find, so only these rows of a window are probed, counted from its first, and this many columns. */
const PROBED_ROWS = [0, 1, 2, 3, 4, 7, 12, 25, 50];
const PROBED_COLUMNS = 11;
const FIELDS = [
  "m",
  "rho",
  "processors",
  "speeds",
  "burstFactor",
  "burstShare",
  "burstLength",
  "workload",
  "secondarySlots",
] as const;

type Rows = Record<"rMin" | "rMax" | "tolerance", number>;

/** The model that was solved is the one that was asked for. */
export function modelCheck(solution: Solution, asked: Model): Check {
  const solved = checkModel(solution.model);
  const isTimed = (asked.burstLength ?? asked.workload) !== undefined;
  return runCheck("the model is the one asked", 0, (notes) => {
    for (const field of [...FIELDS, ...(isTimed ? ["serviceRate" as const] : [])])
      notes.holds(JSON.stringify(solved[field]) === JSON.stringify(asked[field]), () => field);
    notes.holds(
      Math.abs(solved.epsilon - asked.epsilon) <= 1e-9 * Math.abs(asked.epsilon),
      () => "epsilon",
    );
    notes.holds(
      Math.abs(delayOf(solved) - delayOf(asked)) <= 1e-9 * delayOf(asked),
      () => "meanDelay",
    );
  });
}

/** Some rows of a window as the table has them, and a way to visit some cells of each. */
function sample(solution: Solution, { rMin, rMax, tolerance }: Rows) {
  const { m } = solution.model;
  const rs = PROBED_ROWS.map((step) => rMin + step).filter((r) => r <= rMax);
  const last = rs[rs.length - 1];
  const table = readRows(solution, rMin, last);
  const ks = new Set(
    Array.from({ length: PROBED_COLUMNS }, (_, i) => Math.round((i * m) / (PROBED_COLUMNS - 1))),
  );
  const row = (r: number) => table.subarray((r - rMin) * (m + 1), (r - rMin + 1) * (m + 1));
  const probe = (
    name: string,
    body: (notes: Notes, k: number, r: number, where: () => string) => void,
  ) =>
    runCheck(name, tolerance, (notes) => {
      notes.holds(table.length === (last - rMin + 1) * (m + 1), () => "the table's length");
      for (const r of rs) for (const k of ks) body(notes, k, r, () => `π(${k}, ${r})`);
    });
  return { rs, ks, row, probe };
}

/** `probability` gives what the table does. */
export function cellCheck(solution: Solution, rows: Rows): Check {
  const { row, probe } = sample(solution, rows);
  return probe("table matches cells", (notes, k, r, where) =>
    notes.equal(exactly(row(r)[k]), exactly(solution.probability(k, r)), where),
  );
}

/** The logarithms, the estimates and the marginal laws. */
export function memberChecks(solution: Solution, rows: Rows, byEstimates: boolean): Check[] {
  const { rs, ks, row, probe } = sample(solution, rows);
  const { model, primary, secondary } = solution;
  const error = byEstimates ? (solution.measuresError?.() ?? 1) : 0;
  const claim = (value: number) => fromEstimate(value, error);

  /** P(X > n − 1) = P(X = n) + P(X > n), which is at most 1. */
  function tails(law: DiscreteLaw, name: string, n: number, notes: Notes): void {
    const from = n === 0 ? 1 : law.exceedance(n - 1);
    const parts = new BoundedSum()
      .add(1, claim(law.probability(n)))
      .add(1, claim(law.exceedance(n)));
    notes.holds(from <= 1, () => `P(${name} ≥ ${n})`);
    notes.equal(parts, claim(from), () => `P(${name} ≥ ${n})`);
  }
  function marginals(notes: Notes): void {
    for (const r of secondary ? rs : []) {
      const mass = row(r).reduce(
        (sum, value, k) =>
          sum.add(1, fromEstimate(value, byEstimates ? solution.relativeError(k, r) : 0)),
        new BoundedSum(),
      );
      notes.equal(claim((secondary as DiscreteLaw).probability(r)), mass, () => `P(N₂ = ${r})`);
      tails(secondary as DiscreteLaw, "N₂", r, notes);
    }
    if (!primary) return;
    for (const k of ks) tails(primary, "N₁", k, notes);
    const mean = new BoundedSum();
    for (let k = model.m; k > 0; k--) mean.add(k, claim(primary.probability(k)));
    if (solution.measures)
      notes.equal(mean, claim(solution.measures().meanPrimary), () => "the mean of N₁");
  }
  return [
    probe("logarithms match cells", (notes, k, r, where) => {
      const value = solution.probability(k, r);
      // A negative approximation has no logarithm, even where its size underflows to −0.
      if (value < 0 || Object.is(value, -0)) return;
      notes.equal(exactly(Math.exp(solution.logProbability(k, r))), exactly(value), where);
    }),
    probe("errors are estimated", (notes, k, r, where) =>
      notes.holds(solution.relativeError(k, r) >= 0, where),
    ),
    ...(primary || secondary ? [runCheck("marginal laws", rows.tolerance, marginals)] : []),
  ];
}
