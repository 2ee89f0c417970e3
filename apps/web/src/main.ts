import type { FirstfitError } from "@firstfit/model";
import { cancel } from "./compute";
import { element, find } from "./dom";
import { darkScheme, show } from "./figure";
import { fillFrom, inFormWords, showError, showFields, syncSlider, toQuery } from "./form";
import { type Parts, views } from "./views";

/** Browsers limit how often the address may change, and a dragged slider would pass that. */
const ADDRESS_DELAY_MS = 120;

const result = find("#result");
const status = find("#status p");
const progress = find<HTMLProgressElement>("progress");
let view = views[0];
let parts: Parts = [];
let addressTimer: number | undefined;

const links = views.map((target) => {
  const onclick = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    history.pushState(null, "", address(target.name));
    openAddress();
  };
  return element("a", { onclick }, target.label);
});

function address(name: string): string {
  const query = toQuery();
  if (name !== views[0].name) query.set("view", name);
  return `?${query}`;
}

function openAddress(): void {
  clearTimeout(addressTimer);
  const query = new URLSearchParams(location.search);
  view = views.find(({ name }) => name === query.get("view")) ?? views[0];
  fillFrom(query);
  result.replaceChildren();
  update(null);
}

async function update(changed: EventTarget | null): Promise<void> {
  cancel();
  syncSlider(changed);
  showFields(view.name);
  links.forEach((link, i) => {
    link.href = address(views[i].name);
    link.ariaCurrent = views[i] === view ? "page" : null;
  });
  result.ariaBusy = "true";
  let message = "";
  try {
    parts = await view.build();
  } catch (error) {
    const { message: cause, field = view.name === "trace" ? "file" : "" } = error as FirstfitError;
    parts = [];
    message = showError(cause, field)
      ? "No answer yet: see the message above."
      : inFormWords(cause);
  }
  show(result, parts);
  status.textContent = message;
  progress.hidden = true;
  result.ariaBusy = "false";
}

find("nav").append(...links);
find("form").addEventListener("submit", (event) => event.preventDefault());
find("form").addEventListener("input", ({ target }) => {
  update(target);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(
    () => history.replaceState(null, "", address(view.name)),
    ADDRESS_DELAY_MS,
  );
});
addEventListener("work-progress", (event) => {
  progress.value = (event as CustomEvent<number>).detail;
  progress.hidden = false;
  status.textContent = "Working…";
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  find<HTMLInputElement>("#file").files = event.dataTransfer.files;
  history.pushState(null, "", address("trace"));
  openAddress();
});
addEventListener("popstate", openAddress);

let drawnWidth = innerWidth;
addEventListener("resize", () => {
  if (innerWidth !== drawnWidth && result.ariaBusy === "false") show(result, parts);
  drawnWidth = innerWidth;
});
darkScheme.addEventListener("change", () => result.ariaBusy === "false" && show(result, parts));
openAddress();
