import { element } from "../dom";

const DIRECTIONS: Record<string, readonly [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** For the pointer, a pixel along the axis counts this many times one across it, so that the point under it wins. */
const ALONG = 3;
const GAP = 12;

/** A point of a chart, with the middle and the half-sizes of its mark, from the corner of the plot. */
interface Spot {
  readonly text: string;
  readonly series: Node | null;
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

function least(spots: readonly Spot[], cost: (spot: Spot) => number): Spot | undefined {
  return spots.reduce<Spot | undefined>(
    (best, spot) => (best && cost(best) <= cost(spot) ? best : spot),
    undefined,
  );
}

/** Left and right follow a series, and up and down move between the points at one place. */
function neighbour(
  spots: readonly Spot[],
  from: Spot,
  [dx, dy]: readonly [number, number],
): Spot | undefined {
  const ahead = spots.filter((spot) => (spot.x - from.x) * dx + (spot.y - from.y) * dy > 0.01);
  const choices = ahead.filter((spot) =>
    dx ? spot.series === from.series : Math.abs(spot.x - from.x) < GAP,
  );
  return least(
    choices,
    (spot) => 1e4 * Math.round(10 * Math.abs(spot.x - from.x)) + Math.abs(spot.y - from.y),
  );
}

/** Makes a drawn chart answer the pointer and the arrow keys with the value of a point. */
export function addProbe(plot: HTMLElement, title: string): void {
  // The browser would show each title as well, a second late.
  const marks = [...plot.querySelectorAll("title")].map((label) => {
    const mark = { node: label.parentElement as Element, text: label.textContent };
    label.remove();
    return mark;
  });
  if (marks.length === 0) return;
  const ring = element("span", { className: "ring", hidden: true });
  const tip = element("output", { className: "tip" });
  plot.append(ring, tip);
  Object.assign(plot, {
    tabIndex: 0,
    role: "group",
    ariaLabel: `${title}. The arrow keys read out its values.`,
  });

  let measured: Spot[] | undefined;
  function spots(): Spot[] {
    const corner = plot.getBoundingClientRect();
    measured ??= marks.map(({ node, text }) => {
      const { left, top, width, height } = node.getBoundingClientRect();
      const [x, y] = [left - corner.left + width / 2, top - corner.top + height / 2];
      // A bar is read at its top, and a cell of a heat map in its middle.
      const isBar = node.tagName === "rect" && !node.hasAttribute("fill");
      return {
        text,
        series: node.parentNode,
        x,
        y: isBar ? y - height / 2 : y,
        halfWidth: width / 2,
        halfHeight: isBar ? Infinity : height / 2,
      };
    });
    return measured;
  }

  let current: Spot | undefined;
  function show(spot: Spot | undefined): void {
    current = spot;
    ring.hidden = !spot;
    tip.textContent = spot?.text ?? "";
    if (!spot) return;
    Object.assign(ring.style, { left: `${spot.x}px`, top: `${spot.y}px` });
    const left = Math.max(
      0,
      Math.min(plot.clientWidth - tip.offsetWidth, spot.x - tip.offsetWidth / 2),
    );
    Object.assign(tip.style, {
      left: `${left}px`,
      top: `${Math.max(0, spot.y - tip.offsetHeight - GAP)}px`,
    });
  }

  plot.onpointermove = plot.onpointerdown = ({ clientX, clientY, target }) => {
    if ((target as Element).closest("[data-series]")) return show(undefined);
    const { left, top } = plot.getBoundingClientRect();
    const beyond = (distance: number, half: number) =>
      Math.max(0, Math.abs(distance) - half) + Math.abs(distance) / 1e3;
    show(
      least(
        spots(),
        (spot) =>
          ALONG * beyond(clientX - left - spot.x, spot.halfWidth) +
          beyond(clientY - top - spot.y, spot.halfHeight),
      ),
    );
  };
  plot.onpointerleave = ({ pointerType }) => pointerType === "touch" || show(undefined);
  plot.onblur = () => show(undefined);
  plot.onfocus = () => {
    // The first series is drawn last, to lie on top.
    if (!current && plot.matches(":focus-visible"))
      show(spots().find(({ series }) => series === spots().at(-1)?.series));
  };
  plot.onkeydown = (event) => {
    const direction = DIRECTIONS[event.key];
    if (event.key === "Escape") show(undefined);
    if (!direction || event.target !== plot) return;
    event.preventDefault();
    show(current ? (neighbour(spots(), current, direction) ?? current) : spots()[0]);
  };
}
