import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Cell, chooseSolver, createRegistry, type Registry } from "@firstfit/analysis";
import {
  BadInputError,
  checkTolerance,
  type Model,
  type SolveOptions,
  type Solver,
} from "@firstfit/model";
import type { Command } from "commander";
import { onProgress } from "../output/progress";
import { numberFlag } from "./number-flag";

/** The options that only some solvers read. */
const METHOD_OPTIONS = ["terms", "form", "seed", "events"] as const;

export interface PluginFlag {
  readonly plugin?: readonly string[];
}

export interface MethodFlags extends PluginFlag {
  readonly terms?: number;
  readonly form?: string;
  readonly seed?: number;
  readonly events?: number;
}

export interface SolverFlags extends MethodFlags {
  readonly solver: string;
  readonly tolerance?: number;
}

export function addPluginFlag(command: Command): Command {
  return command.option(
    "--plugin <file>",
    "a module whose default export is a solver to add (repeatable)",
    (file, files: string[] = []) => [...files, file],
  );
}

export function addMethodFlags(command: Command): Command {
  return addPluginFlag(command)
    .addOption(numberFlag("--seed <number>", "seed of a simulation (default: 1)"))
    .addOption(numberFlag("--events <count>", "length of a simulation (default: 1e6)"))
    .addOption(numberFlag("--terms <count>", "terms of an expansion: 1 or 2 (default: 2)"))
    .option("--form <name>", "a closed form, by its equation number in the paper, such as 4.15");
}

export function addSolverFlags(
  command: Command,
  tolerance = "fail unless the relative error is under this",
): Command {
  command
    .option("--solver <name>", "a name from `firstfit solvers`", "auto")
    .addOption(numberFlag("--tolerance <error>", tolerance));
  return addMethodFlags(command);
}

/** The built-in solvers, and those of the plug-ins. */
export async function loadRegistry({ plugin = [] }: PluginFlag): Promise<Registry> {
  const registry = createRegistry();
  for (const file of plugin) {
    try {
      if (!existsSync(file))
        throw new Error("There is no such file. Give the path of an ES module.");
      registry.register((await import(pathToFileURL(file).href)).default);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new BadInputError(
        `\`plugin\` ${file} must have a solver as its default export. ${cause}`,
        "plugin",
      );
    }
  }
  return registry;
}

/** The options for whichever solvers read them. */
export function methodOptions(flags: MethodFlags): SolveOptions {
  return { ...Object.fromEntries(METHOD_OPTIONS.map((name) => [name, flags[name]])), onProgress };
}

/** The solver that the flags ask for, and the options to call it with. */
export async function selectSolver(
  flags: SolverFlags,
  model: Model,
  cell?: Cell,
): Promise<{ solver: Solver; options: SolveOptions }> {
  checkTolerance(flags.tolerance);
  const registry = await loadRegistry(flags);
  const solver = chooseSolver(registry, flags.solver, model, cell);
  for (const name of METHOD_OPTIONS.filter((option) => flags[option] !== undefined)) {
    const readers = registry.solvers.filter(({ optionNames }) => optionNames?.includes(name));
    if (!readers.includes(solver)) {
      throw new BadInputError(
        `\`${name}\` means nothing to the ${solver.name} solver. Leave it out, or set \`solver\` to ` +
          `${readers.map((reader) => reader.name).join(" or ")}.`,
        name,
      );
    }
  }
  return { solver, options: { ...methodOptions(flags), tolerance: flags.tolerance } };
}
