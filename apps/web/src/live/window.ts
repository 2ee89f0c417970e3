/** The picture has this many places, each for a slot or for a stretch of slots that is left out. */
export const PLACES = 60;
/** It shows this many slots on each side of the edge between the two kinds. */
const AROUND_EDGE = 8;
/** The window moves once the number of items is further than this from its middle. */
const SLACK = 14;

/** A slot by its number, or the slots `from` and `to` between two that are shown. */
export type Place = number | { readonly from: number; readonly to: number };

/** The middle of the window on the crowd. It stays put until the crowd has moved well away. */
export function nextMiddle(middle: number, items: number): number {
  return Math.abs(items - middle) > SLACK ? items : middle;
}

/**
 * The slots to show: those where the crowd ends, and those around the edge at m.
 * @param last The highest slot that there is, which may be infinite.
 */
export function placesFor(m: number, middle: number, last: number): Place[] {
  const half = (PLACES - 2 - 2 * AROUND_EDGE) / 2;
  const wanted = [
    [m - AROUND_EDGE + 1, m + AROUND_EDGE],
    [Math.max(1, middle - half + 1), Math.max(2 * half, middle + half)],
  ].sort(([a], [b]) => a - b);
  const places: Place[] = [];
  let next = 1;
  function showUpTo(slot: number): void {
    for (; next <= Math.min(slot, last) && places.length < PLACES; next++) places.push(next);
  }
  if (Math.max(wanted[0][1], wanted[1][1]) > PLACES && last > PLACES) {
    for (const [from, to] of wanted) {
      if (from > next + 1) {
        places.push({ from: next, to: from - 1 });
        next = from;
      }
      showUpTo(to);
    }
  }
  showUpTo(Infinity);
  return places;
}
