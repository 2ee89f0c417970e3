/** The distribution of an item's stay at the processors, in mean service times. */
export interface Stay {
  readonly method: "exact" | "heavy-traffic";
  readonly mean: number;
  /** P(stay > t) for t > 0, and an estimate that its absolute error stays under. */
  tail(t: number): { readonly value: number; readonly error: number };
}
