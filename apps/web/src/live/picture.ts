import { formatCount, type Model } from "@firstfit/model";
import { liveSentences } from "@firstfit/reports";
import { element } from "../dom";
import type { Frame } from "./camera";
import { PLACES } from "./window";

/** A slot is drawn full at this much work, in mean service times. One item in twelve brings more. */
const FULL_WORK = 2.5;
/** The bar of the processors is cut into no more shares than this, which would be too thin to see. */
const MOST_SHARES = 80;
const LOSS_SHOWN_MS = 900;

const grid = element("div", { className: "slots", role: "img" });
const [state, sharing] = [element("span"), element("strong")];
const lost = element(
  "span",
  { className: "lost", hidden: true },
  "Every slot was taken, so an arrival was lost.",
);
const shares = element("div", { className: "shares" });

const KEY = [
  [
    "primary taken",
    "Primary slot",
    "one of the first m. The level is the work that its item has left.",
  ],
  ["taken", "Overflow", "an item that found those all taken, in a secondary slot."],
  ["hole", "Hole", "a free slot below the highest in use: wasted space."],
];

/** The picture of the slots, the bar of the processors, and the key that defines the terms. */
export const picture = [
  grid,
  element(
    "div",
    { className: "sharing" },
    element("p", {}, state, " ", sharing),
    element("div", { className: "hint" }, "Processor time", shares),
    lost,
  ),
  element(
    "ul",
    { className: "key" },
    ...KEY.map(([kind, term, meaning]) =>
      element(
        "li",
        {},
        element("span", { className: `slot ${kind}` }, element("i")),
        element("span", {}, element("dfn", {}, term), `: ${meaning}`),
      ),
    ),
  ),
];

function setText(node: Element, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** The latest arrival that has been drawn. Later ones are shown dropping in. */
let seen = Infinity;
let losses = 0;
let lostAt = -Infinity;

/** @param isJump Whether the frame does not follow on from the last one. */
export function drawFrame({ m }: Model, { now, places }: Frame, isJump: boolean): void {
  while (grid.children.length > places.length) grid.lastElementChild?.remove();
  while (grid.children.length < places.length)
    grid.append(element("span", {}, element("b"), element("small")));
  places.forEach((place, i) => {
    const cell = grid.children[i];
    const [box, label] = cell.children;
    if (!("slot" in place)) {
      box.className = "gap";
      setText(box, "⋯");
      setText(label, "");
      return;
    }
    const { slot, item } = place;
    const kind = item ? "taken" : slot < now.highestSlot ? "hole" : "free";
    box.className = `slot ${kind}${slot <= m ? " primary" : ""}`;
    // Long numbers would run into each other, so only every fifth is written.
    setText(label, slot < 1000 || slot % 5 === 0 ? String(slot) : "");
    if (!item) {
      box.replaceChildren();
      return;
    }
    const isNew = !isJump && item.arrival > seen;
    if (isNew || !box.firstElementChild)
      box.replaceChildren(element("i", { className: isNew ? "arriving" : "" }));
    (box.firstElementChild as HTMLElement).style.setProperty(
      "--level",
      String(Math.min(1, item.workLeft / FULL_WORK)),
    );
  });

  const [count, speed] = liveSentences(now);
  const gaps = places.flatMap((place) =>
    "slot" in place ? [] : `${formatCount(place.from)} to ${formatCount(place.to)}`,
  );
  if (!isJump && now.losses > losses) lostAt = performance.now();
  lost.hidden = performance.now() - lostAt > LOSS_SHOWN_MS;
  grid.classList.toggle("few", places.length < PLACES);
  setText(state, count);
  setText(sharing, speed);
  grid.ariaLabel = `${count} ${speed}${gaps.length > 0 ? ` Slots ${gaps.join(" and ")} are not shown.` : ""}`;
  shares.style.setProperty("--shares", String(Math.min(MOST_SHARES, Math.max(1, now.items))));
  shares.classList.toggle("idle", now.items === 0);
  [seen, losses] = [now.arrivals, now.losses];
}
