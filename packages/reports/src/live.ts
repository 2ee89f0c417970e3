import {
  counted,
  formatCount,
  formatNumber,
  formatPercent,
  formatTiny,
  knownDigits,
  measureLabels,
} from "@firstfit/model";
import type { Interval, LiveSlots } from "@firstfit/simulation";
import type { Prediction } from "@firstfit/sizing";
import type { Table } from "./table";

/** As many of the exact values as are known, with their logarithms. */
type Exact = Partial<Prediction["logs"]> & { readonly logs: Partial<Prediction["logs"]> };

const AVERAGED = ["overflowProbability", "lossProbability", "meanSecondary", "meanWaste"] as const;
const DIGITS = 5;

/**
 * A simulated value and its interval, to the first digit that is in doubt.
 * @example describeInterval({ value: 0.51234, low: 0.5, high: 0.5246 }) // ["0.51", "0.5 to 0.52"]
 * @internal
 */
export function describeInterval({
  value,
  low,
  high,
}: Interval): [value: string, interval: string] {
  if (value === 0) return ["never seen", `under ${formatNumber(high, 2)}`];
  const digits = Math.min(DIGITS, knownDigits((high - low) / (2 * value), DIGITS) + 1);
  return [
    formatNumber(value, digits),
    `${formatNumber(low, digits)} to ${formatNumber(high, digits)}`,
  ];
}

/**
 * The slots at one moment, and how fast each item is served.
 * @example liveSentences({ items: 4, highestSlot: 6, speed: 0.25, arrivals: 9, losses: 0 })[0] // "4 items, 2 holes."
 * @internal
 */
export function liveSentences({
  items,
  highestSlot,
  speed,
}: ReturnType<LiveSlots["now"]>): [state: string, sharing: string] {
  const sharing =
    speed < 1
      ? `Each item runs at ${formatPercent(speed, 2)} of full speed.`
      : "Each item runs at full speed.";
  return [
    `${counted(items, "item")}, ${counted(highestSlot - items, "hole")}.`,
    items === 0 ? "Nothing is being served." : sharing,
  ];
}

/**
 * The averages of a run beside the exact values, as far as those are known.
 * @example averagesTable(liveSlots(model).averages(), predict(model)).rows[0][3] // "0.5414"
 * @internal
 */
export function averagesTable(
  { events, isLongEnough, estimates }: ReturnType<LiveSlots["averages"]>,
  exact?: Exact,
): Table {
  const rows = AVERAGED.flatMap((name) => {
    const estimate = estimates[name];
    if (!estimate) return [];
    const [value, interval] = describeInterval(estimate);
    const truth = exact?.[name];
    const known =
      typeof truth === "number" ? formatTiny(truth, exact?.logs[name] ?? Math.log(truth), 4) : "-";
    return [[measureLabels[name], value, isLongEnough ? interval : "too early", known]];
  });
  const tooShort = isLongEnough ? "" : ", too few for the long run at this load";
  return {
    caption: `This run, after ${formatCount(events)} events${tooShort}`,
    headings: ["Average", "So far", "95% interval", "Exact"],
    rows,
  };
}
