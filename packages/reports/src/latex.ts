import { columnBlocks, type Table } from "./table";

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
/** What fits a page of the standard article in small type: characters in a line, with so many between columns, and rows. */
const PAGE = { characters: 80, gap: 2, rows: 48 };
/** LaTeX holds back only a few floats, so the page is cleared after this many. */
const MOST_WAITING_FLOATS = 10;
/** A longer heading than this takes two lines. */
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

const headingLines = (heading: string) =>
  heading.length > LONGEST_HEADING ? heading.replace(/ |(?<=-)/, "\n").split("\n") : [heading];

function latexHeading(heading: string): string {
  const lines = headingLines(heading);
  return lines.length > 1
    ? `\\shortstack{${lines.map(latexText).join("\\\\ ")}}`
    : latexCell(heading);
}

/** About how many characters wide a cell is set. An exponent becomes a power of ten. */
const widthOf = (text: string) => text.length + (NUMBER.exec(text)?.[2] ? 3 : 0);

/**
 * A table as LaTeX floats, which need no package. One too large for a page is continued in others. A
 * row that is short of cells ends in a remark, which becomes a comment.
 * @param keys The columns that name a row, which each float repeats.
 * @example latexLines({ caption: "", headings: ["k"], rows: [["1.5e-7"]] })[9] // "$1.5 \\times 10^{-7}$ \\\\"
 */
export function latexLines(
  { caption, headings, rows }: Table,
  keys: readonly number[] = [0],
): string[] {
  const parts = rows.map((row) => {
    const remark = row.length === headings.length ? undefined : row.at(-1);
    const figures = remark === undefined ? row : row.slice(0, -1);
    return { cells: headings.map((_, i) => figures[i] ?? "-"), remark };
  });
  const widths = headings.map(
    (heading, i) =>
      PAGE.gap +
      parts.reduce(
        (most, { cells }) => Math.max(most, widthOf(cells[i])),
        Math.max(...headingLines(heading).map(widthOf)),
      ),
  );
  const pages = Array.from({ length: Math.ceil(parts.length / PAGE.rows) }, (_, page) =>
    parts.slice(page * PAGE.rows, (page + 1) * PAGE.rows),
  );
  const floats = columnBlocks(widths, keys, PAGE.characters).flatMap((block) =>
    pages.map((page) => ({ block, page })),
  );
  return floats.flatMap(({ block, page }, place) => [
    ...(place === 0 ? [] : [place % MOST_WAITING_FLOATS === 0 ? "\\clearpage" : ""]),
    "\\begin{table}",
    "\\centering",
    "\\footnotesize",
    "\\setlength{\\tabcolsep}{4pt}",
    `\\caption{${latexText(caption)}${place > 0 ? " (Continued.)" : ""}}`,
    `\\begin{tabular}{${block.map((i) => (page.some(({ cells }) => NUMBER.test(cells[i])) ? "r" : "l")).join("")}}`,
    "\\hline",
    `${block.map((i) => latexHeading(headings[i])).join(" & ")} \\\\`,
    "\\hline",
    ...page.map(
      ({ cells, remark }) =>
        `${block.map((i) => latexCell(cells[i])).join(" & ")} \\\\${remark ? ` % ${latexText(remark)}` : ""}`,
    ),
    "\\hline",
    "\\end{tabular}",
    "\\end{table}",
  ]);
}
