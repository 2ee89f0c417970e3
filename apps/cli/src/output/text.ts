import {
  formatCount,
  formatNumber,
  formatPercent,
  formatTiny,
  type Load,
  type Model,
} from "@firstfit/model";

/** Under this share a percentage is harder to read than the number itself. */
const LEAST_PERCENT = 1e-6;

/** Rows of text as aligned, indented columns. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0),
  );
  return rows.map((row) => alignRow(row, widths));
}

export function alignRow(row: readonly string[], widths: readonly number[]): string {
  return `  ${row.map((cell, i) => cell.padEnd(widths[i])).join("  ")}`.trimEnd();
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeProcessors(processors: number): string {
  return processors === Infinity ? "infinitely many processors" : counted(processors, "processor");
}

/** The load as it was understood. */
export function describeLoad(load: Load): string {
  const { rho, epsilon, processors, arrivalRate, serviceRate } = load;
  const machine = describeProcessors(processors);
  const size = `load ρ = ${formatNumber(rho, 15)}`;
  if (load.exact === "epsilon") return `${machine}, ${size} (spare capacity ε = ${epsilon})`;
  if (arrivalRate === undefined || serviceRate === undefined) return `${machine}, ${size}`;
  return (
    `${machine}, ${size} (arrival rate ${arrivalRate}, service rate ${formatNumber(serviceRate, 12)}, ` +
    `mean service time ${formatNumber(1 / serviceRate, 12)})`
  );
}

export function describeModel(model: Model): string {
  return `${counted(model.m, "primary slot")}, ${describeLoad(model)}`;
}

/** A share of arrivals, as the subject of a sentence. */
export function shareOfArrivals(share: number, log: number): string {
  if (share >= LEAST_PERCENT) return `${formatPercent(share)} of arrivals`;
  return log === -Infinity ? "No arrivals" : `A share ${formatTiny(share, log, 4)} of arrivals`;
}

/** An error estimate, rounded up so that it still holds. */
export function formatError(error: number): string {
  if (!Number.isFinite(error)) return "unbounded";
  return error === 0 ? "0" : `under ${formatNumber(error * 1.05, 2)}`;
}
