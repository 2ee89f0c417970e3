import { BadInputError, parseNumber } from "@firstfit/model";
import { Option } from "commander";

/** A flag that is read by `parse`, and may be given once. */
export function parsedFlag<T>(
  flags: string,
  help: string,
  parse: (text: string, field: string) => T,
): Option {
  const option = new Option(flags, help);
  const field = option.attributeName();
  let earlier: string | undefined;
  return option.argParser((text) => {
    if (earlier !== undefined && earlier !== text) {
      throw new BadInputError(
        `\`${field}\` is given twice, as ${earlier} and ${text}. Keep one.`,
        field,
      );
    }
    earlier = text;
    return parse(text, field);
  });
}

export function numberFlag(flags: string, help: string): Option {
  return parsedFlag(flags, help, parseNumber);
}
