import { counted, formatEstimate, measureLabels } from "@firstfit/model";
import type { CapSizing } from "@firstfit/sizing";
import { shareText } from "./share";
import type { Table } from "./table";

/**
 * The answer to the question of a cap.
 * @example capSentence(leastSecondarySlots({ m: 5, rho: 0.9 }, { maxLoss: 0.01 })) // "It takes 18 secondary slots…"
 */
export function capSentence({ m, secondarySlots, target }: CapSizing): string {
  const all = `${counted(m + secondarySlots, "slot")} in all`;
  return `It takes ${counted(secondarySlots, "secondary slot")}, or ${all}, to keep the loss probability at or under ${shareText(target.bound)}.`;
}

/**
 * The loss at the answer, and with one secondary slot fewer.
 * @example capTable(leastSecondarySlots({ m: 5, rho: 0.9 }, { maxLoss: 0.01 })).rows[0][0] // "With 18"
 * @internal
 */
export function capTable(sizing: CapSizing): Table {
  const row = (loss: NonNullable<CapSizing["previous"]>, verdict: string) => [
    `With ${loss.secondarySlots}`,
    formatEstimate(loss.lossProbability, loss.logLossProbability, sizing.relativeError),
    verdict,
  ];
  return {
    caption: "Around the answer",
    headings: ["Secondary slots", measureLabels.lossProbability, "Verdict"],
    rows: [
      row(sizing, "meets the target"),
      ...(sizing.previous ? [row(sizing.previous, "misses it")] : []),
    ],
  };
}

/**
 * What ignoring the bursts would have advised.
 * @example capNotes(leastSecondarySlots({ m: 5, rho: 0.9 }, { maxLoss: 0.01 })) // []
 * @internal
 */
export function capNotes({ poisson }: CapSizing): string[] {
  return poisson
    ? [
        `Poisson arrivals at the same mean rate would need ${counted(poisson.secondarySlots, "secondary slot")}.`,
      ]
    : [];
}
