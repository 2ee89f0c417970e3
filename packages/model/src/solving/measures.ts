/** The five figures that summarise π. N₁ and N₂ count occupied primary and secondary slots. */
export interface Measures {
  /** The share of arrivals that find every primary slot taken, lost ones too. Without bursts it is P(N₁ = m). */
  readonly overflowProbability: number;
  readonly meanPrimary: number;
  readonly meanSecondary: number;
  readonly varianceSecondary: number;
  /** P(N₂ = 0). */
  readonly noSecondaryProbability: number;
}

/** The names of the measures, in the order in which they are shown. */
export const measureNames: readonly (keyof Measures)[] = [
  "overflowProbability",
  "meanPrimary",
  "meanSecondary",
  "varianceSecondary",
  "noSecondaryProbability",
];

/**
 * A value for each measure, from its name.
 * @example mapMeasures((name) => name.length).meanPrimary // 11
 * @internal
 */
export function mapMeasures<Value>(
  value: (name: keyof Measures) => Value,
): Record<keyof Measures, Value> {
  const entries = measureNames.map((name) => [name, value(name)]);
  return Object.fromEntries(entries) as Record<keyof Measures, Value>;
}

/** The measures of a solution. Under a cap there is one more. */
export interface MeasuresWithLoss extends Measures {
  /** The share of arrivals that find every slot of both kinds taken, and are lost. */
  readonly lossProbability?: number;
}
