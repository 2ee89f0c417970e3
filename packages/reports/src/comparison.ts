import type { ComparedValue, Comparison } from "@firstfit/analysis";
import {
  formatLoad,
  formatNumber,
  formatRate,
  formatTiny,
  knownDigits,
  type Model,
} from "@firstfit/model";
import { describeError } from "./error";
import type { Table } from "./table";

const MOST_DIGITS = 6;
/** An approximation is shown as its formula gives it, since the next table says how far off that is. */
const FEWEST_DIGITS = 4;
const OUTSIDE = "*";

/** The tables of a comparison. In the first two, the columns in `keys` say which cell a row is of. */
export interface ComparisonTables {
  readonly values: Table;
  /** It has no rows if the reference solver is the only one. */
  readonly differences: Table;
  readonly solvers: Table;
  readonly keys: readonly number[];
}

/**
 * The values and their differences, with a row for each load and cell and a column for each solver,
 * and then each solver's own estimate and time.
 * @example comparisonTables([compareSolvers(createRegistry([latticeSolver]), { m: 3, rho: 0.5 }, { k: [0], r: [0] })]).values.rows // [["0", "0", "0.5"]]
 */
export function comparisonTables(comparisons: readonly Comparison[]): ComparisonTables {
  const [{ reference }] = comparisons;
  const all = comparisons.flatMap(({ values }) => values);
  const names = solverOrder(comparisons);
  const [{ model: first }] = comparisons;
  const [loadName, loadText] = loadColumn(first);
  const keys = [...(comparisons.length > 1 ? [loadName] : []), "k", "r"];
  const cells = comparisons.flatMap(({ model, values }) => {
    const load = loadText(model);
    const rows = new Map<string, ComparedValue[]>();
    for (const value of values.toSorted((a, b) => a.k - b.k || a.r - b.r))
      rows.set(`${value.k} ${value.r}`, [...(rows.get(`${value.k} ${value.r}`) ?? []), value]);
    return [...rows].map(([cell, own]) => ({
      key: [load, ...cell.split(" ")].slice(-keys.length),
      own,
    }));
  });
  function table(
    caption: string,
    columns: readonly string[],
    text: (value: ComparedValue) => string,
  ): Table {
    const row = ({ key, own }: (typeof cells)[number]) => [
      ...key,
      ...columns.map((name) => own.filter(({ solver }) => solver === name).map(text)[0] ?? "-"),
    ];
    return {
      caption,
      headings: [...keys, ...columns],
      rows: columns.length > 0 ? cells.map(row) : [],
    };
  }
  return {
    keys: [...keys.keys()],
    values: table(
      "π(k,r) by each solver",
      names,
      ({ probability, logProbability, relativeError, outsideRange }) => {
        const digits = Math.max(FEWEST_DIGITS, knownDigits(relativeError, MOST_DIGITS));
        return formatTiny(probability, logProbability, digits) + (outsideRange ? OUTSIDE : "");
      },
    ),
    differences: table(
      `Relative difference from ${reference}`,
      names.filter((name) => name !== reference),
      ({ relativeDifference: off }) =>
        Number.isNaN(off) ? "-" : Number.isFinite(off) ? formatNumber(off, 2) : "> 1e308",
    ),
    solvers: {
      caption: "Over all of these cells",
      headings: ["Solver", "Own error estimate", "Time"],
      rows: names.map((name) => {
        const own = all.filter(({ solver }) => solver === name);
        return [
          name,
          describeError(own.reduce((most, { relativeError }) => Math.max(most, relativeError), 0)),
          `${formatNumber(
            own.reduce((sum, { milliseconds }) => sum + milliseconds, 0),
            2,
          )} ms`,
        ];
      }),
    },
  };
}

/** The heading and the text of a load, in the form in which it was given. */
function loadColumn({ arrivalRate, exact }: Model): [string, (model: Model) => string] {
  if (arrivalRate !== undefined)
    return ["Arrival rate", (model) => formatRate(model.arrivalRate ?? 0)];
  return exact === "epsilon"
    ? ["ε", ({ epsilon }) => formatNumber(epsilon, 12)]
    : ["ρ", formatLoad];
}

/** The solvers in the order that they have within a cell, though a first cell may lack some. */
function solverOrder(comparisons: readonly Comparison[]): string[] {
  const names: string[] = [];
  for (const { values } of comparisons) {
    values.forEach(({ solver, k, r }, i) => {
      if (names.includes(solver)) return;
      const before = values[i - 1];
      names.splice(
        before?.k === k && before.r === r ? names.indexOf(before.solver) + 1 : 0,
        0,
        solver,
      );
    });
  }
  return names;
}

/**
 * What the marks in the tables mean, and a sentence for each solver that was left out, at some cells or at all.
 * @internal
 */
export function comparisonNotes(comparisons: readonly Comparison[]): string[] {
  const isMarked = comparisons.some(({ values }) =>
    values.some(({ outsideRange }) => outsideRange),
  );
  const reasons = new Map(
    comparisons.flatMap(({ skipped }) => skipped.map(({ solver, reason }) => [solver, reason])),
  );
  return [
    ...(isMarked ? [`${OUTSIDE} Outside the range of this solver: do not rely on it.`] : []),
    ...[...reasons].map(
      ([solver, reason]) => `Left out where it does not apply: ${solver} (${reason}).`,
    ),
  ];
}
