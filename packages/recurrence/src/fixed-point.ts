/** The number value × 2^exponent. */
export interface Binary {
  readonly value: bigint;
  readonly exponent: number;
}

/** x × 2^bits, which is exact if that is whole. */
export function toFixed(x: number, bits: number): bigint {
  let [whole, doublings] = [x, 0];
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return BigInt(whole) << BigInt(bits - doublings);
}

/** The bits in a number, to within three. */
function bitLength(value: bigint): number {
  return 4 * value.toString(16).length;
}

/** The same number with about `bits` bits. */
export function withBits({ value, exponent }: Binary, bits: number): Binary {
  const excess = bitLength(value) - bits;
  return { value: value >> BigInt(excess), exponent: exponent + excess };
}

/** The natural logarithm of a/b. */
export function logRatio(a: Binary, b: Binary = { value: 1n, exponent: 0 }): number {
  const [top, bottom] = [withBits(a, 64), withBits(b, 64)];
  return (
    Math.log(Number(top.value) / Number(bottom.value)) + (top.exponent - bottom.exponent) * Math.LN2
  );
}

/** Σ coefficient × term, at the exponent of the first term. */
export function combine(coefficients: readonly bigint[], terms: readonly Binary[]): Binary {
  const { exponent } = terms[0];
  const value = coefficients.reduce(
    (sum, coefficient, i) =>
      sum + ((coefficient * terms[i].value) << BigInt(terms[i].exponent - exponent)),
    0n,
  );
  return { value, exponent };
}

/** The number over a whole divisor, at the same exponent. */
export function divided({ value, exponent }: Binary, divisor: number): Binary {
  return { value: value / BigInt(divisor), exponent };
}
