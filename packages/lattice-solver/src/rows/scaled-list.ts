import type { Scaled } from "@firstfit/numerics";

/** Scaled numbers, packed: as objects, those of a long row would keep the garbage collector busy. */
export class ScaledList {
  private readonly parts: Float64Array;

  constructor(length: number) {
    this.parts = new Float64Array(2 * length);
  }

  at(i: number): Scaled {
    return { mantissa: this.parts[2 * i], exponent: this.parts[2 * i + 1] };
  }

  set(i: number, { mantissa, exponent }: Scaled): void {
    this.parts[2 * i] = mantissa;
    this.parts[2 * i + 1] = exponent;
  }
}
