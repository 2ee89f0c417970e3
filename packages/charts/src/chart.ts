import type { CsvRecord } from "@firstfit/model";

/** How a chart is to look. */
export interface Look {
  readonly width: number;
  readonly dark: boolean;
  /** Whether values show under the pointer at once, which needs a live page. */
  readonly interactive: boolean;
}

/** One swatch of a legend. */
export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
}

/** A chart, ready to be drawn at any size or saved as data. */
export interface Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly data: readonly CsvRecord[];
  /** For `renderChart`. `plot` holds Observable Plot's options, whose types would need @types/d3. */
  layout(look: Look): {
    readonly plot: object;
    /** Further plots, each drawn under the last. */
    readonly below?: readonly object[];
    readonly legend: readonly LegendEntry[];
  };
}

/** The label of a power of ten. */
export function powerLabel(exponent: number): string {
  return exponent >= -2 && exponent <= 4 ? String(Number(`1e${exponent}`)) : `1e${exponent}`;
}
