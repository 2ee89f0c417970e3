import type { Feature } from "@firstfit/model";
import { addressOf } from "../address";
import { buttons, card, element } from "../dom";
import { BURST_FIELDS } from "../form/fields";
import { toQuery } from "../form/query";

const FIELDS = {
  bursts: [...BURST_FIELDS, "workload"],
  cap: ["secondarySlots"],
  curve: ["meanDelay"],
};

/** Says why a view cannot take some features of the model, with a link to it without them. */
export function needsPlainModel(
  view: string,
  features: readonly Feature[],
  reason: string,
): HTMLElement {
  const settings = toQuery();
  for (const name of features.flatMap((feature) => FIELDS[feature])) settings.delete(name);
  const link = element(
    "a",
    { href: addressOf(view, settings) },
    `Leave out the ${features.join(" and the ")}`,
  );
  return card("Not for this model", reason, buttons(link));
}
