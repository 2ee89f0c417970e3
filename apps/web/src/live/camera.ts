import type { Model } from "@firstfit/model";
import { type LiveSlots, liveSlots } from "@firstfit/simulation";
import { nextMiddle, placesFor } from "./window";

/** At the usual speed, about this many items arrive in a second. A light load is not sped up to match. */
const ARRIVALS_A_SECOND = 1.3;
const LIGHTEST_PACE = 0.6;
/** The picture opens on a moment with this many holes and a usual crowd, if one comes soon enough. */
const OPENING = { holes: 2, mostEvents: 5000 };
/** Any seed is a fair run. With this one, the first example's crowd thins and then grows within a minute. */
const SEED = 6;

let run: { model: Model; live: LiveSlots; middle: number } | undefined;

/** The live simulation, which runs in a worker of its own. */
export const camera = {
  startRun(model: Model): void {
    const live = liveSlots(model, { seed: SEED });
    const usual = live.averages().estimates.meanTotal.value;
    for (let events = 0; events < OPENING.mostEvents; events++) {
      const { items, highestSlot } = live.now();
      if (
        highestSlot - items >= OPENING.holes &&
        items >= usual &&
        items <= usual + 3 * Math.sqrt(usual) + 3
      )
        break;
      live.skip(1);
    }
    run = { model, live, middle: live.now().items };
  },

  /** Goes on for some seconds of the viewer's time, and then some events, and shows the slots. */
  frame({ seconds = 0, events = 0 }) {
    if (!run) throw new Error("The simulation has not been started.");
    const { model, live } = run;
    live.pass((seconds * ARRIVALS_A_SECOND) / Math.max(LIGHTEST_PACE, model.rho));
    live.skip(events);
    const now = live.now();
    run.middle = nextMiddle(run.middle, now.items);
    const places = placesFor(model.m, run.middle, model.m + (model.secondarySlots ?? Infinity));
    return {
      now,
      places: places.map((place) =>
        typeof place === "number" ? { slot: place, item: live.itemIn(place) } : place,
      ),
      averages: live.averages(),
    };
  },
};

export type Frame = ReturnType<typeof camera.frame>;
