import {
  BadInputError,
  checkNumber,
  checkPositive,
  checkProcessors,
  formatCount,
  LimitError,
  limits,
} from "@firstfit/model";
import { checkTarget } from "@firstfit/sizing";
import type { Trace } from "@firstfit/traces";
import type { PlanOptions } from "./plan";

/** Checked options, with their defaults. */
export type Settings = PlanOptions &
  Required<Pick<PlanOptions, "maxOverflow" | "growth" | "processors" | "tryProcessors">>;

/** @throws {BadInputError} for an option that is out of range, or does not suit the log or the other options. */
export function settingsOf(trace: Trace, options: PlanOptions): Settings {
  const { growth = [1, 1.5, 2], tryProcessors = [], utilisation, percentile } = options;
  const settings = {
    ...options,
    maxOverflow: checkTarget({ maxOverflow: options.maxOverflow ?? 0.01 }).bound,
    growth: [...new Set([growth].flat())].map((factor) => checkPositive(factor, "growth")),
    processors: checkProcessors(options.processors ?? 1),
    tryProcessors: [tryProcessors]
      .flat()
      .map((count) =>
        checkNumber(
          count,
          "tryProcessors",
          "a list of whole numbers, 1 or more",
          (c) => c >= 1 && Math.floor(c) === c,
        ),
      ),
  };
  if (utilisation !== undefined)
    checkNumber(
      utilisation,
      "utilisation",
      "a share of the time, above 0 and at most 1, such as 40%",
      (u) => u > 0 && u <= 1,
    );
  if (percentile !== undefined)
    checkNumber(
      percentile,
      "percentile",
      "above 0 and below 100, such as 99",
      (p) => p > 0 && p < 100,
    );
  for (const field of ["rate", "maxResponse"] as const)
    if (options[field] !== undefined) checkPositive(options[field], field);
  for (const field of ["primaryCost", "secondaryCost"] as const)
    if (options[field] !== undefined)
      checkNumber(
        options[field],
        field,
        "a finite number, 0 or more",
        (x) => x >= 0 && x < Infinity,
      );
  if (settings.growth.length * (1 + settings.tryProcessors.length) > limits.maxReplays) {
    throw new LimitError(
      `\`growth\` and \`tryProcessors\` make more forecasts than the limit of ${formatCount(limits.maxReplays)}. Give shorter lists.`,
      "growth",
    );
  }
  checkTogether(trace, settings);
  return settings;
}

function checkTogether({ held, arrivals, sizes }: Trace, settings: Settings): void {
  const has = (field: keyof Settings) => settings[field] !== undefined;
  for (const [field, needed] of [
    ["percentile", "maxResponse"],
    ["primaryCost", "secondaryCost"],
    ["secondaryCost", "primaryCost"],
  ] as const)
    if (has(field) && !has(needed))
      throw new BadInputError(`\`${field}\` needs \`${needed}\` as well.`, needed);

  if (!(arrivals[arrivals.length - 1] > 0))
    throw new BadInputError(
      "All the items of this log arrive at once, so it has no rate to grow. Give a longer log.",
    );
  if (!sizes.some((size) => size > 0))
    throw new BadInputError(
      "Every item of this log takes no time. Log the durations more finely, or name another column.",
    );
  if (has("utilisation") && settings.processors === Infinity)
    throw new BadInputError(
      "`utilisation` has no meaning with infinite `processors`. Give one of them.",
      "utilisation",
    );
  if (held && settings.processors === Infinity && settings.tryProcessors.length > 0)
    throw new BadInputError(
      "With infinite `processors`, the log does not show what an item needs of one, so `tryProcessors` cannot be forecast. Give the number that the server had.",
      "tryProcessors",
    );
  if (held && has("rate"))
    throw new BadInputError(
      "`rate` has no effect on recorded holding times. Leave it out, or name a `work` column.",
      "rate",
    );
  if (!held && has("rate") === has("utilisation")) {
    throw new BadInputError(
      `This log gives each item's work, but not how fast that is done. Give ${has("rate") ? "only " : ""}one of \`rate\`, the work units that one processor does in a second, and \`utilisation\`, how busy the processors were, such as 40%.`,
      "rate",
    );
  }
}
