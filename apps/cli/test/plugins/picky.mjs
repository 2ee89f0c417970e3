// It has its own copy of the model package, as an installed plug-in does, and declines row 2 by throwing.
import { cellSolution, oneProcessor, requireSupport } from "@firstfit/model";

const solver = {
  name: "picky",
  kind: "exact",
  supports: (model) => oneProcessor(model, 0, 0),
  solve: (model, options = {}) =>
    cellSolution(solver, model, options, {
      share(_, r) {
        requireSupport("picky", r === 2 ? { ok: false, reason: "r is 2" } : { ok: true });
        return { logShare: 0, error: 0 };
      },
    }),
};
export default solver;
