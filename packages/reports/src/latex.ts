import type { Table } from "./table";

/** The characters that LaTeX reads as commands, and those that it has only in mathematics. */
const REPLACEMENTS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "$<$",
  ">": "$>$",
  "|": "$|$",
  "[": "{[}",
  "*": "$^*$",
  ρ: "$\\rho$",
  ε: "$\\varepsilon$",
  π: "$\\pi$",
  µ: "$\\mu$",
  "×": "$\\times$",
  "−": "$-$",
  "≤": "$\\le$",
  "∞": "$\\infty$",
};
/** With more columns than this the type is smaller, and a longer heading than this takes two lines. */
const MOST_ROOMY_COLUMNS = 6;
const LONGEST_HEADING = 11;
const NUMBER = /^(-?\d+(?:\.\d+)?)(?:e([+-]?\d+))?(\*?)$/;
const VARIABLE = /^[kmr]$/;

function latexText(text: string): string {
  return text
    .replace(
      /[^\w\s]|_/gu,
      (mark) => REPLACEMENTS[mark] ?? ("&%$#_{}".includes(mark) ? `\\${mark}` : mark),
    )
    .replaceAll("$\\pi$(k,r)", "$\\pi(k,r)$");
}

function latexCell(text: string): string {
  const [, digits, exponent, star] = NUMBER.exec(text) ?? [];
  if (digits === undefined)
    return text === "-" ? "--" : VARIABLE.test(text) ? `$${text}$` : latexText(text);
  return `$${digits}${exponent ? ` \\times 10^{${Number(exponent)}}` : ""}${star && "{}^*"}$`;
}

/**
 * A table as a LaTeX float, which needs no package. A row that is short of cells ends in a remark,
 * which becomes a comment.
 * @example latexLines({ caption: "", headings: ["k"], rows: [["1.5e-7"]] })[9] // "$1.5 \\times 10^{-7}$ \\\\"
 */
export function latexLines({ caption, headings, rows }: Table): string[] {
  const isText = (column: number) => !rows.some((row) => NUMBER.test(row[column] ?? ""));
  function line(row: readonly string[]): string {
    const remark = row.length === headings.length ? undefined : row.at(-1);
    const figures = remark === undefined ? row : row.slice(0, -1);
    const cells = headings.map((_, i) => latexCell(figures[i] ?? "-"));
    return `${cells.join(" & ")} \\\\${remark ? ` % ${latexText(remark)}` : ""}`;
  }
  const isWide = headings.length > MOST_ROOMY_COLUMNS;
  const stacked = (heading: string) =>
    isWide && heading.length > LONGEST_HEADING
      ? `\\shortstack{${latexText(heading).replace(/ |(?<=-)/, "\\\\ ")}}`
      : latexCell(heading);
  return [
    "\\begin{table}",
    "\\centering",
    isWide ? "\\scriptsize" : "\\footnotesize",
    "\\setlength{\\tabcolsep}{4pt}",
    `\\caption{${latexText(caption)}}`,
    `\\begin{tabular}{${headings.map((_, i) => (isText(i) ? "l" : "r")).join("")}}`,
    "\\hline",
    `${headings.map(stacked).join(" & ")} \\\\`,
    "\\hline",
    ...rows.map(line),
    "\\hline",
    "\\end{tabular}",
    "\\end{table}",
  ];
}
