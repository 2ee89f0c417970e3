/**
 * JSON text in pieces. An iterable is written as an array, item by item, so it need never be held
 * whole. A number that JSON lacks is null, but infinite processors are "infinite".
 */
export function* jsonPieces(value: unknown, indent = ""): Generator<string> {
  if (typeof value !== "object" || value === null) {
    yield JSON.stringify(value) ?? "null";
    return;
  }
  if (value instanceof Float64Array) {
    yield JSON.stringify(Array.from(value));
    return;
  }
  const isList = Symbol.iterator in value;
  const inner = `${indent}  `;
  let separator = "";
  yield isList ? "[" : "{";
  for (const [label, item] of isList ? items(value as Iterable<unknown>) : fields(value)) {
    yield `${separator}\n${inner}${label}`;
    yield* jsonPieces(item, inner);
    separator = ",";
  }
  yield `${separator && `\n${indent}`}${isList ? "]" : "}"}`;
}

function* items(list: Iterable<unknown>): Generator<[string, unknown]> {
  for (const item of list) yield ["", item];
}

function fields(record: object): [string, unknown][] {
  return Object.entries(record)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [
      `${JSON.stringify(key)}: `,
      key === "processors" && item === Infinity ? "infinite" : item,
    ]);
}
