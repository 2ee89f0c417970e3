import { readFileSync } from "node:fs";

/** The cases in `reference/<name>.json`, with infinite processors as `Infinity`. */
export function reference<Case = Record<string, unknown>>(name: string): Case[] {
  const text = readFileSync(new URL(`../reference/${name}.json`, import.meta.url), "utf8");
  return JSON.parse(text, (_, value) => (value === "infinite" ? Infinity : value));
}
