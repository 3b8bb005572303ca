import { branchLabel, branchesOf, branchTaken, lettersOf } from "../../formula/branches";
import { formatNumber, type Language, say, type Text } from "../../formula/language";
import { printTex, symbolTex } from "../../formula/print-tex";
import { formatValue, type Run, runsOf } from "../../formula/print-text";
import type { Scalar, Tree, Value } from "../../formula/tree";
import { inWords } from "../../method/describe";
import type { Quantity } from "../../method/quantity";
import type { Basis, Step } from "../../method/step";
import type { Input } from "../../engine/report";
import type { Position } from "../model/address";

export interface Link extends Position {
  readonly sheet: string;
}

export interface ArgumentShown {
  readonly quantity: Quantity;
  readonly value: string;
  /** The cells that it comes from. */
  readonly links: readonly Link[];
}

/** What the pane shows of one cell. Formulas are TeX. */
export interface CellExplanation {
  readonly quantity: Quantity;
  readonly result: string;
  readonly location?: string;
  /** For an input. */
  readonly input?: Input;
  /** For a step in a report: its publication, and the section that it stands in. */
  readonly origin?: string;
  readonly step?: Step;
  readonly basis?: Basis;
  /** The branch that is taken, where there is more than one. */
  readonly branch?: readonly Run[];
  readonly formulas: readonly string[];
  readonly filledIn?: string;
  readonly notes: readonly string[];
  readonly warning?: string;
  readonly args: readonly ArgumentShown[];
}

export function shownValue(value: Value, quantity: Quantity, language: Language): string {
  if (typeof value === "object") return `${value.length} ${say(["rijen", "rows"], language)}`;
  const unit = value !== undefined && quantity.unit ? ` ${quantity.unit}` : "";
  return formatValue(value, quantity, language) + unit;
}

/** A value as someone would type it, without trailing zeros. */
export function typedValue(value: Scalar, quantity: Quantity, language: Language): string {
  if (typeof value !== "number" || quantity.options) return formatValue(value, quantity, language);
  return (
    formatNumber(Number(value.toPrecision(4)), language) +
    (quantity.unit && (quantity.unit === "°" ? "°" : ` ${quantity.unit}`))
  );
}

const doesNotApply: Text = ["Deze stap is hier niet van toepassing.", "This step does not apply here."];

/** The branch of a formula that is taken, typeset with symbols and with numbers. */
export function explainFormula(
  { symbol }: Quantity,
  tree: Tree,
  valueOf: (tree: Tree) => Value,
  language: Language,
): Pick<CellExplanation, "branch" | "formulas" | "filledIn" | "notes"> {
  const taken = branchTaken(tree, valueOf);
  if (!taken) return { formulas: [], notes: [say(doesNotApply, language)] };
  const branch = branchesOf(tree).length > 1 ? runsOf(branchLabel(taken, language), language) : undefined;
  const { formula } = taken;
  if (formula.kind === "call" && formula.callee.body.kind !== "formula") {
    return { branch, formulas: [], notes: [say(inWords(formula.callee.body), language)] };
  }
  const equation = (left: string, right: Tree): string => `${symbolTex(left)} = ${printTex(right, language)}`;
  const known = (term: Tree): Value => {
    const value = valueOf(term);
    return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
  };
  return {
    branch,
    formulas: [
      equation(symbol, formula),
      ...lettersOf([formula], true).map(({ notation, body }) => equation(notation.symbol, body)),
    ],
    filledIn: `= ${printTex(formula, language, known)}`,
    notes: [],
  };
}
