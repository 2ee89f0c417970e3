/** A point, and the value of a function there. @internal */
export interface Sample {
  readonly x: number;
  readonly y: number;
}

/**
 * Narrows a bracket around the point where a monotone function passes 0, by the Illinois method.
 * It is the last stage of {@link findRoot}. `good` has y ≤ 0 and `bad` has y > 0, on entry and on return.
 * @param snap Moves a trial point strictly between the ends, or gives nothing to end the search.
 * @internal
 */
export function narrowCrossing(
  f: (x: number) => number,
  start: { readonly good: Sample; readonly bad: Sample },
  snap: (x: number, low: number, high: number) => number | undefined,
): { good: Sample; bad: Sample } {
  let { good, bad } = start;
  let [goodY, badY] = [good.y, bad.y];
  for (let lastWasGood: boolean | undefined; ; ) {
    // An infinite end gives nothing to interpolate by, and nor does a stretch that is flat at 0.
    const drop = goodY - badY;
    const guess =
      good.x + (bad.x - good.x) * (Number.isFinite(drop) && goodY < 0 ? goodY / drop : 0.5);
    const x = snap(guess, Math.min(good.x, bad.x), Math.max(good.x, bad.x));
    if (x === undefined) return { good, bad };
    const y = f(x);
    const isGood = y <= 0;
    const damping = isGood === lastWasGood ? 0.5 : 1;
    if (isGood) [good, goodY, badY] = [{ x, y }, y, badY * damping];
    else [bad, badY, goodY] = [{ x, y }, y, goodY * damping];
    lastWasGood = isGood;
  }
}
