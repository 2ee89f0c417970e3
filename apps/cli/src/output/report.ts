import { wrap } from "@firstfit/model";
import { escapeHtml, type ReportBlock, reportHtml, reportStart } from "@firstfit/reports";
import type { Command } from "commander";
import { warningsSoFar } from "./streams";

/** The characters of printed text that fit the width of a page. */
const PAGE_WIDTH = 100;

/** What a report says of the command that made it. */
export interface ReportLabel {
  readonly title: string;
  readonly commandLine: string;
}

/** A word as a shell needs it typed. */
const quoted = (word: string) =>
  /^[\p{L}\d_%+,./:=@-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export function labelOf(command: Command): ReportLabel {
  const words = ["firstfit", ...(command.parent?.args ?? [])];
  return { title: `firstfit ${command.name()}`, commandLine: words.map(quoted).join(" ") };
}

/** What goes before and after the blocks of a report. */
export function reportEnds({ title, commandLine }: ReportLabel): [start: string, end: string] {
  const end: ReportBlock[] = [{ heading: "The command" }, { code: commandLine }];
  return [reportStart(title), end.map(reportHtml).join("")];
}

/** Wraps sentences. A table's row, which has gaps between its columns, scrolls instead. */
const fitted = (text: string) =>
  text.replace(/.+/g, (line) => (/\S {2}/.test(line) ? line : wrap(line, PAGE_WIDTH).join("\n")));

/**
 * The same for a command whose report is the text that it prints, with the way to write that text.
 * The warnings go first, as the page's reader does not see the terminal.
 */
export function printedReport(label: ReportLabel | undefined) {
  if (!label) return { start: "", end: "", show: (text: string) => text };
  const [start, end] = reportEnds(label);
  const warnings = warningsSoFar().map((warning) => reportHtml({ warning }));
  return {
    start: `${start}${warnings.join("")}<pre>\n`,
    end: `</pre>\n${end}`,
    show: (text: string) => escapeHtml(fitted(text)),
  };
}
