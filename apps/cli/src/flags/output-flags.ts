import { extname } from "node:path";
import { BadInputError } from "@firstfit/model";
import { type Command, Option } from "commander";
import { commitFiles } from "../output/replace-file";
import { labelOf, type ReportLabel } from "../output/report";
import { checkFiles } from "./check-files";

type Format = "table" | "json" | "csv" | "latex";
const BY_ENDING: Readonly<Record<string, Format>> = {
  ".json": "json",
  ".csv": "csv",
  ".tex": "latex",
};

export interface FormatFlag {
  readonly format: Format;
  readonly output?: string;
  /** Set if the output is a web page. */
  readonly report?: ReportLabel;
}

/**
 * Adds `--format`, `--json` and `--output`. Every file that the command writes is checked before it runs, and put in place after.
 * @param saves What `--output` saves, if not the results that would be printed.
 */
export function addFormatFlag(command: Command, { latex = false, saves = "" } = {}): Command {
  const formats: Format[] = ["table", "json", "csv", ...(latex ? ["latex" as const] : [])];
  return command
    .addOption(
      new Option("--format <format>", "table is for people; json and csv carry every digit")
        .choices(formats)
        .default("table"),
    )
    .option("--json", "short for --format json")
    .option(
      "-o, --output <file>",
      saves ||
        "write the results here, in the format that its ending names; .html is a page to send",
    )
    .hook("preAction", () => {
      checkOutput(command);
      checkFiles(command);
      settleFormat(command, saves ? [] : formats);
      const { format, output = "" } = command.opts();
      if (!saves && format === "table" && /\.html?$/i.test(output))
        command.setOptionValue("report", labelOf(command));
    })
    .hook("postAction", commitFiles);
}

/** @param byEnding The formats that the ending of the output file may choose. */
function settleFormat(command: Command, byEnding: readonly Format[]): void {
  const { format, json, output = "" } = command.opts();
  const isChosen = command.getOptionValueSource("format") === "cli";
  if (json && isChosen && format !== "json")
    throw new BadInputError(`\`json\` and \`format\` ${format} conflict. Keep one.`, "format");
  if (isChosen) return;
  const named = json ? "json" : BY_ENDING[extname(output).toLowerCase()];
  if (json || byEnding.includes(named)) command.setOptionValue("format", named);
  else if (named && byEnding.length > 0)
    throw new BadInputError(
      `\`output\` ${output} asks for LaTeX, which only compare, paper and sweep write. Give a \`format\`.`,
      "output",
    );
}

function checkOutput(command: Command): void {
  const { output = "" } = command.opts();
  if (output === "-") command.setOptionValue("output", undefined);
  if (/\.(svg|png|pdf)$/i.test(output))
    throw new BadInputError("`output` saves text. For a picture, give `plot` FILE.svg.", "output");
}
