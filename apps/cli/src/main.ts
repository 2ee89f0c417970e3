#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../package.json";
import { commands } from "./commands";
import { reportFailure } from "./failure";
import { writeError, writeOutput } from "./output/streams";

const program = new Command("firstfit")
  .description("Overflow, wasted space and sizing for first-fit slots that share a processor.")
  .version(version)
  .exitOverride()
  .configureOutput({ writeOut: writeOutput, writeErr: writeError, outputError: () => {} })
  .addHelpText("after", "\nExample:\n  firstfit solve --m 3 --rho 0.9");

const [first, second] = process.argv.slice(2);
let chosen = program;
try {
  for (const { name, summary, example, load } of commands) {
    const command = program.command(name).description(summary);
    command.addHelpText("after", `\nExample:\n  firstfit ${name} ${example}`.trimEnd());
    if (name !== (first === "help" ? second : first)) continue;
    await (await load()).define(command);
    chosen = command;
  }
  const asksAboutNothing = first === "help" && second !== undefined && chosen === program;
  if (first === undefined || (first === "help" && second === "help")) program.outputHelp();
  // Run as a command, the unknown name is refused with the nearest one that exists.
  else if (asksAboutNothing) await program.parseAsync([second], { from: "user" });
  else await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error, chosen);
}
