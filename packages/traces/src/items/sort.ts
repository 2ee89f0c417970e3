/**
 * Sorts the times in place, and the sizes with them. Items at one instant keep their order.
 *
 * It is a merge sort that moves only the overlap of two halves, since logs are nearly in order.
 * The built-in sort of an index would take several times the memory of the trace.
 */
export function sortByTime(times: Float64Array, sizes: Float64Array): void {
  let inOrder = 1;
  while (inOrder < times.length && times[inOrder - 1] <= times[inOrder]) inOrder++;
  if (inOrder >= times.length) return;

  const half = times.length >> 1;
  const [spareTimes, spareSizes] = [new Float64Array(half), new Float64Array(half)];

  function sort(from: number, to: number): void {
    if (to - from < 2) return;
    const middle = (from + to) >> 1;
    sort(from, middle);
    sort(middle, to);
    let at = middle;
    while (at > from && times[at - 1] > times[middle]) at--;
    const overlap = middle - at;
    for (let i = 0; i < overlap; i++) {
      spareTimes[i] = times[at + i];
      spareSizes[i] = sizes[at + i];
    }
    for (let left = 0, right = middle; left < overlap; at++) {
      const takeRight = right < to && times[right] < spareTimes[left];
      times[at] = takeRight ? times[right] : spareTimes[left];
      sizes[at] = takeRight ? sizes[right++] : spareSizes[left++];
    }
  }
  sort(0, times.length);
}
