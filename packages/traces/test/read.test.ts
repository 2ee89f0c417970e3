import { expect, test } from "vitest";
import { readTrace } from "../src";

test("rows are put in order of arrival, which is counted from the first", () => {
  const { arrivals, sizes } = readTrace("arrival,work\n7,1\n5,2");
  expect([...arrivals, ...sizes]).toEqual([0, 2, 2, 1]);
});
