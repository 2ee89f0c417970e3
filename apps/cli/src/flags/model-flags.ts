import { parseNumber, parseProcessors, parseRate, parseTime } from "@firstfit/model";
import type { Command } from "commander";
import { addExtensionFlags, CAP_HELP } from "./extension-flags";
import { numberFlag, parsedFlag } from "./number-flag";

type Parse<Value> = (text: string, field: string) => Value;

const TRAFFIC_FLAGS = [
  ["--rho <load>", "load: arrival rate over the service rate of one processor", parseNumber],
  ["--epsilon <spare>", "or the spare capacity 1 − ρ/processors, kept exactly", parseNumber],
  ["--utilisation <share>", "or how busy the processors are, such as 90%", parseNumber],
  [
    "--arrival-rate <rate>",
    "or arrivals a second, or as 3000/min, with one of the next two",
    parseRate,
  ],
] as const;
const SERVICE_FLAGS = [
  ["--service-rate <rate>", "items that one processor finishes a second, or as 900/h", parseRate],
  [
    "--mean-service <time>",
    "seconds that an item needs with a processor to itself, or as 70ms",
    parseTime,
  ],
] as const;

export const M_FLAG = "-m, --m";

/** How a command reads the flags of the load, if not as one value each. */
export interface LoadReading {
  traffic?(parse: Parse<number>): Parse<unknown>;
  service?(parse: Parse<number>): Parse<unknown>;
}

/** Adds the flags that say how much traffic there is, and how long an item needs. */
export function addRateFlags(command: Command, reading: LoadReading = {}): Command {
  for (const [flags, help, parse] of TRAFFIC_FLAGS)
    command.addOption(parsedFlag(flags, help, reading.traffic?.(parse) ?? parse));
  for (const [flags, help, parse] of SERVICE_FLAGS)
    command.addOption(parsedFlag(flags, help, reading.service?.(parse) ?? parse));
  return command;
}

export function addLoadFlags(command: Command, reading?: LoadReading): Command {
  addRateFlags(command, reading).addOption(
    parsedFlag(
      "--processors <count>",
      'a whole number or "infinite" (default: 1)',
      parseProcessors,
    ),
  );
  return addExtensionFlags(command).addOption(numberFlag("--secondary-slots <count>", CAP_HELP));
}

export function addModelFlags(command: Command, reading?: LoadReading): Command {
  return addLoadFlags(
    command.addOption(numberFlag(`${M_FLAG} <slots>`, "number of primary slots")),
    reading,
  );
}
