import { formatNumber, formatTime, type Model } from "@firstfit/model";

/**
 * The unit of a surge's times.
 * @example timeUnit({ serviceRate: 10 }) // "s"
 * @internal
 */
export function timeUnit({ serviceRate }: { readonly serviceRate?: number }): string {
  return serviceRate === undefined ? "mean service times" : "s";
}

export function withUnit(time: number, model: Model, digits: number): string {
  if (model.serviceRate !== undefined) return formatTime(time, digits);
  const count = formatNumber(time, digits);
  return `${count} mean service time${count === "1" ? "" : "s"}`;
}

/** A time in a table, whose caption or notes give the unit if that is mean service times. */
export function timeCell(time: number, model: Model): string {
  return model.serviceRate === undefined ? formatNumber(time, 12) : formatTime(time, 7);
}
