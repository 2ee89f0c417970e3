/** An exponent moves in steps of this many bits, so that those of neighbours are nearly always equal. */
const STEP = 256;
const [UP, DOWN] = [2 ** STEP, 2 ** -STEP];

/** 2^−gap, for a gap between exponents. Past two steps, the smaller number is lost in rounding. */
const lowering = (gap: number) => (gap === STEP ? DOWN : gap === 2 * STEP ? DOWN * DOWN : 0);

/**
 * A function of ρ that is 0 or positive, at ρ = 1: its value, mantissa × 2^exponent, and the derivative of its
 * logarithm. It is changed in place, since a sweep does that tens of millions of times.
 */
export class SlopedSum {
  // A field that starts as undefined would box every number that is stored in it.
  mantissa = 0;
  exponent = 0;
  slope = 0;

  constructor(value = 0) {
    this.mantissa = value;
  }

  /** Multiplies by a factor of moderate size, whose logarithm has the given slope. */
  multiply(factor: number, slope: number): void {
    this.mantissa *= factor;
    this.slope += slope;
    this.normalise();
  }

  /** Adds another, times such a factor. */
  add(other: SlopedSum, factor: number, slope: number): void {
    let term = other.mantissa * factor;
    if (term === 0) return;
    if (this.mantissa === 0) {
      this.exponent = other.exponent;
      this.slope = 0;
    } else if (other.exponent > this.exponent) {
      this.mantissa *= lowering(other.exponent - this.exponent);
      this.exponent = other.exponent;
    } else if (other.exponent < this.exponent) term *= lowering(this.exponent - other.exponent);
    this.mantissa += term;
    this.slope += (other.slope + slope - this.slope) * (term / this.mantissa);
    this.normalise();
  }

  private normalise(): void {
    if (this.mantissa === 0 || (this.mantissa > DOWN && this.mantissa < UP)) return;
    const isSmall = this.mantissa < 1;
    this.mantissa *= isSmall ? UP : DOWN;
    this.exponent += isSmall ? -STEP : STEP;
  }
}
