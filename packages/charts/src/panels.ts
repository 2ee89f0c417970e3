import type { Chart, Look } from "./chart";

/** A panel is no narrower than this, in pixels, and a row has no more of them than this. */
const LEAST_WIDTH = 235;
const MOST_COLUMNS = 3;

/**
 * One layout of many charts, with one legend.
 * @param stacks Each is a column of charts, one above another. They stand side by side as far as they fit.
 */
export function panelLayout(
  stacks: readonly (readonly Chart[])[],
  look: Look,
): ReturnType<Chart["layout"]> {
  const fitting = Math.max(1, Math.min(MOST_COLUMNS, Math.floor(look.width / LEAST_WIDTH)));
  const bands = Math.ceil(stacks.length / fitting);
  const columns = Math.ceil(stacks.length / bands);
  const layouts = stacks.map((stack) =>
    stack.map((chart) => chart.layout({ ...look, width: look.width / columns })),
  );
  const plots = Array.from({ length: bands }, (_, band) =>
    stacks[0].flatMap((_, level) =>
      Array.from(
        { length: columns },
        (_, column) => layouts[band * columns + column]?.[level].plot ?? null,
      ),
    ),
  ).flat();
  const entries = layouts.flat().flatMap(({ legend }) => legend);
  const legend = entries.filter(
    (entry, i) => entries.findIndex(({ label }) => label === entry.label) === i,
  );
  const isKey = ({ dash }: (typeof legend)[number]) => dash === undefined;
  return {
    plot: plots[0],
    more: plots.slice(1),
    columns,
    legend: [
      ...legend.filter((entry) => !isKey(entry)).map((entry) => ({ ...entry, isSeries: true })),
      ...legend.filter(isKey),
    ],
  };
}
