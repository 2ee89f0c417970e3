import { sizingChart } from "@firstfit/charts";
import { counted, formatNumber, formatPercent, measureLabels } from "@firstfit/model";
import { compute } from "../compute";
import { answer, table } from "../dom";
import { number, readLoad } from "../form";

export async function sizing() {
  const maxOverflow = number("maxOverflow");
  const { sizing: found, curve } = await compute("sizing", { load: readLoad(), maxOverflow });
  const { m, value, previous, erlangB } = found;
  return [
    answer(
      `It takes ${counted(m, "primary slot")} to keep overflow at or under ${formatPercent(maxOverflow)}.`,
    ),
    sizingChart(found.model, measureLabels.overflowProbability, maxOverflow, curve),
    table(
      "Around the answer",
      ["Figure", "Value"],
      [
        [`Overflow with ${counted(m, "slot")}`, formatNumber(value)],
        ...(previous
          ? [[`Overflow with ${counted(previous.m, "slot")}`, formatNumber(previous.value)]]
          : []),
        ...(erlangB
          ? [
              ["Mean number of items", formatNumber(erlangB.meanItems)],
              ["Slots that Erlang B advises for that mean", String(erlangB.m)],
            ]
          : []),
      ],
    ),
  ];
}
