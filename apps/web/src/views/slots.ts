import { formatCount, formatNumber, formatTiny, measureLabels } from "@firstfit/model";
import { watchSlots } from "@firstfit/simulation";
import { compute } from "../compute";
import { answer, element, table } from "../dom";
import { readModel } from "../form";

const TICK_MS = 160;
const FAST_EVENTS = 50_000;
/** The picture grows by this many slots at a time, up to the most that it shows. */
const SLOT_STEP = 48;
const MOST_SLOTS = 480;
const AVERAGED = ["overflowProbability", "meanSecondary", "meanWaste"] as const;

let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
let fast = false;

export async function slots() {
  const model = readModel();
  const step = watchSlots(model);
  const exact = await compute("prediction", model);
  const grid = element("div", { className: "slots", role: "img" });
  const caption = element("p");
  const rows = AVERAGED.map((name) => [
    measureLabels[name],
    "",
    exact[name] === null
      ? "see Wasted space"
      : formatTiny(exact[name], exact.logs[name] ?? -Infinity, 4),
  ]);
  const averages = table(
    "Running averages near the exact values",
    ["Measure", "So far", "Exact"],
    rows,
  );

  function draw(events: number): void {
    const now = step(events);
    const { occupied } = now;
    const shown = Math.min(MOST_SLOTS, SLOT_STEP * (1 + Math.floor(occupied.length / SLOT_STEP)));
    while (grid.children.length < shown)
      grid.append(element("span", {}, String(grid.children.length + 1)));
    [...grid.children].forEach((slot, i) => {
      const state = occupied[i] ? "taken" : i < occupied.length ? "hole" : "free";
      slot.className = `slot ${state}${i < model.m ? " primary" : ""}`;
    });
    const taken = occupied.filter(Boolean).length;
    const hidden = occupied.length > MOST_SLOTS ? ` The first ${MOST_SLOTS} slots are shown.` : "";
    grid.ariaLabel = `In use: ${taken}. Holes: ${occupied.length - taken}.`;
    caption.textContent = `${grid.ariaLabel} Arrivals so far: ${formatCount(now.arrivals)}.${hidden}`;
    averages.querySelectorAll("td:nth-child(2)").forEach((cell, i) => {
      cell.textContent = formatNumber(now[AVERAGED[i]], 4);
    });
  }

  const button = (label: () => string, action: () => void) => {
    const node = element("button", { type: "button" }, label());
    node.onclick = () => {
      action();
      node.textContent = label();
    };
    return node;
  };
  const buttons = element(
    "div",
    { className: "buttons" },
    button(
      () => (playing ? "Pause" : "Play"),
      () => {
        playing = !playing;
      },
    ),
    button(
      () => "Step",
      () => draw(fast ? FAST_EVENTS : 1),
    ),
    button(
      () => (fast ? "Slow down" : "Speed up"),
      () => {
        fast = !fast;
      },
    ),
  );
  const timer = setInterval(() => {
    if (!grid.isConnected) clearInterval(timer);
    else if (playing) draw(fast ? FAST_EVENTS : 1);
  }, TICK_MS);
  // Start on a moment with something to see.
  for (let i = 0; i < MOST_SLOTS && !step(1).occupied.slice(model.m).includes(false); i++);
  draw(0);

  const key = element(
    "p",
    {},
    "Squares are primary slots and circles secondary. Filled ones are in use; dashed ones are holes.",
  );
  return [
    answer("Each arrival takes the lowest free slot, and each departure may leave a hole."),
    element(
      "section",
      { className: "card", tabIndex: 0, ariaLabel: "The slots" },
      buttons,
      key,
      grid,
      caption,
    ),
    averages,
  ];
}
