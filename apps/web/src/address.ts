/** Edits to one field that follow each other within this time are one step of the history. */
const SAME_EDIT_MS = 1000;
/** Browsers limit how often the address may change, and a dragged slider would pass that. */
const DELAY_MS = 120;

export const HOME = "overview";

let lastEdit = { field: "", at: -Infinity };
let pending: { address: string; timer: number } | undefined;

export function addressOf(view: string, settings: URLSearchParams): string {
  const query = new URLSearchParams(settings);
  // Without its own field, even an empty one, a log would take the model's processors.
  if (view === "trace" && query.has("processors") && !query.has("logProcessors"))
    query.set("logProcessors", "");
  if (view !== HOME) query.set("view", view);
  return `?${query}`;
}

/** Ends the present edit. Unless the user has gone back, its last value is written first. */
export function endEdit({ isKept = true } = {}): void {
  if (pending && isKept) history.replaceState(history.state, "", pending.address);
  clearTimeout(pending?.timer);
  pending = undefined;
  lastEdit = { field: "", at: -Infinity };
}

/** Writes an edit into the history, so that Back undoes it. */
export function recordEdit(field: string, address: string): void {
  const now = performance.now();
  if (field !== lastEdit.field || now - lastEdit.at > SAME_EDIT_MS) {
    endEdit();
    history.pushState(history.state, "", address);
  } else {
    clearTimeout(pending?.timer);
    pending = {
      address,
      timer: window.setTimeout(() => history.replaceState(history.state, "", address), DELAY_MS),
    };
  }
  lastEdit = { field, at: now };
}

/** Goes to an address within the page, as a link would. */
export function navigate(address: string, state: unknown = history.state): void {
  endEdit();
  history.pushState(state, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}
