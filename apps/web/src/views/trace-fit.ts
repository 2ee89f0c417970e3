import { describeProcessors } from "@firstfit/model";
import type { WorkloadFit } from "@firstfit/planning";
import { fitCaveats, fitTable, fitVerdict, phaseSentences } from "@firstfit/reports";
import { HOME } from "../address";
import { button, buttons, card, element, fitTables, table, warning } from "../dom";
import { inFormWords } from "../form/controls";
import { saveWorkload } from "../form/workload";
import { addressWith } from "../open-file";
import { endWork, startWork } from "../status";
import { cancel, compute } from "../work/compute";
import type { Tasks } from "../work/tasks";

/** The last fit to each log, which stays while the settings that it depends on do. */
const fits = new WeakMap<File, { settings: string; fit: WorkloadFit }>();

function describeFit(fit: WorkloadFit, held: boolean): HTMLElement[] {
  const [summary, ...phases] = phaseSentences(fit);
  const verdict = fitVerdict(fit);
  const link = (view: string, words: string, className = "") =>
    element("a", { href: addressWith(fit.workload, view, fit.processors), className }, words);
  return [
    element("p", {}, summary),
    element("ul", {}, ...phases.map((phase) => element("li", {}, phase))),
    fit.fit === "good" ? element("p", {}, verdict) : warning(verdict),
    buttons(
      fit.fit === "good"
        ? link("sizing", "Size with this workload", "main")
        : link("sizing", "Size with it anyway"),
      link(HOME, "Watch it"),
      button("Save workload", () => saveWorkload(fit.workload)),
    ),
    element(
      "p",
      { className: "hint" },
      `The file does not hold the processors. Use it with ${describeProcessors(fit.processors)}.`,
    ),
    element("div", { className: "dense" }, table(fitTable(fit, held))),
    ...fitCaveats(fit, held).map((caveat) => element("p", { className: "hint" }, caveat)),
  ];
}

/** Offers to fit a workload to a log, and then shows the fit with the ways to use it. */
export function fitCard(log: Parameters<Tasks["fit"]>[0], held: boolean): HTMLElement {
  const outcome = element("div", { className: "outcome", tabIndex: -1 });
  const offer = button("Fit", fit, "main");
  const settings = JSON.stringify({
    ...log.options,
    m: 0,
    maxOverflow: 0,
    processors: String(log.options.processors),
  });
  const earlier = fits.get(log.file);
  outcome.append(
    ...(earlier?.settings === settings ? describeFit(earlier.fit, held) : [buttons(offer)]),
  );

  async function fit(): Promise<void> {
    offer.disabled = true;
    startWork(() => {
      cancel();
      endWork();
      offer.disabled = false;
    });
    const parts = await compute("fit", log).then(
      (found) => {
        fits.set(log.file, { settings, fit: found });
        return describeFit(found, held);
      },
      ({ message }) => [warning(inFormWords(message))],
    );
    endWork();
    outcome.replaceChildren(...parts);
    fitTables(outcome);
    outcome.focus();
  }
  return card(
    "Plan beyond this log",
    "A log cannot show a rarer overflow than it holds. A workload fitted to its bursts can, in the other views.",
    outcome,
  );
}
