import {
  BadInputError,
  type CellShare,
  cellSolution,
  defineSolver,
  describeValue,
  type Model,
  type ModelInput,
  oneProcessor,
  type Solution,
  type SolveOptions,
  type Solver,
} from "@firstfit/model";
import type { Form } from "./form";
import { alternatingSeries } from "./forms/alternating-series";
import { doubleIntegrals } from "./forms/double-integrals";
import { doubleSeries } from "./forms/double-series";
import { finiteSum } from "./forms/finite-sum";
import { positiveSeries } from "./forms/positive-series";
import { powerIntegrals } from "./forms/power-integrals";
import { ratioIntegrals } from "./forms/ratio-integrals";

/** The first for each m is its stable default. */
const FORMS = [
  positiveSeries,
  powerIntegrals,
  ratioIntegrals,
  alternatingSeries,
  finiteSum,
  doubleIntegrals,
  doubleSeries,
];
/** A line needs its neighbours' cells again, and a double integral is worth keeping that long. */
const CELLS_KEPT = 256;

/** The options of `closed-form`. */
export interface ClosedFormOptions extends SolveOptions {
  /** The number of an equation in Sohn and Knessl, such as "4.15". The default is the stable form. */
  readonly form?: string;
}

/**
 * The explicit solutions for m = 1 and 2.
 * @example closedFormSolver.solve({ m: 1, rho: 0.5 }, { form: "4.21" }).probability(1, 0) // 0.5 * Math.log(1.5)
 * @throws {UnsupportedError} for another m, or where a cancelling form cannot keep its digits.
 */
export const closedFormSolver: Solver<ModelInput, Solution, ClosedFormOptions> = defineSolver({
  name: "closed-form",
  kind: "exact",
  description: "The paper's series and integrals. One processor, m = 1 or 2.",
  options: [
    {
      name: "form",
      type: "string",
      description: "a closed form, by its equation number in the paper, such as 4.15",
    },
  ],
  supports: (model) => oneProcessor(model, 1, 2),
  solve(model, options = {}) {
    const kept = new Map<string, CellShare>();
    const solution = cellSolution(closedFormSolver, model, options, { share });
    const form = chooseForm(model, options.form);

    function share(k: number, r: number): CellShare {
      const key = `${k} ${r}`;
      const direct = k < model.m ? r > 0 : form.givesLastColumn;
      const cell = kept.get(key) ?? (direct ? form.share(model, k, r) : restOfLine(k, r));
      if (kept.size === CELLS_KEPT) kept.clear();
      kept.set(key, cell);
      return cell;
    }

    /**
     * The shares of a line add up to 1, by (2.9) and (2.10); at m = 1 that is (4.18). The cell is
     * the largest on its line, so little cancels.
     */
    function restOfLine(k: number, r: number): CellShare {
      const others = Array.from({ length: k }, (_, j) => share(j, k + r - j));
      const taken = others.reduce((sum, cell) => sum + Math.exp(cell.logShare), 0);
      const error = others.reduce((sum, cell) => sum + cell.error * Math.exp(cell.logShare), 0);
      return { logShare: Math.log1p(-taken), error: error / (1 - taken) };
    }
    return solution;
  },
});

function chooseForm({ m }: Model, name: string | undefined): Form {
  const forms = FORMS.filter((form) => form.m === m);
  const form = forms.find(({ equations }) => name === undefined || equations.includes(name));
  if (form) return form;
  const names = forms.flatMap(({ equations }) => equations).join(", ");
  throw new BadInputError(
    `For m = ${m}, \`form\` must be one of ${names}; received ${describeValue(name)}.`,
    "form",
  );
}
