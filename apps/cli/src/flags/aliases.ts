import type { Command } from "commander";

/** Other names that people type for a flag. */
const ALIASES: Readonly<Record<string, string>> = {
  "--lambda": "--arrival-rate",
  "--mu": "--service-rate",
  "--cores": "--processors",
  "--io-wait": "--mean-delay",
  "--utilization": "--utilisation",
};

/** Names each alias in the command's help, and gives the arguments with their flags in the place of aliases. */
export function resolveAliases(command: Command, args: readonly string[]): string[] {
  const find = (long: string) => command.options.find((option) => option.long === long);
  const known = new Map<string, string>();
  for (const [alias, long] of Object.entries(ALIASES)) {
    const option = find(long);
    // A plug-in's own option keeps its name.
    if (!option || find(alias)) continue;
    option.description += `; also ${alias}`;
    known.set(alias, long);
  }
  return args.map((arg) => arg.replace(/^--[^=]+/, (flag) => known.get(flag) ?? flag));
}
