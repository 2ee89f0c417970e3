import type { Chart } from "@firstfit/charts";
import { BadInputError } from "@firstfit/model";
import type { Command } from "commander";
import { replaceFile } from "./replace-file";

export interface PlotFlag {
  readonly plot?: string;
}

export function addPlotFlag(command: Command): Command {
  return command.option("--plot <file.svg>", "also draw a chart to this file", (file) => {
    if (/\.svg$/i.test(file)) return file;
    throw new BadInputError(
      `\`plot\` writes SVG, so its file name must end in .svg; received ${file}.`,
      "plot",
    );
  });
}

/** Saves a chart if one was asked for. Only then is any chart code loaded. */
export async function savePlot(
  { plot }: PlotFlag,
  draw: (charts: typeof import("@firstfit/charts")) => Chart,
): Promise<void> {
  if (plot === undefined) return;
  const [charts, { parseHTML }] = await Promise.all([
    import("@firstfit/charts"),
    import("linkedom/worker"),
  ]);
  const svg = charts.renderChart(
    draw(charts),
    parseHTML("<html></html>").document as unknown as Document,
  );
  replaceFile(plot, `${svg.outerHTML}\n`);
}
