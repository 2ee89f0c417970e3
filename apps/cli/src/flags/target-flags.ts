import { BadInputError, describeValue, parseNumber, parseTime } from "@firstfit/model";
import type { Command } from "commander";
import { numberFlag, parsedFlag } from "./number-flag";

export interface ResponseFlags {
  /** In seconds if the load has a unit of time, and else in mean service times. */
  readonly maxResponse?: number;
  /** Out of 100, such as 99.9. Without it, `maxResponse` is for the mean. */
  readonly percentile?: number;
}

/** Reads 99, 99% or p99 as 99. */
function parsePercentile(text: string, field: string): number {
  const value = parseNumber(text.trim().replace(/^p(?=\d)|\s*%$/gi, ""), field);
  // Under 1, it is far more likely to be a share, such as 0.99, than a percentile.
  if (value >= 1 && value < 100) return value;
  throw new BadInputError(
    `\`${field}\` must be at least 1 and below 100, such as 99 or 99.9; received ${describeValue(text)}.`,
    field,
  );
}

export function addResponseFlags(command: Command): Command {
  return command
    .addOption(
      parsedFlag(
        "--max-response <time>",
        "find the fewest processors that keep the response time under this, such as 200ms",
        parseTime,
      ),
    )
    .addOption(
      parsedFlag(
        "--percentile <number>",
        "the percentile that --max-response is for, such as 99 (default: the mean)",
        parsePercentile,
      ),
    );
}

export function addCostFlags(command: Command): Command {
  return command
    .addOption(
      numberFlag(
        "--primary-cost <price>",
        "find the cheapest m, if a primary slot costs this all the time, used or not",
      ),
    )
    .addOption(
      numberFlag(
        "--secondary-cost <price>",
        "and a secondary slot costs this while it is in use, in the same unit",
      ),
    );
}
