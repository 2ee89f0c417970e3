import { readTrace } from "../src";

/** A trace's items as pairs of an arrival and a size. */
export function items(content, options = {}) {
  const { arrivals, sizes } = readTrace(content, options);
  return Array.from(arrivals, (time, i) => [time, sizes[i]]);
}

/** The seconds from the first of two times in a column to the second. */
export function gap(first, second, options = {}) {
  const [one, other] = items(`time\twork\n${first}\t0\n${second}\t1`, options);
  return one[1] === 0 ? other[0] : -other[0];
}

export const warnings = (content, options = {}) => readTrace(content, options).warnings.join("\n");
