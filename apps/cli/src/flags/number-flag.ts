import { BadInputError, parseNumber } from "@firstfit/model";
import { Option } from "commander";

const typed = new Map<string, string>();

/** The text that was given for a field, before it was read. */
export function typedText(field: string): string | undefined {
  return typed.get(field);
}

/** A flag that is read by `parse`, and may be given once. */
export function parsedFlag<T>(
  flags: string,
  help: string,
  parse: (text: string, field: string) => T,
): Option {
  const option = new Option(flags, help);
  const field = option.attributeName();
  return option.argParser((text) => {
    const earlier = typed.get(field);
    if (earlier !== undefined && earlier !== text) {
      throw new BadInputError(
        `\`${field}\` is given twice, as ${earlier} and ${text}. Keep one.`,
        field,
      );
    }
    typed.set(field, text);
    return parse(text, field);
  });
}

export function numberFlag(flags: string, help: string): Option {
  return parsedFlag(flags, help, parseNumber);
}
