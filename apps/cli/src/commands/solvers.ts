import { createModel, describeModel, type ModelInput, supportOf } from "@firstfit/model";
import { autoSolver, type Registry } from "@firstfit/sizing";
import type { Command } from "commander";
import { addModelFlags } from "../flags/model-flags";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { addPluginFlag, type PluginFlag } from "../flags/plugins";
import { present } from "../output/present";
import { columns } from "../output/text";

type Flags = ModelInput & PluginFlag & FormatFlag & { readonly json?: boolean };

export async function define(command: Command): Promise<void> {
  const registry = await addPluginFlag(addFormatFlag(addModelFlags(command)));
  command.action((flags) => run(flags, registry));
}

function run(flags: Flags, registry: Registry): void {
  const { format, json, output, plugin, ...input } = flags;
  const model = Object.keys(input).length > 0 ? createModel(input) : undefined;
  const entries = [autoSolver(registry), ...registry.solvers].map((solver) => {
    const { name, kind, description = "" } = solver;
    const support = model && supportOf(solver, model);
    const verdict = support && { applies: support.ok, reason: support.ok ? null : support.reason };
    return { name, kind, description, ...verdict };
  });
  const rows = entries.map(({ name, kind, description, reason }) => [
    name,
    kind,
    model ? (reason ? `no: ${reason}` : "yes") : description,
  ]);
  present(flags, {
    table: () => [
      ...(model ? [describeModel(model), ""] : []),
      ...columns([["Solver", "Kind", model ? "Applies" : "Method and range"], ...rows]),
    ],
    json: () => entries,
    csv: () => entries,
  });
}
