/** Aligns cells in columns, two spaces apart, and drops rows that hold nothing. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  // The last column is not padded: one long message must not lengthen every row.
  widths.pop();
  return rows
    .map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)))
    .map((cells) =>
      cells
        .join("  ")
        .replace(/[\n\r]+/g, " ")
        .trimEnd(),
    )
    .filter(Boolean)
    .join("\n");
}
