import { parseRange } from "@firstfit/analysis";
import { BadInputError, parseNumber, parseProcessors, parseRate } from "@firstfit/model";
import { type TraceOptions, traceChoices } from "@firstfit/traces";
import { type Command, Option } from "commander";
import { numberFlag, parsedFlag } from "./number-flag";

/** 0,5 is no list of rates, nor is 1,05. */
const DECIMAL_COMMA = /^\s*(0?,\d+|\d+,0\d*)\s*(\/\s*\p{L}+)?$/u;
/** 1,5 and 1,500 have two readings. */
const TWO_READINGS = /^\s*(\d+,\d\d?|\d\d?,\d{3})\s*$/;
/** Of those, halves and quarters are taken for one number, and so is a pair that falls, such as 12,4. */
const USUAL_FRACTION = /^\s*\d,(5|25|75)\s*$/;

/** The flags that say how to read a trace and how to serve its work. */
export interface TraceFlags extends Omit<TraceOptions, "rate"> {
  readonly rate?: { readonly values: readonly number[]; readonly warning?: string };
  readonly sample?: boolean;
  readonly processors?: readonly number[];
}

const SERVICE_HELP = {
  rate: "work units a second or as 90/min, for one processor, or a list (default: 1)",
  processors: 'a whole number or "infinite", or a list (default: 1)',
};

/** Adds the file argument and the flags of any command that takes a trace. */
export function addTraceFlags(command: Command, serviceHelp = SERVICE_HELP): Command {
  const choice = (flags: string, help: string) => {
    const option = new Option(flags, help);
    return option.choices(traceChoices[option.attributeName() as keyof typeof traceChoices]);
  };
  // To commander, a flag that starts with "no" turns off another.
  const noHeader = Object.assign(
    new Option("--no-header", "the first row is an item; give columns by number"),
    { negate: false },
  );
  return command
    .argument(
      "[file...]",
      "a server's log, CSV, JSON or .xlsx, gzipped or not; several files are one log; - for standard input",
    )
    .option("--sample", "in place of a file: a made-up log of bursty requests")
    .option("--arrival <column>", "arrival times, by name or number; date+time for two columns")
    .option("--work <column>", "each item's work; a+b adds columns")
    .addOption(parsedFlag("--rate <units>", serviceHelp.rate, parseRates))
    .addOption(
      parsedFlag("--processors <count>", serviceHelp.processors, (text, field) =>
        parseRange(text, field, parseProcessors),
      ),
    )
    .option("--duration <column>", "in place of work: how long the slot was held; a+b adds columns")
    .option("--departure <column>", "or when it was freed; with --duration, gives the arrival")
    .addOption(
      choice("--stamp <which>", "whether the log's one time is an item's start or its end"),
    )
    .option(
      "--pattern <regex>",
      "for any other text log: finds an item in a line, with the named groups arrival, departure, duration or work",
    )
    .addOption(choice("--time-unit <unit>", "of times that are bare numbers"))
    .addOption(choice("--duration-unit <unit>", "of durations that are bare numbers"))
    .addOption(choice("--decimal <mark>", "settles numbers like 1,234"))
    .addOption(choice("--date-order <order>", "settles dates like 03/04/2024"))
    .addOption(noHeader)
    .option("--sheet <name>", "the sheet of a workbook")
    .option(
      "--where <column=value>",
      "keep only such rows, or with != leave them out; may be repeated",
      (condition, earlier: string[] = []) => [...earlier, condition],
    )
    .addOption(
      choice("--unfinished <way>", "leave out items with no end, or hold their slots to the last"),
    )
    .addOption(
      choice("--bad-rows <way>", "skip and count rows that cannot be read (default: refuse)"),
    )
    .option("--spread", "spread items at random within the ticks of a coarse clock")
    .addOption(numberFlag("--seed <number>", "fixes that spread (default: 1)"));
}

/**
 * The rate and the processors, for a command that takes no list of either.
 * @param why Completes "… is a list, but …".
 */
export function oneService({ rate, processors }: TraceFlags, why: string) {
  function only(values: readonly number[] | undefined, field: string): number | undefined {
    if (!values || values.length === 1) return values?.[0];
    throw new BadInputError(`\`${field}\` is a list, but ${why}. Give one.`, field);
  }
  return { rate: only(rate?.values, "rate"), processors: only(processors, "processors") };
}

function parseRates(text: string, field: string): TraceFlags["rate"] {
  if (DECIMAL_COMMA.test(text)) return { values: [parseRate(text, field)] };
  const values = parseRange(text, field, parseRate);
  if (!TWO_READINGS.test(text)) return { values };
  const [first, second] = values;
  if (first < second && !USUAL_FRACTION.test(text)) {
    return {
      values,
      warning: `\`rate\` ${text} is read as a list of two. For one number, write a decimal point and no comma.`,
    };
  }
  const value = parseNumber(text, field);
  return {
    values: [value],
    warning: `\`rate\` ${text} is read as the one number ${value}. For a list of two, write ${first}.0,${second}.`,
  };
}
