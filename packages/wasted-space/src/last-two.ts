/** Keeps the answers for the last two counts of slots, as neighbouring slots share one. */
export function lastTwo<Answer>(find: (slots: number) => Answer): (slots: number) => Answer {
  let kept: (readonly [number, Answer])[] = [];
  return (slots) => {
    const entry = kept.find(([known]) => known === slots) ?? [slots, find(slots)];
    if (kept[0] !== entry) kept = [entry, ...kept.slice(0, 1)];
    return entry[1];
  };
}
