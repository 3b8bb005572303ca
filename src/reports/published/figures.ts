/** A published calculation: its inputs, and the figures that it prints. */
export interface Published {
  readonly source: string;
  readonly case: { readonly report: string };
  readonly printed: Readonly<Record<string, string>>;
  /** By a figure's id: what is right where the publication has a slip. */
  readonly differs: Readonly<Record<string, { readonly expected: string } | undefined>>;
}

export interface Figure {
  readonly id: string;
  readonly key: string;
  readonly table?: string;
  /** The name of its row. */
  readonly row?: string;
  readonly expected: string;
}

type ByRow = Record<string, Record<string, string>>;

/** Those of a table stand under `printed_` and the table's key. */
export function figuresOf(published: Published): Figure[] {
  const inTables = Object.entries(published).flatMap(([field, rows]) => {
    const table = /^printed_(.+)/.exec(field)?.[1];
    return Object.entries(table ? (rows as ByRow) : {}).flatMap(([row, figures]) =>
      Object.entries(figures).map(([key, printed]) => ({ id: `${row}.${key}`, key, table, row, printed })),
    );
  });
  const alone = Object.entries(published.printed).map(([key, printed]) => ({ id: key, key, printed }));
  const listed = [...alone, ...inTables];
  // A slip may be listed under `differs` alone.
  const slips = Object.keys(published.differs)
    .filter((id) => !listed.some((figure) => figure.id === id))
    .map((id) => {
      const [key = "", row] = id.split(".").reverse();
      return { id, key, row, table: row && inTables.find((figure) => figure.row === row)?.table, printed: "" };
    });
  return [...listed, ...slips].map(({ printed, ...figure }) => ({
    ...figure,
    expected: published.differs[figure.id]?.expected ?? printed,
  }));
}

/** Whether a value lies within half a unit of a printed figure's last digit. */
export const matchesPrinted = (value: unknown, printed: string): boolean =>
  typeof value === "number" && Math.abs(value - Number(printed)) <= 0.5 * 10 ** -(printed.split(".")[1]?.length ?? 0);
