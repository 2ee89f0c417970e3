import { frame, type PlotOptions, text } from "@observablehq/plot";

/** A plot that has nothing to show, and says why. */
export function blankPlot(reason: string, width: number): PlotOptions {
  return {
    marks: [
      frame({ strokeOpacity: 0.2 }),
      text([reason], {
        frameAnchor: "middle",
        lineWidth: Math.max(8, (width - 130) / 14),
        lineHeight: 1.3,
      }),
    ],
  };
}
