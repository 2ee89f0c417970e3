import type { BadInputError } from "@firstfit/model";

/** Thrown when a cell shows that earlier ones were read the wrong way, so that reading starts again. */
export class Misread extends Error {}

/** A habit of a whole file, such as its decimal mark, which some cells show and others leave open. */
export class Convention<Way extends string> {
  /** The ways that fit every cell so far. The first is used until a cell rules it out. */
  private possible: readonly Way[];
  /** Whether any cell has been read that another possible way would read otherwise. */
  private guessed = false;
  /** For pairs of ways that differ on a cell, the refusal to give if both remain. */
  private readonly doubts = new Map<string, BadInputError>();
  private readonly field: string;
  private readonly complaint: (problem: string) => BadInputError;

  constructor(field: string, ways: readonly Way[], complaint: (problem: string) => BadInputError) {
    this.field = field;
    this.possible = ways;
    this.complaint = complaint;
  }

  /** The one way that is left, once there is only one. */
  get known(): Way | undefined {
    return this.possible.length === 1 ? this.possible[0] : undefined;
  }

  /**
   * Chooses among a cell's readings, of which there is one for each way that makes sense of it.
   * @param doubtful Whether to refuse the file if no cell ever settles the choice.
   */
  choose<Value>(readings: Partial<Record<Way, Value>>, doubtful: boolean): Value {
    const before = this.possible;
    const ways = before.filter((way) => readings[way] !== undefined);
    if (ways.length === 0) {
      const written = Object.keys(readings).filter((way) => readings[way as Way] !== undefined);
      throw this.complaint(
        `is written as \`${this.field}\` ${written.join(" or ")}, but the file is read as ${before[0]}. Use one way throughout`,
      );
    }
    this.possible = ways;
    if (this.guessed && ways[0] !== before[0]) {
      this.guessed = false;
      throw new Misread();
    }
    for (const [i, way] of ways.entries()) {
      for (const other of ways.slice(i + 1)) {
        if (readings[way] === readings[other]) continue;
        this.guessed = true;
        if (!doubtful || this.doubts.has(`${way} ${other}`)) continue;
        const problem = `can be read in more than one way. Set \`${this.field}\` to ${ways.join(" or ")}`;
        this.doubts.set(`${way} ${other}`, this.complaint(problem));
      }
    }
    return readings[ways[0]] as Value;
  }

  /** The way that was used without proof, if there was one. */
  get guess(): Way | undefined {
    return this.guessed && !this.known ? this.possible[0] : undefined;
  }

  /** @throws {BadInputError} if, after the last cell, the file still has two readings. */
  requireSettled(): void {
    for (const [pair, refusal] of this.doubts)
      if (pair.split(" ").every((way) => this.possible.includes(way as Way))) throw refusal;
  }
}
