/** Each unit of time serves for a span of at least this many of it. */
const FEWEST_UNITS = 3;
const TIME_UNITS = [
  { name: "Days", seconds: 86_400 },
  { name: "Hours", seconds: 3600 },
  { name: "Minutes", seconds: 60 },
  { name: "Seconds", seconds: 1 },
];

/** The unit for an axis that runs to so many seconds. */
export function unitFor(end: number) {
  return (
    TIME_UNITS.find(({ seconds }) => end >= FEWEST_UNITS * seconds) ??
    TIME_UNITS[TIME_UNITS.length - 1]
  );
}

/** The shortest unit of time in which so many a second come to at least one, so that an axis of rates has small numbers. */
export function unitForRate(perSecond: number) {
  return TIME_UNITS.findLast(({ seconds }) => perSecond * seconds >= 1) ?? TIME_UNITS[0];
}
