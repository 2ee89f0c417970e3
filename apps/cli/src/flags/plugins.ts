import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { BadInputError } from "@firstfit/model";
import { createRegistry, type Registry } from "@firstfit/sizing";
import type { Command } from "commander";

export interface PluginFlag {
  readonly plugin?: readonly string[];
}

/** Adds `--plugin`, and loads those on the command line at once, as they may add flags of their own. */
export function addPluginFlag(command: Command): Promise<Registry> {
  command.option(
    "--plugin <file>",
    "a module whose default export is a solver to add (repeatable)",
    (file, files: string[] = []) => [...files, file],
  );
  const { plugin = [] } = parseArgs({
    options: { plugin: { type: "string", multiple: true } },
    strict: false,
  }).values;
  return loadRegistry({ plugin: plugin.filter((file) => typeof file === "string") });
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
