import { formatNumber, formatPercent, parseNumber, requireUnitOfTime } from "@firstfit/model";
import type { Command, OptionValues } from "commander";
import { withFlags } from "../failure";
import { warn } from "../output/streams";
import { typedText } from "./number-flag";

/** These are in seconds if the load has a unit of time, and else in mean service times. */
const TIMES = ["meanDelay", "burstLength", "lasting", "at", "maxResponse"];
/** A relative change that shows in the six digits of a table. */
const TELLING_SHIFT = 1e-7;

/**
 * Looks at flags that are each sound, for what they may not mean together.
 * @throws {BadInputError} for a time with a unit, where nothing says how long a service takes.
 */
export function doubtFlags(command: Command): void {
  const values = command.opts();
  // A command that takes no load reads a log, whose times are in seconds.
  if (command.options.some((option) => option.attributeName() === "meanService"))
    for (const field of TIMES) requireUnitOfTime(typedText(field) ?? "", field, values);
  for (const doubt of [percentageDoubt(values), roundingDoubt(values)])
    if (doubt) warn(withFlags(doubt, command));
}

function percentageDoubt({ processors, speeds }: OptionValues): string | undefined {
  const percentage = /[^,:]*%/.exec(
    typedText("rho")?.replace(/^(\d+),(\d+ ?%)$/, "$1.$2") ?? "",
  )?.[0];
  const count = [processors].flat().find((each) => each > 1 && each < Infinity);
  const top = speeds?.at(-1) ?? 1;
  if (!percentage || (!count && top === 1)) return undefined;
  const rho = parseNumber(percentage, "rho");
  if (!count)
    return `\`rho\` ${percentage} is a load of ${formatNumber(rho)}, which is ${formatPercent(rho / top)} of the top speed. If ${percentage} of it is meant, write \`utilisation\` ${percentage} instead.`;
  return (
    `\`rho\` ${percentage} is a load of ${formatNumber(rho)} of one processor, so ${count} of them are ${formatPercent(rho / count)} busy. ` +
    `If each is ${percentage} busy, write \`utilisation\` ${percentage} instead.`
  );
}

/** A decimal such as 0.1 is read as the nearest double, and near capacity that moves ε. */
function roundingDoubt({
  arrivalRate,
  serviceRate,
  meanService,
  speeds,
  processors = speeds?.at(-1) ?? 1,
}: OptionValues): string | undefined {
  const given = [arrivalRate, serviceRate ?? meanService];
  const spare =
    1 - (serviceRate ? arrivalRate / serviceRate : arrivalRate * meanService) / processors;
  const isExact = (value: unknown) =>
    typeof value !== "number" || /0{20}(e|$)/.test(value.toPrecision(40));
  if (!(spare > 0 && Number.EPSILON / spare > TELLING_SHIFT) || given.every(isExact))
    return undefined;
  return `The rates are read as the nearest doubles. So near capacity, that may move the results by ${formatPercent(Number.EPSILON / spare, 1)}. For every digit, give \`epsilon\` in the place of \`arrivalRate\`.`;
}
