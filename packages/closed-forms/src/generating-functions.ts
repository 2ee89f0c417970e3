import {
  checkLoad,
  checkNumber,
  checkTable,
  type Load,
  type LoadInput,
  requireSupport,
  type Solution,
} from "@firstfit/model";

/** Within this |ρw| of the removable singularity at w = (1+ρ)y − 1 = 0, the Taylor series is used. */
const SERIES_RADIUS = 0.6;
const SERIES_TERMS = 90;
/** F(x,y) stops where its terms have fallen by this much, in their logarithm. */
const TAIL_DECAY = 50;

function checkPoint({ rho, processors }: Load, y: number): void {
  checkNumber(
    y,
    "y",
    "inside the radius of convergence, |y| < processors/ρ",
    (v) => Math.abs(v) * rho < processors,
  );
}

/** w = (1+ρ)y − 1, and log[(1+ρ)(1 − ρy)]. */
function shifted(load: Load, y: number): { w: number; gap: number; log: number } {
  requireSupport(
    "closed-form",
    load.processors === 1 ? { ok: true } : { ok: false, reason: "it is for one processor only" },
  );
  checkPoint(load, y);
  const gap = load.rho > 0.5 ? 1 - y + load.epsilon * y : 1 - load.rho * y;
  return { w: (1 + load.rho) * y - 1, gap, log: Math.log((1 + load.rho) * gap) };
}

function taylor(z: number, coefficient: (n: number) => number): number {
  let sum = 0;
  for (let n = SERIES_TERMS; n >= 0; n--) sum = coefficient(n) + z * sum;
  return sum;
}

/**
 * f₀(y) = Σ π(0,r) y^r for m = 1: Sohn–Knessl (4.11), and (4.13) near y = 1/(1+ρ).
 * @throws {BadInputError} unless |y| < 1/ρ.
 */
export function f0(input: LoadInput, y: number): number {
  const load = checkLoad(input);
  const { rho, epsilon } = load;
  const { w, log } = shifted(load, y);
  if (Math.abs(rho * w) > SERIES_RADIUS) return (epsilon * ((y - 1) * w - y * log)) / (w * w);
  return (epsilon / (1 + rho)) * (1 + rho * taylor(rho * w, (n) => 1 / (n + 1) + rho / (n + 2)));
}

/**
 * f₁(y) = Σ π(1,r) y^r for m = 1: Sohn–Knessl (4.12), and its Taylor series near y = 1/(1+ρ).
 * @throws {BadInputError} unless |y| < 1/ρ.
 */
export function f1(input: LoadInput, y: number): number {
  const load = checkLoad(input);
  const { rho, epsilon } = load;
  const { w, gap, log } = shifted(load, y);
  if (Math.abs(rho * w) > SERIES_RADIUS) return (epsilon / w) * ((rho * y) / gap + log / w);
  return epsilon * rho * taylor(rho * w, (n) => 1 + (rho * (n + 1)) / (n + 2));
}

/**
 * F(x,y) = Σ π(k,r) x^k y^r, summed from the table of any exact solution.
 * @example generatingFunction(solution, 0.5, 0.5) // (1 − ρ)/(1 − ρ/2)
 * @throws {BadInputError} outside the radius of convergence.
 * @throws {LimitError} so close to it that the table would be too large.
 */
export function generatingFunction(solution: Solution, x: number, y: number): number {
  const { m, rho, processors } = solution.model;
  checkNumber(x, "x", "a finite number", Number.isFinite);
  checkPoint(solution.model, y);
  // Row r weighs about as much as P(N = r) y^r.
  let rMax = 0;
  for (let fall = 0; fall < TAIL_DECAY; ) {
    checkTable(solution.model, ++rMax);
    fall += Math.max(0, -Math.log((rho * Math.abs(y)) / Math.min(rMax, processors)));
  }
  const table = solution.table(rMax);
  let sum = 0;
  for (let r = rMax; r >= 0; r--) {
    const row = table.subarray(r * (m + 1), (r + 1) * (m + 1));
    if (Math.abs(y) > 1 && row[m] === 0 && rho > 0) {
      checkNumber(y, "y", "at most 1 in size, since rows that matter here underflow", () => false);
    }
    sum = row.reduceRight((inner, p) => p + x * inner, 0) + y * sum;
  }
  return sum;
}
