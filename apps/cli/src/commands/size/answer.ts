import { BadInputError, type CsvRecord } from "@firstfit/model";
import type { Table } from "@firstfit/reports";
import type { Service, ServiceWithPercentiles } from "@firstfit/sizing";
import { savePlot } from "../../output/plot";
import { present } from "../../output/present";
import { columns } from "../../output/text";
import type { SizeFlags } from "./question";

/** An answer of `size` in each of its forms. The parts that may take work are found only if they are shown. */
export interface Answer {
  /** What was asked. */
  readonly subject: string;
  sentences(): readonly string[];
  /** The figures around the answer. */
  readonly tables: readonly Table[];
  notes(): readonly string[];
  json(): object;
  csv(): CsvRecord;
  chart: Parameters<typeof savePlot>[1];
}

export function show(flags: SizeFlags, answer: Answer): Promise<void> {
  present(flags, {
    table: () => answerLines(answer.subject, answer.sentences(), answer.tables, answer.notes()),
    json: answer.json,
    csv: () => [answer.csv()],
  });
  return savePlot(flags, answer.chart);
}

/** The layout of every answer, in paragraphs. */
export function answerLines(
  subject: string,
  sentences: readonly string[],
  tables: readonly Table[],
  notes: readonly string[],
): string[] {
  const paragraphs = [sentences, ...tables.map(({ rows }) => columns(rows)), notes];
  return [subject, ...paragraphs.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : []))];
}

/** @throws {BadInputError} if m is given to a question that finds it. */
export function refuseGivenM({ m }: SizeFlags, field: string): void {
  if (m === undefined) return;
  throw new BadInputError(
    `\`m\` and \`${field}\` conflict, as m is what is to be found. Leave it out.`,
    "m",
  );
}

/** The CSV columns of a service's percentiles, which are empty if it has none. */
export function percentileColumns({
  percentiles,
  percentilesMethod,
}: ServiceWithPercentiles): CsvRecord {
  return { p50: null, p90: null, p95: null, p99: null, ...percentiles, percentilesMethod };
}

/** The CSV columns of its means. */
export function meanColumns({ utilisation, meanResponseTime, slowdown }: Service): CsvRecord {
  return { utilisation, meanResponseTime, slowdown };
}
