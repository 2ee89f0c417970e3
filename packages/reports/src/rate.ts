import { formatNumber } from "@firstfit/model";

/** A rate is told for the shortest of these in which an item arrives. */
const PERIODS = [
  { name: "a second", seconds: 1 },
  { name: "a minute", seconds: 60 },
  { name: "an hour", seconds: 3600 },
  { name: "a day", seconds: 86_400 },
];

/** A rate as it reads in a sentence, such as "41.8 a minute". */
export function rateInWords(
  perSecond: number,
  format = (count: number) => formatNumber(count, 3),
): string {
  const period =
    PERIODS.find(({ seconds }) => perSecond * seconds >= 1) ?? PERIODS[PERIODS.length - 1];
  return `${format(perSecond * period.seconds)} ${period.name}`;
}
