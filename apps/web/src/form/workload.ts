import { BadInputError, parseWorkload, type WorkloadFile } from "@firstfit/model";
import { button, buttons, element, save } from "../dom";
import { control, form } from "./controls";

/** The workload as JSON, as the address holds it, or nothing. */
let stored = "";

const chip = element(
  "div",
  { className: "group chip", hidden: true },
  element("p", {}, "Arrivals come in the phases of a workload, scaled to the load below."),
  buttons(
    button("Save workload", () => saveWorkload(readWorkload() as WorkloadFile)),
    button("Remove workload", () => {
      setWorkload("");
      chip.dispatchEvent(new Event("input", { bubbles: true }));
    }),
  ),
);
form.insertBefore(chip, control("load").closest(".group"));

export const hasWorkload = (): boolean => stored !== "";
export const workloadText = (): string => stored;

export function setWorkload(json: string): void {
  stored = json;
}

export function showWorkload(isRead: boolean): void {
  chip.hidden = !isRead || !hasWorkload();
}

/** @throws {BadInputError} if the text is no workload. */
export function readWorkload(json = stored): WorkloadFile | undefined {
  if (json === "") return undefined;
  try {
    return parseWorkload(json);
  } catch (error) {
    if (!(error instanceof BadInputError)) throw error;
    throw new BadInputError(`The ${error.message}`, "workloadFile");
  }
}

export function saveWorkload(workload: WorkloadFile): void {
  save("workload.json", "application/json", [JSON.stringify(workload, null, 2), "\n"]);
}
