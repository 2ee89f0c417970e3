import { parseProcessors } from "@firstfit/model";
import type { Command } from "commander";
import { addBurstFlags, CAP_HELP } from "./extension-flags";
import { numberFlag, parsedFlag } from "./number-flag";

export function addLoadFlags(command: Command): Command {
  command
    .addOption(
      numberFlag("--rho <load>", "load: arrival rate over the service rate of one processor"),
    )
    .addOption(
      numberFlag("--epsilon <spare>", "or the spare capacity 1 − ρ/processors, kept exactly"),
    )
    .addOption(
      numberFlag("--arrival-rate <rate>", "or arrivals per unit of time, with one of the next two"),
    )
    .addOption(
      numberFlag("--service-rate <rate>", "items that one processor finishes per unit of time"),
    )
    .addOption(
      numberFlag("--mean-service <time>", "time that an item needs with a processor to itself"),
    )
    .addOption(
      parsedFlag(
        "--processors <count>",
        'a whole number or "infinite" (default: 1)',
        parseProcessors,
      ),
    );
  return addBurstFlags(command).addOption(numberFlag("--secondary-slots <count>", CAP_HELP));
}

export function addModelFlags(command: Command): Command {
  return addLoadFlags(command.addOption(numberFlag("--m <slots>", "number of primary slots")));
}
