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
import { alternatingSeries, doubleSeries, finiteSum } from "./cancelling-series";
import type { Form } from "./form";
import { doubleIntegrals, powerIntegrals, ratioIntegrals } from "./integrals";
import { positiveSeries } from "./series";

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

export interface ClosedFormOptions extends SolveOptions {
  /** The number of an equation in Sohn and Knessl, such as "4.15". The default is the stable form. */
  readonly form?: string;
}

/**
 * The explicit solutions for m = 1 and 2.
 * @example closedFormSolver.solve(createModel({ m: 1, rho: 0.5 }), { form: "4.20" }).probability(0, 7)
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

    /** (2.10). The cell is the largest on its line, so little cancels. */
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
