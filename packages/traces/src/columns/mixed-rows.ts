import { BadInputError, describeValue } from "@firstfit/model";
import type { TraceOptions } from "../options";
import type { Remarks } from "../remarks";
import { indicesOf, listed } from "./names";
import { cellsOf, type Sample } from "./sample";
import type { Header } from "./trial";

/** Slurm lists the steps of job 12 as 12.batch, 12.0 and so on, each over the job's own time. */
const JOB_STEP = /^[\d_+]+\.\w/;

/**
 * Looks for rows that are no items of their own: other metrics, or the steps of a job.
 * @throws {BadInputError} if the rows are of several kinds, and no condition chooses among them.
 */
export function checkRowsAlike(
  { names, layout }: Header,
  sample: Sample,
  options: TraceOptions,
  remarks: Remarks,
): void {
  const valuesOf = (name: string) =>
    indicesOf(names, name).flatMap((index) => cellsOf(sample, { index }));
  const step = valuesOf("JobID").find((id) => JOB_STEP.test(id));
  if (step) {
    remarks.warnings.add(
      `Rows such as ${describeValue(step)} are steps of a job, and each takes a slot beside it. To count jobs alone, run sacct with -X.`,
    );
  }
  const kinds = layout?.kind ? [...new Set(valuesOf(layout.kind))] : [];
  const chosen = options.where?.some((condition) => condition.startsWith(`${layout?.kind}=`));
  if (kinds.length < 2 || chosen) return;
  const example = kinds.find((kind) => kind.includes("duration")) ?? kinds[0];
  throw new BadInputError(
    `The rows are of several kinds: ${listed(kinds)}. Choose one, as in \`where\` ${describeValue(`${layout?.kind}=${example}`)}.`,
    "where",
  );
}
