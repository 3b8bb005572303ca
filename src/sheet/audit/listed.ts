import { type Language, say } from "../../formula/language";
import { addressOf } from "../model/address";
import type { OpenedSheet } from "../stored/open";
import { describeFinding, isOverwritten } from "./finding";
import { verify } from "./verify";

/** A finding as plain data. */
export interface ListedFinding {
  readonly sheet: string;
  readonly cell?: string;
  readonly key: string;
  readonly kind: string;
  readonly message: string;
  readonly value?: unknown;
  readonly rightValue?: unknown;
  readonly formula?: string;
  readonly rightFormula?: string;
}

export function listedFindings(opened: OpenedSheet, language: Language): ListedFinding[] {
  const sheet = opened.snapshot.name;
  const deleted = say(["de rij is verwijderd", "the row is deleted"], language);
  if (opened.missingRows.length)
    return opened.missingRows.map((key) => ({ sheet, key, kind: "row deleted", message: deleted }));
  return verify(opened).map((finding) => {
    const { key, kind, found, rightValue, cell } = finding;
    const formulas = isOverwritten(finding) && { formula: found.formula, rightFormula: cell?.formula };
    return {
      sheet,
      cell: addressOf(finding),
      key,
      kind,
      message: describeFinding(finding, language),
      value: found.value,
      rightValue,
      ...formulas,
    };
  });
}
