import { describeValue, type FirstfitError } from "@firstfit/model";
import { addressOf, endEdit, HOME, navigate, recordEdit } from "./address";
import { card, element, find, notify } from "./dom";
import { clearErrors, control, form, inFormWords, showError } from "./form/controls";
import { convertLoad } from "./form/load";
import { showPresets } from "./form/presets";
import { fillFrom, showFieldsOf, toQuery } from "./form/query";
import { syncSliders } from "./form/sliders";
import { keepTimes } from "./form/times";
import { openFile, openWorkloadFile } from "./open-file";
import { addResults, beginResults, clearResults, endResults } from "./results/results";
import { endWork, showCancelled, startWork } from "./status";
import { views } from "./views";
import { cancel } from "./work/compute";

let view = views[0];
const links = views.map(({ label }) => element("a", {}, label));
find("#views").append(...links);

function openAddress(): void {
  endEdit({ isKept: false });
  const query = new URLSearchParams(location.search);
  const name = query.get("view") || HOME;
  const asked = views.find((each) => each.name === name || each.aliases?.includes(name));
  if ((asked ?? views[0]) !== view) clearResults();
  view = asked ?? views[0];
  const unused = fillFrom(query).map(describeValue);
  notify(
    (asked ? "" : `There is no view ${describeValue(name)}, so this is the overview. `) +
      (unused.length > 0
        ? `The address has settings that are unknown or in conflict, and are not used: ${unused.join(", ")}.`
        : ""),
  );
  keepTimes([...query.keys()]);
  syncSliders();
  update();
}

/** Shows the present view of the present settings, each part as soon as it is ready. */
async function update(): Promise<void> {
  cancel();
  clearErrors();
  showFieldsOf(view.name);
  const settings = toQuery();
  showPresets(view.name, settings, (query) => addressOf(view.name, query));
  links.forEach((link, i) => {
    link.href = addressOf(views[i].name, settings);
    link.ariaCurrent = views[i] === view ? "page" : null;
  });
  beginResults();
  startWork(() => {
    cancel();
    addResults([card("Cancelled", "Change an input, or run it again.")]);
    endResults();
    showCancelled(update);
  });
  try {
    await view.build(addResults);
  } catch (error) {
    const { message, field: named = view.name === "trace" ? "file" : "" } = error as FirstfitError;
    const field = view.name === "trace" && named === "processors" ? "logProcessors" : named;
    const label = inFormWords(`\`${field}\``);
    addResults([
      card(
        "No answer yet",
        showError(message, field) ? `See the message at ${label}.` : inFormWords(message),
      ),
    ]);
  }
  endResults();
  endWork();
}

function onEdit({ target }: Event): void {
  const { id, files } = target as HTMLInputElement;
  const failed = (error: unknown) => showError((error as Error).message, id);
  if (files) {
    if (files[0]) (id === "file" ? openFile : openWorkloadFile)(files[0], view.name).catch(failed);
    // The same file may then be chosen again.
    control(id).value = "";
    return;
  }
  try {
    if (id === "load") convertLoad();
  } catch (error) {
    failed(error);
    return;
  }
  notify("");
  keepTimes();
  syncSliders(id);
  recordEdit(id, addressOf(view.name, toQuery()));
  update();
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", onEdit);
addEventListener("click", (event) => {
  const address = (event.target as Element).closest("a")?.getAttribute("href");
  if (!address?.startsWith("?") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  navigate(address);
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  openFile(file, view.name).catch(({ message }) => notify(inFormWords(message)));
});
addEventListener("popstate", openAddress);
openAddress();
