import type { DurationUnit } from "../cells/units";

/** What is known of the logs that one program writes. */
export interface Layout {
  /** The program. */
  readonly name: string;
  /** The columns that hold lengths of time in `unit`. The first is the holding time. */
  readonly durations: readonly string[];
  readonly unit?: DurationUnit;
  /** Why the unit may be another, as a clause. */
  readonly unitDoubt?: string;
  /** A column that stamps the start of an item, where one might expect the end. */
  readonly startStamp?: string;
  /** Columns that stamp the end of an item, whatever their names suggest. */
  readonly endStamp?: readonly string[];
  /** A column that tells rows of different kinds apart, of which only one kind may be replayed. */
  readonly kind?: string;
  /** What to add to a refusal for want of columns. */
  readonly advice?: string;
  /** Said whenever the columns are taken by default. */
  readonly warning?: string;
}

/** Layouts that show in their column names. The first whose marks are all there applies. */
const MARKED: readonly (Layout & { readonly marks: readonly string[] })[] = [
  {
    marks: ["timeStamp", "elapsed"],
    name: "JMeter",
    durations: ["elapsed", "Latency", "Connect", "IdleTime"],
    unit: "ms",
  },
  {
    marks: ["metric_name", "timestamp", "metric_value", "subproto"],
    name: "k6",
    durations: ["metric_value"],
    unit: "ms",
    kind: "metric_name",
    warning:
      'k6 stamps a request when it ends, but "timestamp" is read as its start. To count back from the end, set `departure` to timestamp.',
  },
  {
    marks: ["metric_name", "metric_value"],
    name: "a table of metrics",
    durations: ["metric_value"],
    kind: "metric_name",
  },
  {
    marks: ["metric", "type", "data.time", "data.value"],
    name: "k6",
    durations: ["data.value"],
    unit: "ms",
    endStamp: ["data.time"],
    kind: "metric",
  },
  {
    marks: ["time_local", "request_time"],
    name: "nginx",
    durations: ["request_time", "upstream_response_time"],
    unit: "s",
    endStamp: ["time_local"],
  },
  {
    marks: ["time_iso8601", "request_time"],
    name: "nginx",
    durations: ["request_time", "upstream_response_time"],
    unit: "s",
    endStamp: ["time_iso8601"],
  },
  { marks: ["ElapsedRaw"], name: "Slurm", durations: ["ElapsedRaw"], unit: "s" },
];

/** The layout that a header shows, if any. Case matters, since programs do not vary it. */
export function layoutOf(names: readonly string[]): Layout | undefined {
  return MARKED.find(({ marks }) => marks.every((mark) => names.includes(mark)));
}
