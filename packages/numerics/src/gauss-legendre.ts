/** A point of a quadrature rule: the rule's value is Σ weight × f(x). @internal */
export interface QuadratureNode {
  readonly x: number;
  readonly weight: number;
}

/** Newton's method starts with two digits, and doubles them at each step. */
const NEWTON_STEPS = 5;

/**
 * The n-point Gauss–Legendre rule on [0, 1], in rising order. It is exact up to degree 2n − 1.
 * @example gaussLegendre(2).reduce((sum, { x, weight }) => sum + weight * x ** 3, 0) // 0.25
 * @internal
 */
export function gaussLegendre(n: number): QuadratureNode[] {
  return Array.from({ length: n }, (_, i) => {
    let z = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope = 0;
    for (let step = 0; step <= NEWTON_STEPS; step++) {
      let value = 1;
      let previous = 0;
      for (let j = 1; j <= n; j++) {
        const next = ((2 * j - 1) * z * value - (j - 1) * previous) / j;
        previous = value;
        value = next;
      }
      slope = (n * (previous - z * value)) / ((1 - z) * (1 + z));
      z -= value / slope;
    }
    return { x: (1 + z) / 2, weight: 1 / ((1 - z) * (1 + z) * slope * slope) };
  });
}
