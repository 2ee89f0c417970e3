const SPACE = /[ \t\r\n]*/y;
const STRING = String.raw`"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;
const SCALAR = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`;
const TOKEN = new RegExp(`([[\\]{}:,])|(${STRING})|${SCALAR}`, "y");
/** A kind of token is one character: its own for punctuation, `"` for a string, and 0 for any other value. */
const VALUE = '[{"0';

function skipSpace(text: string, from: number): number {
  SPACE.lastIndex = from;
  SPACE.test(text);
  return SPACE.lastIndex;
}

/** Where the first token stands that cannot belong to JSON, or else the end of the text. */
function faultPosition(text: string): number {
  const closers: string[] = [];
  let [position, allowed] = [skipSpace(text, 0), VALUE];
  for (;;) {
    TOKEN.lastIndex = position;
    const token = TOKEN.exec(text);
    const kind = token?.[1] ?? (token?.[2] ? '"' : "0");
    if (!token || !allowed.includes(kind)) return position;
    position = skipSpace(text, TOKEN.lastIndex);

    if (kind === "[" || kind === "{") closers.push(kind === "[" ? "]" : "}");
    if (kind === "]" || kind === "}") closers.pop();
    const closer = closers.at(-1);
    const entry = closer === "}" ? '"' : VALUE;
    const isKey = kind === '"' && !allowed.includes("0");
    if (kind === "[" || kind === "{") allowed = entry + closer;
    else if (kind === ",") allowed = entry;
    else if (kind === ":") allowed = VALUE;
    else if (isKey) allowed = ":";
    else allowed = closer ? `,${closer}` : "";
  }
}

/**
 * The line, counted from 1, at which a text stops being JSON. It is the last if the text is cut short.
 * The errors of `JSON.parse` differ between engines, and many name no place.
 */
export function jsonFaultLine(text: string): number {
  const written = text.trimEnd();
  return written.slice(0, faultPosition(written)).split(/\r\n?|\n/).length;
}
