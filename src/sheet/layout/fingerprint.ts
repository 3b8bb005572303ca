import { counts, modulus, rowStride, scaleOf, weightOf } from "../../engine/fingerprint";
import type { Input } from "../../engine/report";
import { type Draft, type DraftRow, inRow } from "./draft";
import { ids } from "./formulas";

// The sheet's own, live version of engine/fingerprint.ts.

export const fingerprintId = "fingerprint";

export const termId = (name: string): string => `print:${name}`;

function codeOf(draft: Draft, { name, quantity, definition }: Input, used: string): string {
  const list = (): string =>
    ids
      .listEnds(name)
      .map((id) => draft.ref(id, "$"))
      .join(":");
  if (quantity.options) return `MATCH(${used},${list()},0)`;
  if (quantity.kind === "text") return definition.countsAs === "length" ? `LEN(${used})` : "0";
  return `MOD(ROUND(${used}*10^${Math.round(Math.log10(scaleOf(quantity)))},0),${modulus})`;
}

function termOf(draft: Draft, input: Input, rowId?: number): string {
  const [typed, used] = [ids.typed(input.name), input.name].map((id) => draft.ref(inRow(id, rowId)));
  return `IF(TRIM(${typed})="",0,${codeOf(draft, input, used as string)}+1)*${weightOf(input)}`;
}

export function addToFingerprint(draft: Draft, row: DraftRow, input: Input): void {
  if (counts(input))
    row.helper(termId(input.name), () => `IFERROR(MOD(${termOf(draft, input)},${modulus}),0)`, "fingerprint");
}

export function addRowToFingerprint(draft: Draft, row: DraftRow, { name, columns }: Input, rowId: number): void {
  const [sum, used] = [inRow(`sum:${name}`, rowId), ids.used(name)];
  const terms = (): string[] => columns.filter(counts).map((column) => termOf(draft, column, rowId));
  row.helper(sum, () => `IFERROR(MOD(${terms().join("+")},${modulus}),0)`);
  const place = (): string => `SUM(${draft.between(inRow(used, draft.rowIds(name)[0]), inRow(used, rowId))})`;
  row.helper(
    inRow(termId(name), rowId),
    () => `MOD(${draft.ref(sum)}*MOD(${draft.ref(sum)}+${rowStride}*${place()},${modulus}),${modulus})`,
    "fingerprint",
  );
}
