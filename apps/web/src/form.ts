import {
  createLoad,
  type Load,
  type Model,
  parseNumber,
  parseProcessors,
  withSlots,
} from "@firstfit/model";
import { find } from "./dom";

type Control = HTMLInputElement | HTMLSelectElement;

const controls = [...document.querySelectorAll<Control>("form [name]")];
const defaults = new Map(controls.map(({ name, value }) => [name, value]));
const slider = find<HTMLInputElement>("#slider");
/** These are in every link, so that it says what it shows. */
const ALWAYS_LINKED = ["m", "rho"];
const RATES = ["arrivalRate", "serviceRate"];

export const text = (name: string): string => find<Control>(`#${name}`).value;
export const number = (name: string): number => parseNumber(text(name), name);
const byRates = () => text("load") === "rates";

export function readLoad(): Load {
  const load = byRates()
    ? { arrivalRate: number("arrivalRate"), serviceRate: number("serviceRate") }
    : { rho: number("rho") };
  return createLoad({ ...load, processors: parseProcessors(text("processors")) });
}

export function readModel(): Model {
  const m = number("m");
  return withSlots(readLoad(), m);
}

export function fillFrom(query: URLSearchParams): void {
  for (const control of controls)
    control.value = query.get(control.name) ?? defaults.get(control.name) ?? "";
  find<Control>("#load").value = RATES.some((name) => query.has(name)) ? "rates" : "rho";
}

export function toQuery(): URLSearchParams {
  const unused = ["load", ...(byRates() ? ["rho"] : RATES)];
  const linked = controls.filter(
    ({ name, value }) =>
      !unused.includes(name) &&
      ([...ALWAYS_LINKED, ...RATES].includes(name) || value !== defaults.get(name)),
  );
  return new URLSearchParams(linked.map(({ name, value }) => [name, value]));
}

/** Shows the fields that a view reads, with no error. */
export function showFields(view: string): void {
  for (const field of document.querySelectorAll<HTMLElement>("form .field")) {
    const { views = view, load = text("load") } = field.dataset;
    field.hidden = !views.split(" ").includes(view) || load !== text("load");
  }
  for (const message of document.querySelectorAll("form .error")) message.textContent = "";
  for (const control of controls) control.ariaInvalid = null;
}

/** Puts a message beside its field, in the form's own words. False if there is no such field. */
export function showError(message: string, field: string): boolean {
  const place = document.getElementById(`${field}-error`);
  if (!place || place.parentElement?.hidden) return false;
  place.textContent = inFormWords(message);
  find(`#${field}`).ariaInvalid = "true";
  return true;
}

export function inFormWords(message: string): string {
  return message.replace(/`(\w+)`/g, (_, name: string) => {
    const label = document.querySelector(`label[for="${name}"]`)?.textContent;
    return label ? `“${label.replace(/ \(.*/, "")}”` : name;
  });
}

/** The slider counts the nines in ρ/processors. With infinitely many, it runs from 0 to 1000. */
function sliderScale(): { toRho(position: number): number; toPosition(rho: number): number } {
  let c = 1;
  try {
    c = createLoad({ rho: 0, processors: parseProcessors(text("processors")) }).processors;
  } catch {
    // The field shows its own error, and the slider keeps to one processor meanwhile.
  }
  if (c === Infinity)
    return {
      toRho: (x) => Number((1001 ** (x / 6) - 1).toPrecision(3)),
      toPosition: (rho) => (6 * Math.log1p(rho)) / Math.log(1001),
    };
  return {
    toRho: (x) => Number((c * (1 - 10 ** -x)).toFixed(Math.floor(x) + 2)),
    toPosition: (rho) => -Math.log10(1 - rho / c),
  };
}

/** Keeps the slider and the load in step, after one of them has changed. */
export function syncSlider(changed: EventTarget | null): void {
  const { toRho, toPosition } = sliderScale();
  if (changed === slider) find<Control>("#rho").value = String(toRho(slider.valueAsNumber));
  else {
    const position = toPosition(Number(text("rho").replace(",", ".")));
    if (Number.isFinite(position)) slider.valueAsNumber = position;
  }
  slider.ariaValueText = `ρ = ${text("rho")}`;
}
