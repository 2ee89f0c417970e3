import { BadInputError, parseNumber } from "@firstfit/model";
import { element, find } from "../dom";
import { CHOICE_LABELS, type Field, groups } from "./fields";

type Control = HTMLInputElement | HTMLSelectElement;

export const form = find<HTMLFormElement>("form");
export const fields = groups.flatMap((group) =>
  group.fields.map((field) => ({ views: group.views, ...field })),
);

function build({
  name,
  label,
  hint,
  value = "",
  placeholder = "",
  choices,
  type,
}: Field): HTMLElement {
  const control = choices
    ? element("select", {}, ...choices.map(([each, words]) => new Option(words, each)))
    : element("input", {
        type: type ?? "text",
        placeholder,
        spellcheck: false,
        autocapitalize: "off",
      });
  Object.assign(control, { id: name, name }, !type && { value });
  control.setAttribute("aria-describedby", `${name}-hint ${name}-error`);
  return element(
    "div",
    { className: `field ${type ?? ""}` },
    element("label", { htmlFor: name }, label),
    control,
    element("p", { className: "hint", id: `${name}-hint` }, hint ?? ""),
    element("p", { className: "error", id: `${name}-error`, ariaLive: "polite" }),
  );
}

form.append(
  ...groups.map(({ title, isRare, fields: own }) =>
    isRare
      ? element("details", { className: "group" }, element("summary", {}, title), ...own.map(build))
      : element(
          "fieldset",
          { className: "group" },
          element("legend", {}, title),
          ...own.map(build),
        ),
  ),
);

// The form stays in sight as the page scrolls. If it is taller than the window, its end does.
new ResizeObserver(() => form.style.setProperty("--height", `${form.offsetHeight}px`)).observe(
  form,
);

export const control = <Type extends Control = HTMLInputElement>(name: string): Type =>
  find<Type>(`#${name}`);
export const text = (name: string): string => control(name).value;
export const isFilled = (name: string): boolean => text(name).trim() !== "";
export const defaultOf = (name: string): string =>
  fields.find((field) => field.name === name)?.value ?? "";

/** @throws {BadInputError} unless the field holds what `parse` reads. */
export function number(name: string, parse = parseNumber): number {
  if (!isFilled(name)) throw new BadInputError(`\`${name}\` is empty. Give it a value.`, name);
  return parse(text(name), name);
}

export function optionalNumber(name: string, parse = parseNumber): number | undefined {
  return isFilled(name) ? number(name, parse) : undefined;
}

/** Sets a field. A list gains the value if it lacks it, as a link may name any column. */
export function setText(name: string, value: string): void {
  const target = control<Control>(name);
  if (
    target instanceof HTMLSelectElement &&
    ![...target.options].some((option) => option.value === value)
  )
    target.add(new Option(value, value));
  target.value = value;
}

/** Shows the fields that pass a test, and the groups that have any. */
export function showFields(isShown: (field: (typeof fields)[number]) => boolean): void {
  for (const field of fields)
    (control(field.name).parentElement as HTMLElement).hidden = !isShown(field);
  for (const group of form.querySelectorAll<HTMLElement>(".group"))
    group.hidden = !group.querySelector(".field:not([hidden])");
}

/** Unfolds the group of a field. */
export function reveal(name: string): void {
  control(name).closest("details")?.setAttribute("open", "");
}

export function clearErrors(): void {
  for (const message of form.querySelectorAll(".error")) message.textContent = "";
  for (const { name } of fields) control(name).ariaInvalid = null;
}

/** Puts a message beside its field, in the form's own words. False if no such field is in sight. */
export function showError(message: string, name: string): boolean {
  const place = document.getElementById(`${name}-error`);
  if (!place || place.parentElement?.hidden) return false;
  place.textContent = inFormWords(message);
  control(name).ariaInvalid = "true";
  reveal(name);
  return true;
}

/** Puts each field's label in the place of the library's name for it. */
export function inFormWords(message: string): string {
  // The form has no field for a delay, so advice to give one is left out.
  const usable = message.replace(/ [^.]*`meanDelay` instead\./, "");
  const orders = usable.replace(/\b(dmy|mdy|ymd)\b/g, (order) => `“${CHOICE_LABELS[order]}”`);
  return orders.replace(/`(\w+)`/g, (_, name: string) => {
    const label = fields
      .find((field) => field.name === name)
      ?.label.replace(/^Or (.)/, (_, first) => first.toUpperCase());
    return label ? `“${label}”` : name;
  });
}
