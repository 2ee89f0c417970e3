/** A cell that cannot be read. The reader adds its line and column. */
export class CellProblem extends Error {}

/** A habit of a whole file, such as its decimal mark, which some cells show and others leave open. */
export class Convention<Value extends string> {
  /** What the caller said, or what a cell has shown. */
  known: Value | undefined;
  /** What was assumed for open cells before anything was known. */
  assumed: Value | undefined;
  /** Whether an open cell would be an error if nothing ever settles it. */
  doubted = false;
  readonly field: string;
  readonly choices: readonly Value[];

  constructor(field: string, choices: readonly Value[], known: Value | undefined) {
    this.field = field;
    this.choices = choices;
    this.known = known;
  }

  /** Notes a cell that can be read only one way. */
  show(value: Value): Value {
    this.known ??= value;
    if (this.known === value) return value;
    throw new CellProblem(
      `is written as \`${this.field}\` ${value}, but the file is read as ${this.known}. Use one way throughout`,
    );
  }

  /** The way to read an open cell. */
  choose(doubtful: boolean): Value {
    if (this.known) return this.known;
    this.doubted ||= doubtful;
    this.assumed = this.choices[0];
    return this.assumed;
  }
}

export interface Conventions {
  readonly decimal: Convention<"point" | "comma">;
  readonly dateOrder: Convention<"dmy" | "mdy">;
  /** Semicolon files come from where 1.234 may well be a thousand and more. */
  readonly semicolons: boolean;
}
