import { fitWorkload } from "@firstfit/planning";
import { fitCaveats, fitTable, fitVerdict, phaseSentences } from "@firstfit/reports";
import type { Command } from "commander";
import { withFlags } from "../failure";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { addTraceFlags, oneService, type TraceFlags } from "../flags/trace-flags";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { replaceFile } from "../output/replace-file";
import { columns } from "../output/text";
import { announce } from "../traces/announce";
import { openTrace } from "../traces/open-trace";

type Flags = TraceFlags & FormatFlag;

export function define(command: Command): void {
  const saves = "save the workload here, as JSON for --workload";
  addFormatFlag(addTraceFlags(command), { saves }).action(run);
}

function run(files: string[], flags: Flags, command: Command): void {
  const { output, seed } = flags;
  const { rate, processors } = oneService(flags, "a workload is fitted at one value");
  const trace = openTrace(files, flags);
  const fit = fitWorkload(trace, { rate, processors, seed, onProgress });
  if (output !== undefined) replaceFile(output, `${JSON.stringify(fit.workload, null, 2)}\n`);

  const say = (text: string) => withFlags(text, command);
  const verdict = fitVerdict(fit);
  const warnings = [flags.rate?.warning ?? [], fit.warnings, fit.fit === "good" ? [] : verdict]
    .flat()
    .map(say);
  const understood = announce(trace, files, warnings, flags, say);
  const [summary, ...phases] = phaseSentences(fit);
  const { caption, headings, rows } = fitTable(fit, trace.held);
  const machine =
    fit.processors === 1
      ? ""
      : ` --processors ${fit.processors === Infinity ? "infinite" : fit.processors}`;
  const next =
    output === undefined
      ? "Nothing was saved. Add --output workload.json to keep it."
      : `Saved to ${output}. To size from it${fit.fit === "good" ? "" : " anyway"}: firstfit size --workload ${/\s/.test(output) ? `"${output}"` : output}${machine} --max-overflow 1%`;
  present(
    { format: flags.format },
    {
      table: () => [
        ...understood.lines,
        "",
        summary,
        ...phases.map((phase) => `  ${phase}`),
        "",
        caption,
        ...columns([headings, ...rows]),
        "",
        verdict,
        ...fitCaveats(fit, trace.held),
        next,
      ],
      json: () => ({ understood: understood.json, ...fit, verdict, warnings }),
      csv: () => fit.check.map((row) => ({ ...row })),
    },
  );
}
