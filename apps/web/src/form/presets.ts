import { element } from "../dom";
import { form } from "./controls";

const PRESETS = [
  {
    label: "The paper’s car park",
    story:
      "Cars take the free space nearest a restaurant. Three spaces are on its side of the street, and one waiter serves all the diners.",
    query: "m=3&rho=0.9",
  },
  {
    label: "A buffer pool",
    story:
      "Each request holds a buffer while four cores work on it. Past the pool, it must allocate a slow one.",
    query: "m=16&arrivalRate=3000%2Fmin&meanService=70ms&processors=4",
  },
  {
    label: "A bursty service",
    story:
      "The load is moderate on average, but for a fifth of the time requests come three times as fast.",
    query: "m=20&rho=0.8&burstFactor=3&burstShare=0.2&burstLength=50",
  },
  {
    label: "Heavy traffic",
    story:
      "With 1% of the processor to spare, the crowd wanders for ages between none and many hundreds.",
    query: "m=100&rho=0.99",
  },
];

const links = PRESETS.map(({ label }) => element("a", {}, label));
const story = element("p", { className: "hint" });
const presets = element(
  "nav",
  { className: "group presets", ariaLabel: "Examples" },
  element("div", { className: "buttons" }, ...links),
  story,
);
form.prepend(presets);

/** Points each example at the present view, and tells the story of the one that the settings match. */
export function showPresets(
  view: string,
  settings: URLSearchParams,
  addressOf: (query: URLSearchParams) => string,
): void {
  const canonical = (query: URLSearchParams) => [...query].map(String).sort().join("&");
  const queries = PRESETS.map(({ query }) => new URLSearchParams(query));
  const chosen = queries.findIndex((query) => canonical(query) === canonical(settings));
  links.forEach((link, i) => {
    link.href = addressOf(queries[i]);
    link.ariaCurrent = i === chosen ? "true" : null;
  });
  story.textContent = PRESETS[chosen]?.story ?? "";
  presets.hidden = view === "trace";
}
