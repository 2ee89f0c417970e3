import { formatLoad, type LoadInput } from "@firstfit/model";
import { control, isFilled, setText, text } from "./controls";
import { readProcessors, typedLoad, writeLoad } from "./load";

const steps = (count: number, at: (i: number) => number) =>
  Array.from({ length: count }, (_, i) => at(i));
const round = (value: number) => Number(value.toPrecision(2));

/** One by one to 40, and then by about 8% a step. */
const SLOTS = [...steps(41, (i) => i), ...steps(42, (i) => round(40 * 25 ** ((i + 1) / 42)))];
/** Most of the way by hundredths, and then toward capacity, in three steps for each further nine. */
const UTILISATIONS = [
  ...steps(100, (i) => i / 100),
  ...[3, 4, 5, 6].flatMap((power) =>
    [5, 2, 1].map((spare) => Number((1 - spare * 10 ** -power).toFixed(power))),
  ),
];
/** A cap makes an overload stable. */
const CAPPED_UTILISATIONS = steps(101, (i) => i / 50);
/** With infinitely many processors there is no capacity, and the slider sets ρ itself. */
const LOADS = [0, ...steps(81, (i) => round(10 ** (i / 20 - 1)))];

/** The values of the load's slider, and the field that they are of. */
function loadStops(): { field: keyof LoadInput; values: number[] } {
  try {
    if (readProcessors() === Infinity) return { field: "rho", values: LOADS };
  } catch {
    // The field shows its own error.
  }
  return {
    field: "utilisation",
    values: isFilled("secondarySlots") ? CAPPED_UTILISATIONS : UTILISATIONS,
  };
}

function place(
  name: string,
  values: readonly number[],
  value: number | undefined,
  words: string,
): void {
  const slider = control(name);
  slider.max = String(values.length - 1);
  slider.ariaValueText = words;
  if (value === undefined || Number.isNaN(value)) return;
  const distance = (i: number) => Math.abs(values[i] - value);
  slider.valueAsNumber = [...values.keys()].reduce((best, i) =>
    distance(i) < distance(best) ? i : best,
  );
}

/** Keeps each slider and its field in step, after one of them has changed. */
export function syncSliders(changed?: string): void {
  const { field, values } = loadStops();
  if (changed === "mSlider") setText("m", String(SLOTS[control(changed).valueAsNumber]));
  const moved =
    changed === "slider" && typedLoad({ [field]: values[control(changed).valueAsNumber] });
  if (moved) writeLoad(moved);

  const load = typedLoad();
  place("mSlider", SLOTS, Number(text("m")), `m = ${text("m")}`);
  place(
    "slider",
    values,
    load && load.rho / (field === "rho" ? 1 : load.processors),
    `ρ = ${load ? formatLoad(load) : "unknown"}`,
  );
}
