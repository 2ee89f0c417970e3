import type { Model } from "@firstfit/model";
import { averagesTable } from "@firstfit/reports";
import { button, buttons, element, fitTables, table } from "../dom";
import { inFormWords } from "../form/controls";
import { Thread } from "../work/thread";
import { drawFrame, picture } from "./picture";

type Exact = Parameters<typeof averagesTable>[1];

const FAST_EVENTS = 50_000;
/** A frame that comes late, as after the tab was hidden, moves time on by no more than this. */
const LONGEST_FRAME_S = 0.1;
const TABLE_MS = 250;
/** While a slider is dragged, a new run waits this long for it to rest, and leaves the processor to the answer. */
const REST_MS = 120;

const thread = new Thread();
let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
let fast = false;
let steps = 0;
let wanted: Model | undefined;
let wantedAt = -Infinity;
let exact: Exact;
let isDirty = false;
let isLooping = false;

function toggle(
  labels: readonly [on: string, off: string],
  get: () => boolean,
  set: (value: boolean) => void,
) {
  const node = button(labels[get() ? 0 : 1], () => {
    set(!get());
    node.textContent = labels[get() ? 0 : 1];
  });
  return node;
}

const trouble = element("p", { className: "warning", hidden: true });
const controls = buttons(
  toggle(
    ["Pause", "Play"],
    () => playing,
    (value) => {
      playing = value;
    },
  ),
  button("Step", () => steps++),
  toggle(
    ["Slow down", "Speed up"],
    () => fast,
    (value) => {
      fast = value;
    },
  ),
);
const advice = element("p", { className: "hint" }, "Speed up the picture to make the run longer.");
const stage = element("div", { className: "stage" }, ...picture);

/** The live slots, and the averages of their run. Both outlast a change of the inputs. */
export const liveCard = element(
  "section",
  { className: "card lead live" },
  element("div", { className: "heading" }, element("h2", {}, "The slots, live"), controls),
  trouble,
  stage,
);
export const averagesCard = element("section", { className: "card averages" });

/** Has the picture follow a model, or just gives it the exact values. */
export function play(model: Model, known?: Exact): void {
  if (JSON.stringify(model) !== JSON.stringify(wanted) || !isLooping) {
    [wantedAt, wanted] = [wanted ? performance.now() : -Infinity, model];
    showStarting(true);
  }
  exact = known;
  isDirty = true;
  if (!isLooping) loop();
}

/** Until a new run has begun, what is in sight is of the old one. */
function showStarting(isStarting: boolean): void {
  for (const part of [stage, averagesCard]) part.classList.toggle("starting", isStarting);
}

function showTrouble(message: string): void {
  showStarting(false);
  Object.assign(trouble, { textContent: message, hidden: !message });
  stage.hidden = controls.hidden = Boolean(message);
  if (message)
    averagesCard.replaceChildren(element("p", {}, "There is no run to take averages of."));
}

async function loop(): Promise<void> {
  isLooping = true;
  let [shown, drawnAt, tabledAt] = [undefined as Model | undefined, 0, 0];
  do {
    const time = await new Promise(requestAnimationFrame);
    const seconds = Math.min(LONGEST_FRAME_S, (time - drawnAt) / 1000);
    drawnAt = time;
    const model = wanted as Model;
    const isNew = shown !== model;
    if (
      isNew
        ? performance.now() - wantedAt < REST_MS
        : !trouble.hidden || !(playing || steps || isDirty)
    )
      continue;
    shown = model;
    if (model.rho === 0) {
      showTrouble("Nothing arrives at a load of 0, so every slot stays free.");
      continue;
    }
    try {
      if (isNew) await thread.call((api) => api.startRun(model));
      const runs = playing && !isNew;
      const events = (fast ? FAST_EVENTS : 1) * (steps + Number(runs && fast));
      const isTableDue = isNew || isDirty || steps > 0 || time - tabledAt > TABLE_MS;
      [steps, isDirty] = [0, false];
      const frame = await thread.call((api) => api.frame({ seconds: runs ? seconds : 0, events }));
      if (model !== wanted) continue;
      if (isNew) showTrouble("");
      drawFrame(model, frame, isNew || fast);
      if (!isTableDue) continue;
      averagesCard.replaceChildren(table(averagesTable(frame.averages, exact)), advice);
      advice.hidden = frame.averages.isLongEnough;
      fitTables(averagesCard);
      tabledAt = time;
    } catch (error) {
      showTrouble(inFormWords((error as Error).message));
    }
  } while (liveCard.isConnected);
  isLooping = false;
}
