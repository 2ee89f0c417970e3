import type { WorkloadFile } from "@firstfit/model";
import { addressOf, HOME, navigate } from "./address";
import { notify } from "./dom";
import { fields } from "./form/controls";
import { BURST_FIELDS, LOAD_FORMS } from "./form/fields";
import { toQuery } from "./form/query";
import { readWorkload } from "./form/workload";

/** A workload file is far smaller than this. */
const LARGEST_WORKLOAD = 1e5;
/** What says how one file is to be read and served. */
const LOG_SETTINGS = fields
  .filter(({ views }) => String(views) === "trace")
  .map(({ name }) => name);

/** Every log that has been opened. Each step of the history holds the key of the one that its settings are for. */
const logs = new Map<number, File>();

export const currentLog = (): File | undefined => logs.get(history.state);

/** Shows a log, with none of the settings that were made for another. */
export function openLog(file: File, isSample = false): void {
  const settings = toQuery();
  // What a link to this view says, or what was typed into it, is meant for the first file.
  const isMeant =
    !currentLog() && !isSample && new URLSearchParams(location.search).get("view") === "trace";
  if (!isMeant) for (const name of LOG_SETTINGS) settings.delete(name);
  const key = performance.timeOrigin + performance.now();
  logs.set(key, file);
  navigate(addressOf("trace", settings), key);
}

/** The address of a view with a workload in the place of the present load. */
export function addressWith(workload: WorkloadFile, view: string, processors?: number): string {
  const settings = toQuery();
  for (const name of [...BURST_FIELDS, ...Object.values(LOAD_FORMS).flat()]) settings.delete(name);
  if (processors) {
    settings.set("processors", processors === Infinity ? "inf" : String(processors));
    settings.delete("secondarySlots");
  }
  settings.set("workload", JSON.stringify(workload));
  return addressOf(view, settings);
}

/** @throws {BadInputError} if the file is no workload. */
export async function openWorkloadFile(file: File, view: string): Promise<void> {
  const workload = readWorkload(
    (await file.slice(0, LARGEST_WORKLOAD).text()) || "none",
  ) as WorkloadFile;
  navigate(addressWith(workload, view === "trace" ? HOME : view));
  notify(
    `A workload file does not hold the number of processors. Set “Processors” to the number that it was fitted for, which is inf for a log of durations.`,
  );
}

/** Opens a file as a workload if it says that it is one, and else as a log. */
export async function openFile(file: File, view: string): Promise<void> {
  const isWorkload =
    /\.json$/i.test(file.name) &&
    (await file.slice(0, LARGEST_WORKLOAD).text()).includes('"firstfit-workload"');
  if (isWorkload) await openWorkloadFile(file, view);
  else openLog(file);
}
