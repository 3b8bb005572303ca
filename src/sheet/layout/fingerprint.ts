import { counts, modulus, rowStride, scaleOf, weightOf } from "../../engine/fingerprint";
import type { Input } from "../../engine/report";
import { type Draft, type DraftRow, inRow } from "./draft";
import { ids } from "./formulas";

// The sheet's own, live version of reports/fingerprint.ts.

export const fingerprintId = "fingerprint";

function termOf(draft: Draft, input: Input, rowId?: number): string {
  const [typed, used] = [ids.typed(input.name), input.name].map((id) => draft.ref(inRow(id, rowId)));
  const code = input.quantity.options
    ? `MATCH(${used},${ids
        .listEnds(input.name)
        .map((id) => draft.ref(id, "$"))
        .join(":")},0)`
    : `MOD(ROUND(${used}*10^${Math.round(Math.log10(scaleOf(input.quantity)))},0),${modulus})`;
  return `IF(TRIM(${typed})="",0,${code}+1)*${weightOf(input)}`;
}

export function addToFingerprint(draft: Draft, row: DraftRow, input: Input): void {
  if (counts(input))
    row.helper(`print:${input.name}`, () => `IFERROR(MOD(${termOf(draft, input)},${modulus}),0)`, "fingerprint");
}

export function addRowToFingerprint(draft: Draft, row: DraftRow, { name, columns }: Input, rowId: number): void {
  const [sum, used] = [inRow(`sum:${name}`, rowId), ids.used(name)];
  const terms = (): string[] => columns.filter(counts).map((column) => termOf(draft, column, rowId));
  row.helper(sum, () => `IFERROR(MOD(${terms().join("+")},${modulus}),0)`);
  const place = (): string => `SUM(${draft.between(inRow(used, draft.rowIds(name)[0]), inRow(used, rowId))})`;
  row.helper(
    inRow(`print:${name}`, rowId),
    () => `MOD(${draft.ref(sum)}*MOD(${draft.ref(sum)}+${rowStride}*${place()},${modulus}),${modulus})`,
    "fingerprint",
  );
}
