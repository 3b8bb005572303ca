/** The outside world, as a command sees it. */
export interface Terminal {
  out(text: string): void;
  /** Waits until the reader has caught up with the output. */
  drained(): Promise<unknown>;
  error(text: string): void;
  /** Replaces the progress line, where someone is watching. Empty text clears it. */
  progress(text: string): void;
}

export const exitCodes = { passes: 0, doesNotPass: 1, badInput: 2 } as const;

/** Lines up rows of text in columns. Those listed in `right` are aligned to the right. */
export function columns(rows: readonly (readonly string[])[], right: readonly number[] = []): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const padded = (cell: string, column: number): string =>
    cell[right.includes(column) ? "padStart" : "padEnd"](widths[column] ?? 0);
  return rows.map((row) => `${row.map(padded).join("  ").trimEnd()}\n`).join("");
}

export const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
