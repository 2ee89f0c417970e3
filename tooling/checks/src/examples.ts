import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { inspect } from "node:util";
import ts from "typescript";
import { asPattern } from "./pattern";
import { root } from "./workspace";

/** How close a number must be to one that an example gives in full. */
const ROUNDING = 1e-12;
const COMMENTS_AFTER = /^(\s*\/\/.*)+/;

/** Every `@example` in the packages' sources. */
export function findExamples(program: ts.Program): [place: string, code: string][] {
  const sources = program
    .getSourceFiles()
    .filter(({ fileName }) => relative(root, fileName).startsWith("packages"));
  return sources.flatMap((source) =>
    [...source.text.matchAll(/@example\s(.*?)(?=\n\s*\* @|\*\/)/gs)].map(
      (match): [string, string] => {
        const { line } = source.getLineAndCharacterOfPosition(match.index);
        const code = match[1].replace(/^\s*\*(?= |$)/gm, "").replace(/```\w*/g, "");
        return [`${relative(root, source.fileName)}:${line + 1}`, code];
      },
    ),
  );
}

/** The example, with each expression that a comment follows handed to `promised`. */
function withChecks(code: string): string {
  const { statements } = ts.createSourceFile("", code, ts.ScriptTarget.Latest, true);
  return statements
    .map((statement) => {
      const comment = COMMENTS_AFTER.exec(code.slice(statement.end))?.[0];
      if (!comment || !ts.isExpressionStatement(statement)) return statement.getText();
      const text = comment
        .replace(/\s*\/\/\s*/g, " ")
        .replaceAll("−", "-")
        .trim();
      return `promised(${statement.expression.getText()}, ${JSON.stringify(text)})`;
    })
    .join(";\n");
}

function agrees(value: unknown, expected: unknown): boolean {
  if (value === expected) return true;
  if (typeof value === "number" && typeof expected === "number")
    return Math.abs(value / expected - 1) <= ROUNDING;
  if (typeof value !== "object" || typeof expected !== "object" || !value || !expected)
    return false;
  const [fields, wanted] = [Object.entries(value), new Map(Object.entries(expected))];
  return (
    fields.length === wanted.size && fields.every(([key, item]) => agrees(item, wanted.get(key)))
  );
}

/**
 * Runs an example with the library in scope, after the lines that the reference's first page gives.
 * A comment after an expression is its value: as JavaScript, or as it prints, with … for the rest.
 * @throws if it fails, or a comment is not true.
 */
export function runExample(code: string, library: object): void {
  const page = readFileSync(join(root, "apps/library/reference.md"), "utf8");
  const given = /```js\n(.*?)```/s.exec(page)?.[1];
  function promised(value: unknown, comment: string): void {
    const shown = inspect(value, { breakLength: Infinity, compact: true, depth: null });
    const plain = (text: string) => text.replace(/[\s"']/g, "");
    const kept = comment.includes("…")
      ? asPattern(plain(comment)).test(plain(shown))
      : agrees(value, new Function(`return (${comment})`)());
    if (!kept) throw new Error(`The example promises ${comment}, and gives ${shown}.`);
  }
  const scope = { ...library, promised };
  new Function(...Object.keys(scope), `${given}{${withChecks(code)}}`)(...Object.values(scope));
}
