import {
  BadInputError,
  createLoad,
  type Load,
  type LoadInput,
  type Model,
  type parseNumber,
  parseProcessors,
  parseRate,
  parseTime,
  requireUnitOfTime,
  withSlots,
} from "@firstfit/model";
import { loadTexts } from "@firstfit/reports";
import { control, isFilled, number, optionalNumber, setText, text } from "./controls";
import { LOAD_FORMS, type LoadForm } from "./fields";
import { hasWorkload, readWorkload } from "./workload";

const PARSERS: Record<string, typeof parseNumber> = {
  arrivalRate: parseRate,
  serviceRate: parseRate,
  meanService: parseTime,
};

/** The form that the fields hold. The list may already show the next one. */
let current: LoadForm = "rho";

/** The last load that could be read, to be converted while a field is at fault. */
let lastRead: Load | undefined;

export const loadForm = (): LoadForm => current;
export const hasBursts = (): boolean => control("bursts").checked && !hasWorkload();
export const readProcessors = (): number => number("processors", parseProcessors);

export function setLoadForm(form: LoadForm): void {
  current = form;
  setText("load", form);
}

/** @param amount Stands in for the field that says how much traffic there is. */
function readTraffic(amount?: LoadInput): LoadInput {
  const [traffic, service] = LOAD_FORMS[current];
  const read = traffic === "arrivalRate" ? number : optionalNumber;
  return {
    ...(amount ?? { [traffic]: number(traffic, PARSERS[traffic]) }),
    [service]: read(service, PARSERS[service]),
    processors: readProcessors(),
  };
}

/** @throws {BadInputError | LimitError} naming the field that is at fault. */
export function readLoad(): Load {
  const traffic = readTraffic();
  if (hasBursts()) requireUnitOfTime(text("burstLength"), "burstLength", traffic);
  return createLoad({
    ...traffic,
    ...(hasBursts() && {
      burstFactor: number("burstFactor"),
      burstShare: number("burstShare"),
      burstLength: number("burstLength", parseTime),
    }),
    workload: readWorkload(),
    secondarySlots: optionalNumber("secondarySlots"),
  });
}

export function readModel(): Model {
  const m = number("m");
  return withSlots(readLoad(), m);
}

/** The load as typed, even if it is over capacity, or nothing if it cannot be read. */
export function typedLoad(amount?: LoadInput): Load | undefined {
  try {
    const load = createLoad({
      ...readTraffic(amount),
      workload: readWorkload(),
      secondarySlots: 0,
    });
    if (!amount) lastRead = load;
    return load;
  } catch {
    return undefined;
  }
}

/** Writes a load into the fields of the present form. A service time that is typed already is left as it is. */
export function writeLoad(load: Load, { withService = false } = {}): void {
  const [traffic, service] = LOAD_FORMS[current];
  const texts = loadTexts(load);
  setText(traffic, texts[traffic]);
  if (withService) setText(service, texts[service]);
}

/**
 * Restates the load in the form that the list shows.
 * @throws {BadInputError} if it has no such form, in which case nothing changes.
 */
export function convertLoad(): void {
  const form = text("load") as LoadForm;
  const load = typedLoad() ?? lastRead;
  const isShare = form === "utilisation" || form === "epsilon";
  const problem =
    (isShare &&
      /^\s*(inf|∞)/i.test(text("processors")) &&
      "That is a share of the capacity, which infinitely many processors do not have.") ||
    (form === "epsilon" && load && load.epsilon <= 0 && "This load leaves no capacity spare.");
  if (problem) {
    setLoadForm(current);
    throw new BadInputError(problem, "load");
  }
  const [before, after] = [LOAD_FORMS[current][1], LOAD_FORMS[form][1]];
  setLoadForm(form);
  const needsService = before !== after || (form === "times" && !isFilled(after));
  if (load) writeLoad(load, { withService: needsService });
}
