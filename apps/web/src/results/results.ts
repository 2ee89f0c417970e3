import type { Chart } from "@firstfit/charts";
import { element, find, fitTables } from "../dom";
import { darkScheme, drawFigure } from "./figure";

/** Something that a view shows. A chart is given half of the width, unless it is `wide`. */
export type Part = HTMLElement | (Chart & { readonly wide?: boolean });

const result = find("#result");
const charts = new WeakMap<Element, Chart>();
/** The parts from here on are those of the last inputs. They keep their places until they are replaced. */
let next = 0;

export function beginResults(): void {
  next = 0;
  result.ariaBusy = "true";
  for (const part of result.children) part.classList.add("stale");
}

export function addResults(parts: readonly Part[]): void {
  const places = parts.map((part) => {
    const place =
      part instanceof HTMLElement
        ? part
        : element("figure", { className: part.wide ? "wide" : "" });
    if (!(part instanceof HTMLElement)) charts.set(place, part);
    const old = result.children[next++];
    place.classList.remove("stale");
    if (!old) result.append(place);
    else if (old !== place) old.replaceWith(place);
    return place;
  });
  // An empty figure would shorten the page for a moment, and move what the user is looking at.
  for (const place of places) if (charts.has(place)) place.style.minHeight = "100vh";
  layOut(places);
}

export function endResults(): void {
  while (result.children.length > next) result.lastElementChild?.remove();
  result.ariaBusy = "false";
}

export function clearResults(): void {
  result.replaceChildren();
}

function layOut(places: readonly HTMLElement[]): void {
  const widths = places.map((place) => place.offsetWidth);
  for (const place of places) fitTables(place);
  places.forEach((place, i) => {
    const chart = charts.get(place);
    if (chart) drawFigure(place, chart, widths[i]);
    place.style.minHeight = "";
  });
}

const layOutAll = () => layOut([...result.children] as HTMLElement[]);
let drawnWidth = innerWidth;
addEventListener("resize", () => {
  if (innerWidth !== drawnWidth) layOutAll();
  drawnWidth = innerWidth;
});
darkScheme.addEventListener("change", layOutAll);
