import { autoSolver } from "@firstfit/analysis";
import { createModel, describeModel, type ModelInput } from "@firstfit/model";
import type { Command } from "commander";
import { addModelFlags } from "../flags/model-flags";
import { addPluginFlag, loadRegistry, type PluginFlag } from "../flags/solver-flags";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { columns } from "../output/text";

type Flags = ModelInput & PluginFlag & FormatFlag;

export function define(command: Command): void {
  addFormatFlag(addPluginFlag(addModelFlags(command))).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { format, plugin, ...input } = flags;
  const model = Object.keys(input).length > 0 ? createModel(input) : undefined;
  const registry = await loadRegistry({ plugin });
  const entries = [autoSolver(registry), ...registry.solvers].map((solver) => {
    const { name, kind, description = "" } = solver;
    const support = model && solver.supports(model);
    const verdict = support && { applies: support.ok, reason: support.ok ? null : support.reason };
    return { name, kind, description, ...verdict };
  });
  const rows = entries.map(({ name, kind, description, reason }) => [
    name,
    kind,
    model ? (reason ? `no: ${reason}` : "yes") : description,
  ]);
  present(
    { format },
    {
      table: () => [
        ...(model ? [describeModel(model), ""] : []),
        ...columns([["Solver", "Kind", model ? "Applies" : "Method and range"], ...rows]),
      ],
      json: () => entries,
      csv: () => entries,
    },
  );
}
