// biome-ignore-all lint/suspicious/noControlCharactersInRegex: Compose colours its prefix with escape codes

import { wholeLines } from "./lines";

/** `web-1  | `, which Docker Compose puts before each line. */
const PREFIX = /^(?:\x1b\[[\d;]*m)?([A-Za-z][\w.-]*) +\|(?:\x1b\[0m)? ?(?:\x1b\[0m)?/;
/** Compose's own lines go too. */
const PREFIXES = new RegExp(`${PREFIX.source}|^Attaching to .*|^\\S+ exited with code .*`, "gm");

/** Whether a text is the output of `docker compose logs`. */
export function hasComposePrefix(start: string): boolean {
  const lines = start.split("\n").filter((line) => line.trim());
  const prefixed = lines.filter((line) => PREFIX.test(line));
  if (2 * prefixed.length <= lines.length) return false;
  // In a table with bars between its columns, this is the header. It has more bars, and no container's number.
  const first = lines.find((line) => line.includes("|")) ?? "";
  const [prefix, name] = PREFIX.exec(first) ?? [];
  if (prefix === undefined) return false;
  return /[-_]\d+$/.test(name) || !first.includes("|", prefix.length);
}

/** The same lines without their prefixes. */
export function* withoutComposePrefix(text: Iterable<string>): Generator<string> {
  for (const piece of wholeLines(text)) yield piece.text.replace(PREFIXES, "");
}
