/** What the reader has to tell, gathered as it goes. Options are named in backticks. */
export class Remarks {
  /** What was taken to be so, on good grounds. */
  readonly notes = new Set<string>();
  /** What was guessed, and may be wrong. */
  readonly warnings = new Set<string>();
  /** The number of rows that gave no item, by the reason. */
  readonly leftOut = new Map<string, number>();

  leaveOut(reason: string): void {
    this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + 1);
  }
}
