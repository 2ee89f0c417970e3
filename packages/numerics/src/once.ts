/** A value that is computed when it is first asked for. @internal */
export function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

/**
 * The same for a function, whose arguments count as one if their keys are equal.
 * @param most How many values are kept. The oldest makes way for a new one.
 * @internal
 */
export function memoized<Argument, T>(
  compute: (argument: Argument) => T,
  keyOf: (argument: Argument) => unknown = (argument) => argument,
  most = Infinity,
): (argument: Argument) => T {
  const known = new Map<unknown, T>();
  return (argument) => {
    const key = keyOf(argument);
    const value = known.get(key) ?? compute(argument);
    if (known.set(key, value).size > most) known.delete(known.keys().next().value);
    return value;
  };
}
