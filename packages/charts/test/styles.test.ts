import { createModel } from "@firstfit/model";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import {
  comparisonCharts,
  comparisonFigure,
  marginalCharts,
  renderChart,
  sweepChart,
} from "../src";

const draw = (chart, look?) => renderChart(chart, parseHTML("<html></html>").document, look);
const model = createModel({ m: 3, rho: 0.5 });
const texts = (svg, label) =>
  [...svg.querySelectorAll(`[aria-label="${label}"] text`)].map((text) => text.textContent);
const lines = (svg) => [...svg.querySelectorAll('[aria-label="line"]')];
const row = (m, rho) => ({ m, rho, processors: 1, overflowProbability: rho ** m });

/** Solvers that are each off by a fixed share, where the truth is 1/r. */
function comparison(offs, ks = [3]) {
  const values = ks.flatMap((k) =>
    [10, 20].flatMap((r) =>
      Object.entries(offs).map(([solver, off]) => {
        const probability = (1 + off) / r;
        return {
          solver,
          k,
          r,
          probability,
          logProbability: Math.log(probability),
          relativeDifference: off,
        };
      }),
    ),
  );
  return { model, reference: "lattice", values };
}

test("no two of 36 curves share their colour and dashes", () => {
  const counts = (length) => Array.from({ length }, (_, i) => i + 1);
  const svg = draw(sweepChart(counts(40).flatMap((m) => counts(36).map((i) => row(m, i / 40)))));
  const styles = lines(svg).map((line) =>
    ["stroke", "stroke-dasharray"].map((name) => line.getAttribute(name)).join(),
  );
  expect(new Set(styles).size).toBe(36);
});

test("a curve runs from left to right, whatever the order of its rows", () => {
  const [line] = lines(draw(sweepChart([20, 1, 10, 5].map((m) => row(m, 0.5)))));
  const xs = [
    ...line
      .querySelector("path")
      .getAttribute("d")
      .matchAll(/[ML]([\d.]+)/g),
  ].map(([, x]) => Number(x));
  expect(xs.length).toBe(4);
  expect(xs).toEqual(xs.toSorted((a, b) => a - b));
});

test("a solver keeps its style whichever others are drawn", () => {
  const styleOfTail = (offs, chart) =>
    comparisonCharts(comparison(offs))
      [chart].layout({ width: 720 })
      .legend.find(({ label }) => label === "tail");
  expect(styleOfTail({ tail: 0.1 }, 1)).toEqual(
    styleOfTail({ mine: 0.3, lattice: 0, uniform: 0.2, tail: 0.1 }, 0),
  );
});

test("an exact solver is named, and does not stretch the axis of the differences", () => {
  const [, differences] = comparisonCharts(
    comparison({ lattice: 0, recurrence: 1e-15, tail: 0.1, uniform: 1e-3 }),
  );
  expect(texts(draw(differences), "y-axis tick label")).toEqual(["1e-3", "0.01", "0.1"]);
  expect(differences.subtitle).toMatch(/left out of the differences: recurrence/);
});

test("a figure has the values above the differences for each k, and marks what is negative", () => {
  const svg = draw(comparisonFigure([comparison({ lattice: 0, tail: -1.5 }, [1, 2])]));
  expect(texts(svg, "y-axis label")).toEqual([
    "π(k,r) at k = 1",
    "π(k,r) at k = 2",
    "Relative difference at k = 1",
    "Relative difference at k = 2",
  ]);
  expect(svg.textContent).toContain("negative, drawn at its size");
  expect(svg.textContent).toContain("tail: -0.05");
});

test("a law is drawn as bars, and a chart with nothing to show says why", () => {
  const law = [0.5, 0.3, 0.2].map((y, x) => ({ x, y }));
  const svg = draw(marginalCharts(model, law, law)[0]);
  expect([svg.querySelectorAll('[aria-label="rect"] rect').length, lines(svg).length]).toEqual([
    3, 0,
  ]);
  expect(draw(sweepChart([row(3, 0)])).textContent).toMatch(/Every value is 0/);
  expect(draw(sweepChart([{ ...row(3, 2), overflowProbability: null }])).textContent).toMatch(
    /No point/,
  );
});

test("a hidden series leaves the plot, and stays in the legend", () => {
  const svg = draw(sweepChart([1, 2, 3].flatMap((m) => [row(m, 0.5), row(m, 0.9)])), {
    hidden: ["ρ = 0.5"],
  });
  expect([lines(svg).length, svg.querySelectorAll("[data-series]").length]).toEqual([1, 2]);
});

test("a difference beyond the axis is circled, and keeps its true value", () => {
  const svgOf = (off) =>
    draw(comparisonCharts(comparison({ lattice: 0, tail: off, uniform: 0.1 }))[1]).textContent;
  expect(svgOf(1e15)).toMatch(/beyond the axis.*tail: 1e15/s);
  expect(svgOf(2)).not.toContain("beyond the axis");
});

test("values that grow by factors get a logarithmic axis", () => {
  const svg = draw(sweepChart([10, 20, 40, 80, 160].map((m) => row(m, 0.9))));
  expect(texts(svg, "x-axis tick label")).toEqual(["10", "20", "50", "100"]);
});

test("bars of nothing have no height", () => {
  const zeros = [0, 1].map((x) => ({ x, y: 0 }));
  const bars = draw(marginalCharts(model, zeros, zeros)[0]).querySelectorAll(
    '[aria-label="rect"] rect',
  );
  expect([...bars].map((bar) => bar.getAttribute("height"))).toEqual(["0", "0"]);
});
