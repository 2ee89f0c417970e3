import { BadInputError } from "@firstfit/model";

const BAD = "that cannot be read";

/** What the reader has to tell, gathered as it goes. Options are named in backticks. */
export class Remarks {
  /** What was taken to be so, on good grounds. */
  readonly notes = new Set<string>();
  /** What was guessed, and may be wrong. */
  readonly warnings = new Set<string>();
  /** The number of rows that gave no item, by the reason. */
  readonly leftOut = new Map<string, number>();
  readonly skipsBadRows: boolean;
  /** What was wrong with the first bad row that was left out. */
  firstBadRow: string | undefined;

  constructor(badRows?: "skip" | "refuse") {
    this.skipsBadRows = badRows === "skip";
  }

  get badRows(): number {
    return this.leftOut.get(BAD) ?? 0;
  }

  leaveOut(reason: string): void {
    this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + 1);
  }

  /** Counts a row that cannot be read, if such rows are skipped. Otherwise, and for any other error, it throws. */
  badRow(error: unknown): void {
    if (!(error instanceof BadInputError)) throw error;
    if (!this.skipsBadRows) {
      const advice = "To leave out every row that cannot be read, set `badRows` to skip.";
      throw new BadInputError(`${error.message} ${advice}`, error.field);
    }
    // The sentences after the first give advice, which is no longer needed.
    this.firstBadRow ??= error.message.replace(/\. (Mend|Write|Put|Use|Add|Set) .*/s, ".");
    this.leaveOut(BAD);
  }
}
