import { formatNumber, formatTiny, type Measures } from "@firstfit/model";

export const measureLabels: Record<keyof Measures | "meanTotal" | "meanWaste", string> = {
  overflowProbability: "Overflow probability",
  meanPrimary: "Mean primary slots in use",
  meanSecondary: "Mean secondary slots in use",
  varianceSecondary: "Variance of secondary slots in use",
  noSecondaryProbability: "Chance that no secondary slot is in use",
  meanTotal: "Mean slots in use",
  meanWaste: "Mean wasted slots",
};

/** A measure to six digits, or to more where six would round a probability up to certainty. */
export function formatMeasure(value: number, log: number): string {
  const text = formatTiny(value, log);
  return text === "1" && value < 1 ? formatNumber(value, 13) : text;
}
