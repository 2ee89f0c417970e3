import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { limits } from "@firstfit/model";
import { uniformSource } from "@firstfit/simulation";
import { timeCommand } from "./commands";
import { show } from "./measure";

const ROWS_PER_WRITE = 50_000;
const START_MS = Date.UTC(2025, 0, 20);
/** Twenty arrivals a second, which keep four slots busy. */
const [MEAN_GAP_MS, MEAN_STAY_MS] = [50, 200];

interface Log {
  readonly label: string;
  readonly header: string;
  row(time: number, stay: number): string;
  readonly rows: number;
  readonly gzip?: boolean;
  /** Whether the target of a million rows a second is for this log. */
  readonly targeted?: boolean;
}

const iso = (time: number) => new Date(time).toISOString();
const dated = {
  header: "time,duration_ms\n",
  row: (time: number, stay: number) => `${iso(time)},${Math.round(stay)}\n`,
};
const atLimit = { rows: limits.maxTraceRows, targeted: true };

const LOGS: readonly Log[] = [
  { label: "CSV of dates", ...dated, ...atLimit },
  {
    label: "CSV of work, to 17 digits",
    header: "arrival,work\n",
    row: (time, stay) => `${(time - START_MS) / 1000},${stay / 5000}\n`,
    ...atLimit,
  },
  {
    label: "CSV stamped at the end, which needs sorting",
    header: "end,duration_ms\n",
    row: (time, stay) => `${Math.round(time)},${Math.round(stay)}\n`,
    ...atLimit,
  },
  { label: "CSV of dates", ...dated, rows: 1e6 },
  { label: "CSV of dates, gzipped", ...dated, rows: 1e6, gzip: true },
  {
    label: "JSON Lines",
    header: "",
    row: (time, stay) => `{"time":"${iso(time)}","http":{"took_ms":${Math.round(stay)}}}\n`,
    rows: 1e6,
  },
];

/** Whole replays of long logs, from the start of the process. */
export function benchTraces(): void {
  console.log("traces");
  const folder = mkdtempSync(join(tmpdir(), "firstfit-"));
  const file = join(folder, "log");
  try {
    for (const log of LOGS) {
      write(file, log);
      const millions = log.rows / 1e6;
      const seconds = timeCommand(
        `replay ${file} --m 3`,
        undefined,
        `${log.label}, ${millions} million rows`,
      );
      show(
        "  rows a second",
        millions / seconds,
        "million",
        log.targeted ? { atLeast: 1 } : undefined,
      );
      rmSync(file);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function write(file: string, { header, row, rows, gzip }: Log): void {
  const uniform = uniformSource(1);
  let [time, text] = [START_MS, header];
  for (let i = 1; i <= rows; i++) {
    time -= MEAN_GAP_MS * Math.log(uniform());
    text += row(time, -MEAN_STAY_MS * Math.log(uniform()));
    if (i % ROWS_PER_WRITE > 0) continue;
    appendFileSync(file, gzip ? gzipSync(text) : text);
    text = "";
  }
}
