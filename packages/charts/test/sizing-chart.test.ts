import { createModel } from "@firstfit/model";
import { expect, test } from "vitest";
import { sizingChart } from "../src";

test("a rough size is not drawn as exact", () => {
  const model = createModel({ m: 57_995, rho: 0.6 });
  const curve = [0, 57_995].map((x) => ({ x, y: x ? 0.01 : 1 }));
  const drawn = (error) => JSON.stringify(sizingChart(model, "Overflow", 0.01, curve, error));
  expect(drawn(1e-13)).toMatch(/Exact.*m = 57995/);
  expect(drawn(0.009)).toMatch(/Approximate.*m ≈ 58000/);
  expect(drawn(0.009)).not.toMatch(/Exact/);
});
