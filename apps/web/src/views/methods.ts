import { comparisonCharts } from "@firstfit/charts";
import { compute } from "../compute";
import { answer, element, table } from "../dom";
import { number, readModel, text } from "../form";

const CAPTIONS = [
  "The paper’s Table 1, computed now: m = 3, r = 1/ε",
  "The paper’s Table 2, computed now: m = 3, ρ = 0.5",
];

export async function methods() {
  const model = readModel();
  const { comparison, paper } = await compute("methods", {
    model,
    k: text("k").trim() ? number("k") : model.m,
  });
  const solvers = new Set(comparison.values.map(({ solver }) => solver));
  const agreeing = paper.filter(({ verdict }) => verdict === "agrees").length;
  const notes = comparison.skipped.map(
    ({ solver, reason }) => `Left out where it does not apply: ${solver} (${reason}).`,
  );
  return [
    answer(
      `${solvers.size} of the solvers apply here, and ${agreeing} of the paper’s ${paper.length} printed figures are confirmed.`,
    ),
    ...comparisonCharts(comparison),
    ...CAPTIONS.map((caption, i) =>
      table(
        caption,
        ["Entry", "Printed", "Computed", "Verdict"],
        paper
          .filter((entry) => entry.table === i + 1)
          .map((e) => [
            `π(${e.k}, ${e.r}), ${e.column}`,
            e.printed,
            e.computed.toExponential(4),
            e.verdict,
          ]),
      ),
    ),
    ...notes.map((note) => element("p", { className: "wide" }, note)),
  ];
}
