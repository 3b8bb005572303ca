import { attempt } from "../../design/trial";
import type { Input, Line, Report } from "../../engine/report";
import type { Values } from "../../engine/values";
import { isSearch, namesIn, nodesOf, type Scalar, type Tree } from "../../formula/tree";
import { type Draft, type DraftRow, inRow } from "./draft";
import { spelled } from "./input-formulas";

// A search has no plain formula. A plain sheet keeps its value in a hidden cell, with a copy of each input that it
// came from, and so can tell when it has gone stale.

export const hasSearch = (tree: Tree): boolean => nodesOf(tree).some(isSearch);

export const searchLines = ({ lines }: Report): Line[] => lines.filter(({ formula }) => hasSearch(formula.tree));

export const keptId = (id: string): string => `kept:${id}`;

export const feedsSearch = (report: Report, { name }: Input): boolean =>
  searchLines(report).some(({ formula }) => namesIn(formula.tree).includes(name));

const calculated = new WeakMap<Draft, Values | undefined>();

/** The calculated case, for a plain sheet whose inputs are sound. */
function valuesOf(draft: Draft): Values | undefined {
  if (draft.options.form === "plain" && !calculated.has(draft))
    calculated.set(draft, attempt(draft.input).calculation?.values);
  return calculated.get(draft);
}

/** Adds the hidden cell for the value of a formula with a search in it. */
export function addKept(draft: Draft, row: DraftRow, id: string, tree: Tree): void {
  if (!hasSearch(tree)) return;
  row.kept(keptId(id), () => valuesOf(draft)?.evaluate(tree) as number | undefined, true);
}

/** What stands for a search in a plain formula. */
export const keptValue = (draft: Draft, id: string): string =>
  `IF(${draft.ref(keptId(id))}="",NA(),${draft.ref(keptId(id))})`;

function addChangeFlag(
  draft: Draft,
  row: DraftRow,
  pairs: readonly (readonly [now: () => string, then: () => Scalar | undefined])[],
): void {
  const copies = pairs.map(([, then], index) => {
    row.kept(`copy:${row.key}:${index}`, () => valuesOf(draft) && then());
    return `copy:${row.key}:${index}`;
  });
  // As text, so that a blank equals empty text and not 0.
  const same = (): string[] => pairs.map(([now], index) => `${now()}&""=${draft.ref(copies[index] as string)}&""`);
  row.helper(
    `changed:${row.key}`,
    () => (draft.options.form === "plain" ? `IF(AND(${same().join(",")}),0,1)` : "0"),
    "changed",
  );
}

export function watchInput(draft: Draft, row: DraftRow, input: Input): void {
  const then = (): Scalar | undefined => {
    const value = valuesOf(draft)?.of(input) as Scalar | undefined;
    return value === undefined ? undefined : spelled(draft, value);
  };
  addChangeFlag(draft, row, [[() => draft.ref(input.name), then]]);
}

export function watchTableRow(draft: Draft, row: DraftRow, { name, columns }: Input, rowId: number): void {
  const entries = draft.input.tables[name]?.[draft.rowIds(name).indexOf(rowId)] ?? {};
  addChangeFlag(
    draft,
    row,
    columns.map((column) => [
      () => draft.ref(inRow(column.name, rowId)),
      () => entries[column.quantity.key] as number | undefined,
    ]),
  );
}

/** A deleted row takes its own flag with it, so the number of rows is watched too. */
export function watchTableSize(draft: Draft, row: DraftRow, { name }: Input, count: () => string): void {
  addChangeFlag(draft, row, [[count, () => valuesOf(draft)?.placesIn(name).length ?? 0]]);
}
