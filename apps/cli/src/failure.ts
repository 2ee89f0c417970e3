import { getSystemErrorMap } from "node:util";
import { BadInputError, FirstfitError } from "@firstfit/model";
import { type Command, CommanderError } from "commander";
import { clearProgress } from "./output/progress";
import { tell } from "./output/streams";

export const EXIT_FAILED = 1;
export const EXIT_BAD_INPUT = 2;

/** Says what went wrong in the command's own terms, with no stack trace, and gives the exit code. */
export function reportFailure(error: unknown, command: Command): number {
  clearProgress();
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return 0;
    const help = command.parent ? `firstfit ${command.name()} --help` : "firstfit --help";
    tell(`firstfit: ${error.message.replace(/^error: /, "")}\nSee ${help}`);
    return EXIT_BAD_INPUT;
  }
  const message = error instanceof Error ? error.message : String(error);
  tell(`firstfit: ${withFlags(message, command)}`);
  return error instanceof FirstfitError && error.code !== "not-converged"
    ? EXIT_BAD_INPUT
    : EXIT_FAILED;
}

/** Puts each flag in the place of the library's name for it. Unlimited processors go by their usual alias. */
export function withFlags(message: string, command: Command): string {
  return message
    .replace("`processors` infinite", "--cores infinite")
    .replace(
      /`(\w+)`/g,
      (_, name: string) =>
        command.options.find((option) => option.attributeName() === name)?.long ?? name,
    );
}

/** Reads or writes a file that the user named, so that a failure counts as bad input. */
export function withFile<T>(verb: "read" | "write", file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(verb, file, error);
  }
}

export function fileError(verb: "read" | "write", file: string, error: unknown): BadInputError {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new BadInputError(`Cannot ${verb} ${file}: ${cause}. Check the path.`);
}
