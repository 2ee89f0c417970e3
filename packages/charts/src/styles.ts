/** Okabe and Ito's colours and then three of Paul Tol's, for a light and a dark background. Colour-blind readers can tell them apart. */
const COLOURS = [
  ["#0072b2", "#56b4e9"],
  ["#d55e00", "#e69f00"],
  ["#009e73", "#2fc39b"],
  ["#cc79a7", "#cc79a7"],
  ["#000000", "#ffffff"],
  ["#e69f00", "#f0e442"],
  ["#56b4e9", "#f2762b"],
  ["#882255", "#ee8f9c"],
  ["#777777", "#999999"],
  ["#332288", "#a99bf5"],
  ["#999933", "#b5b548"],
];
const DASHES = ["none", "7 3", "1.5 3", "8 3 1.5 3", "3.5 3.5", "13 4", "8 3 1.5 3 1.5 3"];
const SYMBOLS = ["circle", "square", "triangle", "diamond", "star", "wye"];
/** The lengths of those lists have no common factor, so this many series differ in colour or dashes. */
export const MOST_SERIES = COLOURS.length * DASHES.length;

/** A solver takes the style of its place here, whichever others are drawn. Any other solver comes after. */
export const SOLVER_ORDER = [
  "lattice",
  "heavy-traffic",
  "tail",
  "boundary-layer",
  "uniform",
  "many-slots",
  "simulation",
  "closed-form",
  "recurrence",
  "phases",
];

/** How a series is drawn. The dashes and the marker tell it apart in black and white. */
export function styleOf(place: number, dark: boolean) {
  return {
    colour: COLOURS[place % COLOURS.length][dark ? 1 : 0],
    dash: DASHES[place % DASHES.length],
    symbol: SYMBOLS[place % SYMBOLS.length],
  };
}
