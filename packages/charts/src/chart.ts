import type { CsvRecord } from "@firstfit/model";

/** How a chart is to look. */
export interface Look {
  readonly width: number;
  readonly dark: boolean;
  /** Whether values show under the pointer at once, which needs a live page. Each point has its value as a `title` either way. */
  readonly interactive: boolean;
  /** Series to leave out. They stay in the legend, faded. */
  readonly hidden?: readonly string[];
}

/** One swatch of a legend. */
export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  /** A curve has its dashes and its marker too. Without them the swatch is a square. */
  readonly dash?: string;
  readonly symbol?: string;
  /** Whether it stands for a series that can be hidden. */
  readonly isSeries?: boolean;
}

/** A chart, ready to be drawn at any size or saved as data. */
export interface Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly data: readonly CsvRecord[];
  /** For `renderChart`. `plot` holds Observable Plot's options, whose types would need @types/d3. */
  layout(look: Look): {
    readonly plot: object;
    /** Further plots, in rows of `columns` after the first, which is 1 by default. Null leaves a gap. */
    readonly more?: readonly (object | null)[];
    readonly columns?: number;
    readonly legend: readonly LegendEntry[];
  };
}
