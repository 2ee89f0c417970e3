import type { CsvRecord, ModelInput } from "@firstfit/model";
import type { Table } from "@firstfit/reports";
import type { QuestionOptions, ServiceWithPercentiles, TargetInput } from "@firstfit/sizing";
import type { Command } from "commander";
import type { FormatFlag } from "../../flags/output-flags";
import type { PlotFlag } from "../../output/plot";
import { columns } from "../../output/text";

/** The flags that any question of `size` may read. */
export type SizeFlags = Partial<ModelInput> & TargetInput & FormatFlag & PlotFlag;

/** One kind of question that `size` answers. */
export interface Question<OwnFlags = object> {
  /** Any of these flags asks this question. */
  readonly askedBy: readonly string[];
  /** The flags of other questions that it can take too. The rest conflict with it. */
  readonly takes?: readonly string[];
  /** The solver that `auto` stands for in this question, whose options it takes. */
  readonly solver?: string;
  addFlags(command: Command): void;
  answer(flags: SizeFlags & OwnFlags, options: QuestionOptions, command: Command): Promise<void>;
}

/** The layout of every answer: what was asked, the answer, the figures around it, and notes. */
export function answerLines(
  subject: string,
  answer: readonly string[],
  { rows }: Table,
  notes: readonly string[],
): string[] {
  return [
    subject,
    "",
    ...answer,
    "",
    ...columns(rows),
    ...(notes.length > 0 ? ["", ...notes] : []),
  ];
}

/** The CSV columns of a service's percentiles, which are empty if it has none. */
export function percentileColumns({
  percentiles,
  percentilesMethod,
}: ServiceWithPercentiles): CsvRecord {
  return { p50: null, p90: null, p95: null, p99: null, ...percentiles, percentilesMethod };
}

/** The CSV columns of its means. */
export function meanColumns({
  utilisation,
  meanResponseTime,
  slowdown,
}: ServiceWithPercentiles): CsvRecord {
  return { utilisation, meanResponseTime, slowdown };
}
