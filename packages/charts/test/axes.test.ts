import { createModel } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { heatMap, renderChart } from "../src";
import { lineChart } from "../src/line-chart";

const draw = (chart) => renderChart(chart, parseHTML("<html></html>").document);

function curve(points, log) {
  const [x, y] = ["x", "y"].map((label) => ({ label, log }));
  const series = points.map(([x, y]) => ({ series: "a", x, y }));
  return draw(lineChart({ title: "", subtitle: "", x, y, points: series }));
}

/** Where each label of an axis stands along it, in pixels from the left or from the top. */
function tickPlaces(svg, axis) {
  const labels = svg.querySelectorAll(`[aria-label="${axis}-axis tick label"] text`);
  const place = (label) => label.getAttribute("transform").match(/[\d.]+/g)[axis === "x" ? 0 : 1];
  return new Map([...labels].map((label) => [label.textContent, Number(place(label))]));
}

test("on logarithmic axes the greater value is higher or further right, at its own label", () => {
  const svg = curve(
    [
      [1, 0.1],
      [1000, 1e-5],
    ],
    true,
  );
  const [first, second] = [...svg.querySelectorAll("circle")].map((dot) =>
    ["cx", "cy"].map((name) => Number(dot.getAttribute(name))),
  );
  expect(first[0]).toBeLessThan(second[0]);
  expect(first[1]).toBeLessThan(second[1]);
  expectClose(first[1], tickPlaces(svg, "y").get("0.1"), 1e-3);
  expectClose(second[1], tickPlaces(svg, "y").get("1e-5"), 1e-3);
  expectClose(second[0], tickPlaces(svg, "x").get("1000"), 1e-3);
});

test.each([
  [3, 3, ["3"]],
  [1, 3, ["1", "2", "3"]],
  [1, 33, ["5", "10", "15", "20", "25", "30"]],
])("counts from %d to %d get whole, round ticks", (from, to, labels) => {
  const points = [from, to].map((x) => [x, 1]);
  expect([...tickPlaces(curve(points, false), "x").keys()]).toEqual(labels);
});

test("a heat map's legend runs up by decades to its likeliest cell, even among very many", () => {
  const cells = Array.from({ length: 200_000 }, (_, r) => ({
    k: r % 2,
    r,
    logProbability: -1 - r,
  }));
  const { legend } = heatMap(createModel({ m: 1, rho: 0.5 }), cells).layout({ width: 720 });
  expect(legend.map(({ label }) => label).join()).toBe("≤ 1e-10,1e-8,1e-6,1e-4,0.01,1");
});
