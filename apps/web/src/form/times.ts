import { formatTime, serviceRateOf } from "@firstfit/model";
import { setText, text } from "./controls";
import { typedLoad } from "./load";

const TIME_FIELDS = ["burstLength", "lasting"];

/** The times that are meant as so many mean service times, with the text that was last written for each. */
const counts = new Map<string, { count: number; text: string }>();

/** The mean service time in seconds as it was last read, or nothing if there was none. */
let unit: number | undefined;

/**
 * A bare time counts mean service times, or seconds once those are known. So when a service time is
 * given, changed or removed, each time that counts them is rewritten to match.
 * @param given The times that an address has just set, which mean what they say. The others are at their defaults.
 */
export function keepTimes(given?: readonly string[]): void {
  if (given) counts.clear();
  const load = typedLoad({ rho: 0 });
  if (!load) return;
  const rate = serviceRateOf(load);
  const [before, now] = [given ? undefined : unit, rate && 1 / rate];
  unit = now;
  for (const name of TIME_FIELDS.filter((each) => !given?.includes(each))) {
    const isBare = /^[\d.e]+$/.test(text(name).trim());
    if (before === undefined && isBare)
      counts.set(name, { count: Number(text(name)), text: text(name) });
    const kept = counts.get(name);
    if (!kept || kept.text !== text(name)) continue;
    kept.text = now ? formatTime(kept.count * now, 8) : String(kept.count);
    setText(name, kept.text);
  }
}

/** The mean service times that a field stands for, if it is being kept so. */
export function countIn(name: string): string | undefined {
  const kept = counts.get(name);
  return kept?.text === text(name) ? String(kept.count) : undefined;
}
