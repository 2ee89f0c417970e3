import { heavyTrafficSolver, tailSolver } from "@firstfit/asymptotics";
import { createModel, type Solution } from "@firstfit/model";
import { type QuestionOptions, solveJoint } from "@firstfit/sizing";
import { MISPRINT, type PrintedRow, TABLE_1, TABLE_2 } from "./printed-tables";

/** A value such as 9.375e-5 sits on a rounding boundary, and must not be moved off it by noise. */
const NUDGE = 1 + 1e-12;

/** One printed figure, and the same figure computed now. */
export interface PaperEntry {
  readonly table: number;
  readonly epsilon: number;
  readonly r: number;
  readonly k: number;
  readonly column: string;
  readonly printed: string;
  readonly computed: number;
  readonly verdict: "agrees" | "misprint" | "mismatch";
}

/**
 * Computes every entry of Tables 1 and 2 of Sohn and Knessl, and judges the printed figure.
 * @param printed Other figures to judge, in the tables' layout.
 * @example reproducePaper().filter((entry) => entry.verdict !== "agrees")
 */
export function reproducePaper(
  printed: readonly (readonly PrintedRow[])[] = [TABLE_1, TABLE_2],
  options?: QuestionOptions,
): PaperEntry[] {
  const first = printed[0].flatMap(([epsilon, k, ...figures]) => {
    const model = createModel({ m: 3, epsilon });
    const columns = {
      exact: solveJoint(model, options),
      "one-term": heavyTrafficSolver.solve(model, { terms: 1 }),
      "two-term": heavyTrafficSolver.solve(model, { terms: 2 }),
    };
    return judgeRow(1, k, Math.round(1 / epsilon), columns, figures);
  });
  const model = createModel({ m: 3, rho: 0.5 });
  const columns = {
    exact: solveJoint(model, options),
    asymptotic: tailSolver.solve(model, { terms: 1 }),
  };
  return [
    ...first,
    ...printed[1].flatMap(([r, k, ...figures]) => judgeRow(2, k, r, columns, figures)),
  ];
}

function judgeRow(
  table: number,
  k: number,
  r: number,
  columns: Record<string, Solution>,
  figures: readonly string[],
): PaperEntry[] {
  return Object.entries(columns).map(([column, solution], i) => {
    const computed = solution.probability(k, r);
    const shown = asPrinted(computed, table === 1);
    const known =
      table === MISPRINT.table &&
      r === MISPRINT.r &&
      k === MISPRINT.k &&
      column === MISPRINT.column;
    const otherwise = known && shown === MISPRINT.correct ? "misprint" : "mismatch";
    const verdict = shown === figures[i] ? "agrees" : otherwise;
    return {
      table,
      epsilon: solution.model.epsilon,
      r,
      k,
      column,
      printed: figures[i],
      computed,
      verdict,
    };
  });
}

function asPrinted(value: number, truncated: boolean): string {
  if (value < 0) return "<0";
  return truncated
    ? (value * NUDGE).toExponential(14).replace(/(?<=\.\d\d)\d+/, "")
    : (value * NUDGE).toExponential(2);
}
