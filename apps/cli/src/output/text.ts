/** Rows of text as aligned, indented columns. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0),
  );
  return rows.map((row) => alignRow(row, widths));
}

export function alignRow(row: readonly string[], widths: readonly number[]): string {
  return `  ${row.map((cell, i) => cell.padEnd(widths[i])).join("  ")}`.trimEnd();
}
