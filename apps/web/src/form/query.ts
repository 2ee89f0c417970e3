import { createLoad, parseWorkload } from "@firstfit/model";
import { loadTexts } from "@firstfit/reports";
import { control, defaultOf, fields, reveal, setText, showFields, text } from "./controls";
import { BURST_FIELDS, LOAD_FORMS, type LoadForm } from "./fields";
import { hasBursts, loadForm, setLoadForm } from "./load";
import { countIn } from "./times";
import { hasWorkload, setWorkload, showWorkload, workloadText } from "./workload";

const linked = fields.filter(({ isDerived }) => !isDerived).map(({ name }) => name);
const LOAD_FIELDS: readonly string[] = Object.values(LOAD_FORMS).flat();

/** Whether the present choices leave a field in play. */
function isUsed(name: string): boolean {
  if (BURST_FIELDS.includes(name)) return hasBursts();
  if (name === "bursts") return !hasWorkload();
  return !LOAD_FIELDS.includes(name) || LOAD_FORMS[loadForm()].some((each) => each === name);
}

export function showFieldsOf(view: string): void {
  showFields(({ name, views }) => views.includes(view) && isUsed(name));
  showWorkload(view !== "trace");
}

function formOf(query: URLSearchParams): LoadForm {
  if (query.has("arrivalRate") && query.has("meanService")) return "times";
  if (query.has("arrivalRate") || query.has("serviceRate")) return "rates";
  return (["rho", "utilisation", "epsilon"] as const).find((name) => query.has(name)) ?? "rho";
}

/** An address that has a workload and no load stands for the workload's own rates. */
function withOwnRates(query: URLSearchParams): URLSearchParams {
  const hasTraffic = Object.values(LOAD_FORMS).some(([traffic]) => query.has(traffic));
  if (hasTraffic || !query.has("workload")) return query;
  const filled = new URLSearchParams(query);
  try {
    const workload = parseWorkload(query.get("workload") ?? "");
    const { arrivalRate, meanService } = loadTexts(createLoad({ workload, secondarySlots: 0 }));
    filled.set("arrivalRate", arrivalRate);
    if (!query.has("serviceRate") && !query.has("meanService"))
      filled.set("meanService", meanService);
  } catch {
    // What is wrong with the workload is reported when the form is read.
  }
  return filled;
}

/** Sets every field from an address, and returns the names in it that play no part. */
export function fillFrom(address: URLSearchParams): string[] {
  const query = withOwnRates(address);
  for (const name of linked) {
    setText(name, query.get(name) ?? defaultOf(name));
    if (query.has(name)) reveal(name);
  }
  // A link to the trace view may give the log's processors under the model's name.
  if (
    query.get("view") === "trace" &&
    !query.has("logProcessors") &&
    query.get("processors") !== "1"
  )
    setText("logProcessors", query.get("processors") ?? "");
  setLoadForm(formOf(query));
  setWorkload(query.get("workload") ?? "");
  control("bursts").checked = BURST_FIELDS.some((name) => query.has(name));
  return [...query.keys()].filter(
    (name) => name !== "view" && name !== "workload" && !(linked.includes(name) && isUsed(name)),
  );
}

const isAtDefault = (name: string) => (countIn(name) ?? text(name)) === defaultOf(name);

/** The fields that are not at their defaults, and always those that say what the model is. */
export function toQuery(): URLSearchParams {
  const isTelling = (name: string) =>
    name === "m" ||
    BURST_FIELDS.includes(name) ||
    (LOAD_FIELDS.includes(name) && (name !== "meanService" || loadForm() === "times"));
  const names = linked.filter((name) => isUsed(name) && (isTelling(name) || !isAtDefault(name)));
  const query = new URLSearchParams(names.map((name) => [name, text(name)]));
  if (hasWorkload()) query.set("workload", workloadText());
  return query;
}
