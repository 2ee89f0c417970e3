import type { QuadratureNode } from "./gauss-legendre";

/** Past this value of the parameter, nodes are within 1e-22 of an end. */
const REACH = 3.5;

/**
 * The tanh-sinh rule on [0, 1], with `density` nodes to each unit of its parameter. It copes with
 * singularities at the ends. `rest` is 1 − x without cancellation.
 * @example tanhSinh(8).reduce((sum, { x, weight }) => sum + weight * Math.log(x), 0) // −1
 * @internal
 */
export function tanhSinh(density: number): (QuadratureNode & { readonly rest: number })[] {
  const half = Math.ceil(REACH * density);
  return Array.from({ length: 2 * half + 1 }, (_, i) => {
    const t = (i - half) / density;
    const odds = Math.exp(Math.PI * Math.sinh(t));
    const rest = 1 / (1 + odds);
    return {
      x: odds * rest,
      rest,
      weight: (Math.PI * Math.cosh(t) * odds * rest * rest) / density,
    };
  });
}
