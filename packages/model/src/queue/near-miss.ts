import { BadInputError } from "../errors";

/**
 * Each field, and the slips of the keyboard that still count as an attempt at it. Short names allow
 * none, and the rates one, since `serviceName` is two from `serviceRate`.
 */
const SLIPS = {
  rho: 0,
  epsilon: 2,
  arrivalRate: 1,
  serviceRate: 1,
  meanService: 1,
  processors: 2,
  meanDelay: 1,
  speeds: 0,
  burstFactor: 1,
  burstShare: 1,
  burstLength: 1,
  workload: 1,
  secondarySlots: 2,
};

const plain = (name: string) => name.toLowerCase().replace(/[\s_-]/g, "");

/** Whether at most `slips` letters added, dropped, changed or swapped turn one word into the other. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), slips);
  if (slips === 0) return false;
  const rest = (i: number, j: number) => isWithin(a.slice(i), b.slice(j), slips - 1);
  return rest(1, 0) || rest(0, 1) || rest(1, 1) || (a[0] === b[1] && a[1] === b[0] && rest(2, 2));
}

/** `processor: "Xeon"` is a note of the caller's own, where `processor: 4` is meant for us. */
function couldBeSetting(value: unknown): boolean {
  if (typeof value === "object" && value !== null && "arrivalRates" in value) return true;
  if (Array.isArray(value)) return couldBeSetting(value[0]);
  return (
    typeof value === "number" || (typeof value === "string" && /^([\d.]+|inf\w*)$/i.test(value))
  );
}

/**
 * Refuses a field that is almost one of the load's, since ignoring it would solve another model.
 * @example checkSpelling({ rho: 0.9, processors: 2, label: "mine" })
 * @throws {BadInputError} naming both spellings.
 * @internal
 */
export function checkSpelling(input: object): void {
  for (const [name, value] of Object.entries(input)) {
    if (Object.hasOwn(SLIPS, name) || !couldBeSetting(value)) continue;
    const meant = Object.entries(SLIPS).find(([field, slips]) =>
      isWithin(plain(name), plain(field), slips),
    )?.[0];
    if (meant) {
      throw new BadInputError(`There is no field "${name}". Did you mean \`${meant}\`?`, meant);
    }
  }
}
