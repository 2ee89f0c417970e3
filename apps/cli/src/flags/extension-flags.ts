import { readFileSync } from "node:fs";
import {
  BadInputError,
  parseNumber,
  parseTime,
  parseWorkload,
  type WorkloadFile,
} from "@firstfit/model";
import type { Command } from "commander";
import { withFile } from "../failure";
import { parsedFlag } from "./number-flag";

export const CAP_HELP =
  "a cap on the secondary slots; an arrival that finds all slots taken is lost";

/** Where a comma separates values, 2,5 must not pass for 2.5. */
function refuseList(text: string, field: string): void {
  if (!text.includes(",")) return;
  throw new BadInputError(
    `\`${field}\` takes one number, but a comma separates values here. Run once for each, or write a decimal point.`,
    field,
  );
}

function parseSpeeds(text: string, field: string): number[] {
  return text
    .trim()
    .split(/\s*[,;\s]\s*/)
    .map((speed) => parseNumber(speed, field));
}

/** Adds the flags that give the server a speed curve, and that make arrivals come in bursts. */
export function addExtensionFlags(command: Command, { amongLists = false } = {}): Command {
  const numberFlag = (flags: string, help: string, parse = parseNumber) =>
    parsedFlag(flags, help, (text, field) => {
      if (amongLists) refuseList(text, field);
      return parse(text, field);
    });
  return command
    .addOption(
      numberFlag(
        "--mean-delay <time>",
        "time in a slot without a processor, as in waiting for a database: in seconds or as 40ms with rates, else in mean service times",
        parseTime,
      ),
    )
    .addOption(
      parsedFlag(
        "--speeds <list>",
        "in place of processors and a delay: the total speed with 1, 2, … items, such as 1,1.8,2.4",
        parseSpeeds,
      ),
    )
    .addOption(
      numberFlag(
        "--burst-factor <times>",
        "in a burst, arrivals come this many times as fast; needs the next two",
      ),
    )
    .addOption(numberFlag("--burst-share <share>", "share of the time that bursts take"))
    .addOption(
      numberFlag(
        "--burst-length <time>",
        "mean length of a burst: in seconds or as 2min with rates, else in mean service times",
        parseTime,
      ),
    )
    .addOption(
      parsedFlag(
        "--workload <file>",
        "or phases from a file, such as `firstfit fit` writes; it gives the load",
        readWorkload,
      ),
    );
}

function readWorkload(file: string): WorkloadFile {
  const bytes = withFile("read", file, () => readFileSync(file));
  // Windows PowerShell saves redirected text as UTF-16. The decoder drops a byte-order mark.
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return parseWorkload(new TextDecoder(encoding).decode(bytes));
}
