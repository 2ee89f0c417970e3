import fc from "fast-check";
import { expect, test } from "vitest";
import { PLACES, placesFor } from "../src/live/window";

test("the picture accounts for each slot in turn, and has the crowd's end and the edge at m", () => {
  const count = fc.oneof(fc.nat(120), fc.nat(1e5));
  fc.assert(
    fc.property(count, count, fc.oneof(count, fc.constant(Infinity)), (m, items, cap) => {
      const crowd = Math.min(items, m + cap);
      const places = placesFor(m, crowd, m + cap);
      let next = 1;
      for (const place of places) {
        expect(place.from ?? place).toBe(next);
        next = (place.to ?? place) + 1;
      }
      expect(places.length).toBeLessThanOrEqual(PLACES);
      for (const slot of [m, m + 1, crowd].filter((each) => each >= 1 && each <= m + cap))
        expect(places).toContain(slot);
    }),
  );
});
