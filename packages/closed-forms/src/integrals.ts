import { type CellShare, logUtilisation } from "@firstfit/model";
import { tanhSinh } from "@firstfit/numerics";
import { type Form, SUM_ROUNDING } from "./form";

/** The integrands fall at least like exp(−r s / 2), so s stops at this over r. */
const CUT = 100;
/** Two densities of nodes, whose difference measures the error. */
const DENSITIES = [28, 22];

interface Node {
  readonly s: number;
  /** log(1 − s). */
  readonly logRest: number;
  readonly weight: number;
}

function integrate(
  r: number,
  logFactor: number,
  sum: (nodes: readonly Node[]) => number,
): CellShare {
  const length = Math.min(1, CUT / r);
  const [fine, coarse] = DENSITIES.map((density) =>
    sum(
      tanhSinh(density).map(({ x, rest, weight }) => ({
        s: length * x,
        logRest: length === 1 && rest < x ? Math.log(rest) : Math.log1p(-length * x),
        weight: length * weight,
      })),
    ),
  );
  const rounding = SUM_ROUNDING + Number.EPSILON * Math.abs(logFactor);
  return { logShare: logFactor + Math.log(fine), error: Math.abs(coarse / fine - 1) + rounding };
}

const total = (nodes: readonly Node[], f: (node: Node) => number) =>
  nodes.reduce((sum, node) => sum + node.weight * f(node), 0);

/** (4.20) and (4.21), with u = 1 − s. */
export const powerIntegrals: Form = {
  m: 1,
  equations: ["4.20", "4.21"],
  givesLastColumn: true,
  share: (model, k, r) =>
    integrate(r, k === 0 ? logUtilisation(model) : Math.log1p(r), (nodes) =>
      total(nodes, ({ s, logRest }) => Math.exp(r * logRest) / (1 + model.rho * s) ** (2 - k)),
    ),
};

/** (3.1) and (4.24), with u = 1 + ρ(1 − s), and the large powers cancelled by hand. */
export const ratioIntegrals: Form = {
  m: 1,
  equations: ["3.1", "4.24"],
  givesLastColumn: true,
  share: (model, k, r) =>
    integrate(r, k === 0 ? logUtilisation(model) - Math.log1p(model.rho) : Math.log1p(r), (nodes) =>
      total(nodes, ({ s }) => {
        const u = 1 + model.rho * (1 - s);
        return (r === 0 ? 1 : Math.exp(r * Math.log1p(-s / u))) / u ** k;
      }),
    ),
};

/** (3.2) and (3.3), with (1 + ρ)^r moved inside, where it cancels against the denominator. */
export const doubleIntegrals: Form = {
  m: 2,
  equations: ["3.2", "3.3"],
  givesLastColumn: false,
  share(model, k, r) {
    const { rho } = model;
    const q = rho / (1 + rho);
    const a = q / (1 + rho);
    const logFactor =
      (2 - k) * logUtilisation(model) + Math.log((r + k) * (r + 1)) - 4 * Math.log1p(rho);
    return integrate(r, logFactor, (nodes) =>
      total(nodes, (u) =>
        total(nodes, (t) => {
          const z = u.s + t.s - u.s * t.s;
          const powers =
            (r - 1) * u.logRest + (r - a) * t.logRest - (r + 2 + k) * Math.log1p(-q * z);
          return (
            u.s *
            u.s *
            Math.exp(q * q * t.s * (1 - u.s) + powers) *
            (k === 0 ? 1 : r - 2 * rho * (1 - z))
          );
        }),
      ),
    );
  },
};
