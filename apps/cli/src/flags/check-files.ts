import { BadInputError } from "@firstfit/model";
import type { Command } from "commander";
import { withFlags } from "../failure";
import { destinationOf, identityOf } from "../output/paths";
import { requireWritable } from "../output/replace-file";
import { STDOUT, warn } from "../output/streams";
import { typedText } from "./number-flag";

const STDIN = 0;
/** The flags that name a file to write. */
const OUTPUTS = ["output", "plot", "saveTrace", "trace"];
/** No name, or the next flag taken for one. */
const NOT_A_NAME = /^(-[^.]*)?$/;
/** Endings that promise something other than plain text. */
const NOT_TEXT = /\.(xls[xmb]?|ods|numbers|docx?|odt|pptx?|parquet|gz|zip|bz2|xz|zst)$/i;

/** What the command reads: each file's identity, and the words for it. */
function inputsOf(command: Command): Map<string | undefined, string> {
  const named = (files: readonly (string | number)[], what: string) =>
    files.map((file) => [identityOf(file), what] as const);
  const inputs = new Map([
    ...named([STDIN], command.args.includes("-") ? "the log itself" : "the file on standard input"),
    ...named(command.args, "the log itself"),
    ...named([typedText("workload") ?? []].flat(), "the file that `workload` reads"),
    ...named(command.opts().plugin ?? [], "the file that `plugin` reads"),
  ]);
  inputs.delete(undefined);
  return inputs;
}

/** Refuses, before any work, a file that cannot be written or that would take the place of another that is in use. */
export function checkFiles(command: Command): void {
  const inputs = inputsOf(command);
  const outputs = new Map<string, string>();
  for (const field of OUTPUTS) {
    const path: string | undefined = command.getOptionValue(field);
    if (path === undefined) continue;
    if (NOT_A_NAME.test(path))
      throw new BadInputError(
        `\`${field}\` needs the name of a file; received ${path || "nothing"}.`,
        field,
      );
    requireWritable(path);

    const identity = identityOf(path);
    const destination = destinationOf(path);
    let rival = inputs.get(identity);
    // A stream is only added to, so outputs may share one.
    if ("file" in destination) {
      const key = identity ?? destination.file;
      // With `output`, the results are not printed.
      const isPrintedTo = !command.opts().output && key === identityOf(STDOUT);
      rival ??= isPrintedTo ? "the file that the results are printed to" : outputs.get(key);
      outputs.set(key, `the file that \`${field}\` writes`);
    }
    if (rival)
      throw new BadInputError(
        `\`${field}\` names ${rival}, which would be lost. Name another file.`,
        field,
      );

    if (NOT_TEXT.test(path)) {
      const doubt = `\`${field}\` writes plain text, whatever the ending of ${path} says.`;
      warn(withFlags(`${doubt} For a spreadsheet, name a .csv file.`, command));
    }
  }
}
