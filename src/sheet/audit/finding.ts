import { formatNumber, type Language, say, type Text } from "../../formula/language";
import type { Scalar } from "../../formula/tree";
import type { Position } from "../model/address";
import type { Cell } from "../model/sheet";
import type { CellContent, CellValue } from "../model/snapshot";

export interface Finding extends Position {
  /** The last two are no fault of the sheet's: the method has changed since it was written. */
  readonly kind: "typed over" | "formula changed" | "wrong value" | "corrected" | "new check";
  /** What the cell is about, such as `qp` or `locations.Qr`; otherwise the key of its row. */
  readonly key: string;
  readonly found: CellContent;
  readonly rightValue?: Scalar;
  /** The cell as it should be, in a sheet of this release. */
  readonly cell?: Cell;
  /** What has changed with the method, in words, and why. */
  readonly change?: { readonly what: Text; readonly unit?: string; readonly reasons: readonly Text[] };
}

export const isOverwritten = ({ kind }: Finding): boolean => kind === "typed over" || kind === "formula changed";

export const isFromAge = ({ kind }: Finding): boolean => kind === "corrected" || kind === "new check";

const tolerance = 1e-9;
/** What is left of a difference that should be 0, such as the slope of a level segment. Excel sometimes drops it. */
const noise = 1e-11;

export function sameValue(found: CellValue, right: Scalar): boolean {
  if (typeof found !== "number" || typeof right !== "number") return found === right;
  return Math.abs(found - right) <= Math.max(tolerance * Math.abs(right), noise);
}

const blank: Text = ["leeg", "empty"];

/** Such as "verkeersdruk: 10,2 → 11,4 kPa". */
export function describeCorrection({ kind, found, rightValue = "", change }: Finding, language: Language): string {
  const what = say(change?.what ?? blank, language);
  if (kind === "new check") return `${say(["nieuwe toets", "new check"], language)}: ${what}`;
  const rounded = (value: CellValue, digits: number): string =>
    typeof value === "number"
      ? formatNumber(Number(value.toPrecision(digits)), language)
      : String(value) || say(blank, language);
  const digits = [4, 6].find((each) => rounded(found.value, each) !== rounded(rightValue, each)) ?? 10;
  const unit = change?.unit && rightValue !== "" ? ` ${change.unit}` : "";
  return `${what}: ${rounded(found.value, digits)} → ${rounded(rightValue, digits)}${unit}`;
}

export function describeFinding(finding: Finding, language: Language): string {
  const { kind, found, rightValue, change } = finding;
  if (kind === "corrected" || kind === "new check") {
    const lead = kind === "corrected" ? say(["gecorrigeerd: ", "corrected: "], language) : "";
    const reasons = (change?.reasons ?? []).map((reason) => ` ${say(reason, language)}`);
    return `${lead}${describeCorrection(finding, language)}.${reasons.join("")}`;
  }
  const digits =
    [6, 9].find((each) => Number(found.value).toPrecision(each) !== Number(rightValue).toPrecision(each)) ?? 6;
  const shown = (value: CellValue): string =>
    typeof value === "number"
      ? formatNumber(Number(value.toPrecision(digits)), language)
      : value === ""
        ? say(blank, language)
        : `"${value}"`;
  const problems = {
    "typed over": ["de formule is overschreven", "the formula is typed over"],
    "formula changed": ["de formule is gewijzigd", "the formula is changed"],
    "wrong value": ["de waarde is verouderd of onjuist", "the value is stale or wrong"],
  } as const;
  const right = rightValue === undefined ? "" : `; ${say(["juist is", "right is"], language)} ${shown(rightValue)}`;
  return `${say(problems[kind], language)} (${shown(found.value)})${right}`;
}
