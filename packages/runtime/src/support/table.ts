/** Aligns rows of equal length in columns, two spaces apart. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];

  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  // The last column is not padded: one long message must not lengthen every row.
  widths.pop();
  return rows
    .map((row) =>
      row
        .map((cell, at) => cell.replace(/\s/g, " ").padEnd(widths[at] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
