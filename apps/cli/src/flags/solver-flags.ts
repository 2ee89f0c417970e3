import {
  BadInputError,
  checkTolerance,
  type Model,
  parseNumber,
  type SolveOptions,
  type Solver,
  type SolverOption,
} from "@firstfit/model";
import { AUTO, type Cell, chooseSolver, type Registry } from "@firstfit/sizing";
import type { Command } from "commander";
import { onProgress } from "../output/progress";
import { numberFlag, parsedFlag } from "./number-flag";
import { addPluginFlag, type PluginFlag } from "./plugins";

/** The names that can be spelt as a flag. */
const OPTION_NAME = /^[a-z][a-zA-Z\d_]*$/;

export interface SolverFlags extends PluginFlag {
  readonly solver: string;
  readonly tolerance?: number;
}

/** The solvers that a command can use, and the values given for their own options. */
export interface Solvers {
  readonly registry: Registry;
  methodOptions(): Record<string, unknown>;
}

function optionsOf({ options = [], optionNames = [] }: Solver): SolverOption[] {
  const undescribed = optionNames.filter((name) => !options.some((option) => option.name === name));
  return [...options, ...undescribed.map((name) => ({ name }))];
}

function readOption(text: string, field: string, type: SolverOption["type"]): number | string {
  const isNumber =
    type === "number" || (type === undefined && Number.isFinite(Number(text || "none")));
  return isNumber ? parseNumber(text, field) : text;
}

/** Adds `--plugin`, and a flag for each option that a solver declares. Add the command's own flags first. */
export async function addMethodFlags(command: Command): Promise<Solvers> {
  const registry = await addPluginFlag(command);
  const added: [name: string, attribute: string][] = [];
  for (const solver of registry.solvers) {
    for (const { name, description, type } of optionsOf(solver)) {
      const long = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      const isTaken = long === "--help" || command.options.some((option) => option.long === long);
      if (isTaken || !OPTION_NAME.test(name)) continue;
      const help = description ?? `an option of the ${solver.name} solver`;
      const flag = parsedFlag(`${long} <${type === "number" ? "number" : "value"}>`, help, (text) =>
        readOption(text, name, type),
      );
      // To commander, a name that starts with "no" would otherwise switch another one off.
      flag.negate = false;
      command.addOption(flag);
      added.push([name, flag.attributeName()]);
    }
  }
  function methodOptions(): Record<string, unknown> {
    const values = added.map(([name, attribute]) => [name, command.getOptionValue(attribute)]);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }
  return { registry, methodOptions };
}

/** The same, with `--solver` and `--tolerance`. */
export function addSolverFlags(
  command: Command,
  tolerance = "fail unless the relative error is under this",
): Promise<Solvers> {
  command
    .option("--solver <name>", "a name from `firstfit solvers`", AUTO)
    .addOption(numberFlag("--tolerance <error>", tolerance));
  return addMethodFlags(command);
}

/** @throws {BadInputError} for an option that the solver would ignore. */
function checkedOptions(
  { registry, methodOptions }: Solvers,
  solver: Solver | undefined,
  flags: SolverFlags,
): SolveOptions {
  checkTolerance(flags.tolerance);
  const given = methodOptions();
  for (const name of Object.keys(given)) {
    const readers = registry.solvers.filter((each) =>
      optionsOf(each).some((option) => option.name === name),
    );
    if (solver && readers.includes(solver)) continue;
    throw new BadInputError(
      `\`${name}\` means nothing to the ${solver?.name ?? AUTO} solver. Leave it out, or set \`solver\` to ` +
        `${readers.map((reader) => reader.name).join(" or ")}.`,
      name,
    );
  }
  return { ...given, tolerance: flags.tolerance };
}

/** The solver that the flags ask for, and the options to call it with. */
export function selectSolver(
  solvers: Solvers,
  flags: SolverFlags,
  model: Model,
  cell?: Cell,
): { solver: Solver; options: SolveOptions } {
  const solver = chooseSolver(solvers.registry, flags.solver, model, cell);
  return { solver, options: { ...checkedOptions(solvers, solver, flags), onProgress } };
}

/** The same for a question about many models. With `auto`, the question takes its default solver. */
export function selectForQuestion(
  solvers: Solvers,
  flags: SolverFlags,
): { solver?: Solver; options: SolveOptions } {
  const solver = flags.solver === AUTO ? undefined : solvers.registry.get(flags.solver);
  return { solver, options: checkedOptions(solvers, solver, flags) };
}
