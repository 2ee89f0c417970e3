import { type DurationUnit, unitOfWord } from "../cells/units";

/** Words that say how a time is written, and nothing of its role. */
const MANNER = ["utc", "gmt", "local", "iso", "iso8601", "unix", "epoch", "raw"];
/** A unit that a name in lower case can end in without a break, as in `durationms`. */
const JOINED_UNIT =
  /(?<=duration|latency|time|elapsed|arrival|start|end|work|stamp)([mnu]s|secs?|seconds|millis|mins?|minutes|hrs|hours|days)$/;
/** A name's note on the form of its cells. */
const CLOCK_FORM = /\W*\b[hms]{1,2}(:[hms]{1,2})+\W*$/i;

/** A name without its case, spaces and punctuation. */
export function plain(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A name apart from its unit: `chargeTimeHrs` is "chargetime" in hours. */
export function splitName(name: string): { stem: string; unit?: DurationUnit } {
  const words = name
    .normalize("NFKC")
    .replace(CLOCK_FORM, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  let unit = unitOfWord(words.at(-1) ?? "");
  // Alone, a letter is a name and no unit. In front, "min" is more often the least.
  if (unit && (words.length > 1 || words[0].length > 1)) words.pop();
  else unit = words.flatMap((word) => (/.s$/.test(word) ? (unitOfWord(word) ?? []) : [])).at(0);
  const last = words.at(-1) ?? "";
  const joined = unit ? undefined : JOINED_UNIT.exec(last)?.[0];
  if (joined) [words[words.length - 1], unit] = [last.slice(0, -joined.length), unitOfWord(joined)];
  // "In" goes with a unit in `Duration in minutes`, but is part of the name in `Time in`.
  const isManner = (word: string) => MANNER.includes(word) || (word === "in" && unit !== undefined);
  while (words.length > 1 && isManner(words[words.length - 1])) words.pop();
  return { stem: words.join("") || plain(name), unit };
}
