import { createModel, csvLines } from "@firstfit/model";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { comparisonCharts, cycleChart, heatMap, renderChart, responseChart } from "../src";

const model = createModel({ m: 1, rho: 0.5 });
const draw = (chart) => renderChart(chart, parseHTML("<html></html>").document).outerHTML;

test("a heat map has its title and axes, and shows a tiny value from its logarithm", () => {
  const svg = draw(
    heatMap(model, [
      { k: 0, r: 0, logProbability: -1 },
      { k: 0, r: 1, logProbability: -2 },
      { k: 1, r: 0, logProbability: Math.log(3.1) - 4512 * Math.LN10 },
    ]),
  );
  for (const text of ["Chance of each state", "Secondary slots in use", "π(1, 0) = 3.1e-4512"])
    expect(svg).toContain(text);
});

test("a solver's name stays text in SVG and CSV", () => {
  const value = {
    solver: "=<script>&",
    k: 0,
    r: 1,
    probability: 0.1,
    logProbability: Math.log(0.1),
    relativeDifference: 0,
  };
  const [chart] = comparisonCharts({ model, reference: "lattice", values: [value] });
  expect(draw(chart)).toContain("=&lt;script&gt;&amp;");
  expect(draw(chart)).not.toContain("<script>");
  expect([...csvLines(chart.data)][1]).toMatch(/^'=/);
});

test("a target far above the answer leaves the rest of the curve in the chart", () => {
  const curve = [1, 2, 3].map((x) => ({ x, y: 1 + 1 / x }));
  const { data } = responseChart(model, { bound: 1e9, percentile: null }, curve);
  expect(JSON.stringify(data)).toContain("1.5");
});

test("a day's arrivals are drawn in the unit of their mean rate", () => {
  const load = createModel({ m: 0, arrivalRate: 1200, meanService: 1e-4 });
  const step = { from: 0, to: 86_400, arrivalRate: 1200, meanInUse: 1, overflowProbability: 0 };
  const chart = cycleChart({ m: 3, maxOverflow: 0.01, period: 86_400, load, curve: [step] });
  expect(draw(chart)).toMatch(/Arrivals per second/);
});
