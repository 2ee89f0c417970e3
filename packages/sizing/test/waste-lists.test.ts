import { expectClose } from "@firstfit/testing";
import { wastedSpaceSolver } from "@firstfit/wasted-space";
import { expect, test } from "vitest";
import { summariseWaste } from "../src";

test.each([
  { rho: 0.995 },
  { rho: 0.2 },
  { rho: 97, processors: 100 },
  { rho: 250, processors: Infinity },
])("long lists by slot at %j equal solving each slot", (load) => {
  const waste = wastedSpaceSolver.solve(load);
  const { logOccupancy, logHighestSlotExceedance } = summariseWaste(waste, { lMax: 0, slots: 500 });
  for (let slot = 1; slot <= 500; slot += 7) {
    // A difference of logarithms is a relative error.
    const missed = Math.abs(logOccupancy[slot - 1] - waste.logOccupancy(slot));
    expect(missed, `occupancy of ${slot}`).toBeLessThan(2e-11);
    const exceedance = waste.highestSlot.logExceedance(slot);
    expectClose(logHighestSlotExceedance[slot], exceedance, 1e-12, `max S > ${slot}`);
  }
});
