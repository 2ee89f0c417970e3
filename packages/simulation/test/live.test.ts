import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { liveSlots } from "../src";

const itemsOf = (live) =>
  Array.from({ length: live.now().highestSlot }, (_, i) => live.itemIn(i + 1)).filter(Boolean);

test("between events, every item's work drains at one over their number", () => {
  const live = liveSlots({ m: 3, rho: 0.9 });
  while (live.now().items < 4) live.skip(1);
  const before = itemsOf(live);
  live.pass(1e-4);
  const after = itemsOf(live);
  expect([before.length, after.length]).toEqual([live.now().items, live.now().items]);
  after.forEach((item, i) => {
    expectClose(before[i].workLeft - item.workLeft, 1e-4 / before.length, 1e-6);
  });
});

test("time that passes in small steps brings arrivals at their rate", () => {
  const live = liveSlots({ m: 3, rho: 0.5 });
  const { arrivals } = live.now();
  for (let i = 0; i < 400_000; i++) live.pass(0.1);
  expectClose(live.now().arrivals - arrivals, 20_000, 0.03);
});

test("the averages cover the exact values from the start, and narrow as the run goes on", () => {
  const exact = reference("measures").find(({ m, rho }) => m === 3 && rho === 0.5).meanSecondary;
  const live = liveSlots({ m: 3, rho: 0.5 });
  const first = live.averages().estimates.meanSecondary;
  live.skip(3e6);
  const later = live.averages().estimates.meanSecondary;
  for (const { low, high } of [first, later])
    expect([low < exact, exact < high]).toEqual([true, true]);
  expect(later.high - later.low).toBeLessThan((first.high - first.low) / 2);
});

test("near capacity it starts among the items, and says that the run is too short", () => {
  const live = liveSlots({ m: 3, rho: 0.9999 });
  expectClose(live.now().items, 9999, 0.2);
  expect(live.averages().isLongEnough).toBe(false);
});
