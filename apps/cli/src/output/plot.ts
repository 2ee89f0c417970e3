import type { Chart } from "@firstfit/charts";
import { BadInputError } from "@firstfit/model";
import { reportHtml } from "@firstfit/reports";
import type { Command } from "commander";
import type { FormatFlag } from "../flags/output-flags";
import { replaceFile } from "./replace-file";
import { writeOutput } from "./streams";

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

/** The chart code, which is loaded only when something is to be drawn. */
export async function loadCharts() {
  const [charts, { parseHTML }] = await Promise.all([
    import("@firstfit/charts"),
    import("linkedom/worker"),
  ]);
  const document = parseHTML("<html></html>").document as unknown as Document;
  return { charts, toSvg: (chart: Chart) => charts.renderChart(chart, document).outerHTML };
}

/** Saves a chart if one was asked for, and adds it to the report if there is one. */
export async function savePlot(
  { plot, report }: PlotFlag & Pick<FormatFlag, "report">,
  draw: (charts: typeof import("@firstfit/charts")) => Chart,
): Promise<void> {
  if (plot === undefined) return;
  const { charts, toSvg } = await loadCharts();
  const svg = toSvg(draw(charts));
  replaceFile(plot, `${svg}\n`);
  if (report) writeOutput(reportHtml({ svg }));
}
