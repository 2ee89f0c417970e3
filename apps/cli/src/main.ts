#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../package.json";
import { commands } from "./commands";
import { EXIT_BAD_INPUT, reportFailure } from "./failure";
import { resolveAliases } from "./flags/aliases";
import { doubtFlags } from "./flags/doubts";
import { tell, writeError, writeOutput } from "./output/streams";

const program = new Command("firstfit")
  .description("Overflow, wasted space and sizing for first-fit slots that share a processor.")
  .version(version, "-V, --version", "output the version number; also -v")
  .exitOverride()
  .configureOutput({ writeOut: writeOutput, writeErr: writeError, outputError: () => {} })
  .hook("preAction", (_, command) => doubtFlags(command))
  .addHelpText("after", "\nExample:\n  firstfit solve --m 3 --rho 0.9");

const args = process.argv.slice(2);
const [first, second] = args;
const entry = commands.find(({ name }) => name === (first === "help" ? second : first));
const exampleOf = ({ name, example }: (typeof commands)[number]) =>
  `Example:\n  firstfit ${name} ${example}`.trimEnd();

let chosen = program;
try {
  for (const each of commands) {
    const command = program.command(each.name).description(each.summary);
    if (each !== entry) continue;
    chosen = command.addHelpText("after", `\n${exampleOf(each)}`);
    await (await each.load()).define(command);
  }
  const parse = (words: string[]) => program.parseAsync(words, { from: "user" });
  if (first === undefined || (first === "help" && second === "help")) program.outputHelp();
  else if (first === "-v") await parse(["--version"]);
  // Run as a command, the unknown name is refused with the nearest one that exists.
  else if (first === "help" && second !== undefined && !entry) await parse([second]);
  else await parse(resolveAliases(chosen, args));
} catch (error) {
  process.exitCode = reportFailure(error, chosen);
  if (entry && args.length === 1 && process.exitCode === EXIT_BAD_INPUT) {
    tell(`\n${entry.summary}. For its flags, add --help.`);
    writeError(`\n${exampleOf(entry)}\n`);
  }
}
