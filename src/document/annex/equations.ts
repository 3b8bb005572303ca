import { type Branch, branchesOf, branchLabel, branchTaken, lettersOf } from "../../formula/branches";
import { capitalised, formatNumber, type Language, type Precision, say } from "../../formula/language";
import { formatValue, isTerm, notationOf, runsOf, type Term } from "../../formula/print-text";
import { constant, nodesOf, type Notation, rewrite, type Tree, type Value } from "../../formula/tree";
import { type Part, typesetParts } from "../../formula/typeset";
import { inWords } from "../../method/describe";
import type { Quantity } from "../../method/quantity";
import type { Block, Equation, Words } from "../model";
import { linesOf } from "./breaking";

export type Evaluator = (tree: Tree) => Value;

const mostExtraDigits = 9;

function decimalsOf(value: number, precision: Precision): number {
  return formatNumber(value, "en", precision).split(".")[1]?.length ?? 0;
}

/** With the quantity's own decimals, and no fewer than three digits. What those decimals show as 0 is noise, and stays 0. */
function roundedTerm(value: number, { precision }: Notation, extra: number): number {
  const own = decimalsOf(value, precision);
  const decimals = (Number(value.toFixed(own)) === 0 ? own : Math.max(own, decimalsOf(value, { digits: 3 }))) + extra;
  return Number(value.toFixed(Math.min(decimals, 100)));
}

/** Without an exponent, which the reader would take for a symbol. */
function digitsOf(value: number, language: Language): string {
  const text = formatNumber(value, language);
  return text.includes("e") ? formatNumber(value, language, { digits: 12 }).replace(/([.,]\d*[1-9])0+$/, "$1") : text;
}

/** A choice inside a formula gives way to the side that is taken. */
export function settled(tree: Tree, valueIn: Evaluator): Tree {
  return rewrite(tree, (node) => {
    if (isTerm(node)) return node;
    return node.kind === "if" ? settled(valueIn(node.test) ? node.yes : node.no, valueIn) : undefined;
  });
}

/** The numbers get as many digits as a reader with a calculator needs to arrive at the printed result. */
function filledIn(formula: Tree, { precision }: Notation, valueIn: Evaluator, language: Language): Part[] {
  const result = valueIn(formula) as number;
  const decimals = decimalsOf(result, precision);
  const known = new Map<Term, Value>();
  const shown = (term: Term, extra: number): Value => {
    if (!known.has(term)) known.set(term, valueIn(term));
    const value = known.get(term);
    // Twelve digits show a typed value whole, and a calculated one as longer than any typed one.
    const isShort = typeof value === "number" && Number(value.toPrecision(5)) === Number(value.toPrecision(12));
    return typeof value !== "number"
      ? value
      : isShort
        ? Number(value.toPrecision(12))
        : roundedTerm(value, notationOf(term), extra);
  };
  const errorWith = (extra: number): number => {
    const numbers = rewrite(formula, (node) => (isTerm(node) ? constant(shown(node, extra) as number) : undefined));
    return Math.abs((valueIn(numbers) as number) - Number(result.toFixed(decimals)));
  };
  let extra = 0;
  while (extra < mostExtraDigits && !(errorWith(extra) < 10 ** -decimals)) extra++;
  return typesetParts(formula, language, (term) => {
    const value = shown(term, extra);
    return typeof value === "number"
      ? { kind: "number", text: digitsOf(value, language) }
      : { kind: "words", text: formatValue(value, notationOf(term), language) };
  });
}

function resultParts(value: Value, notation: Notation, language: Language): Part[] {
  const { unit } = notation;
  const text = formatValue(value, notation, language);
  if (typeof value !== "number") return [{ kind: "words", text }];
  return [
    { kind: "number", text, isAngle: unit === "°" },
    ...(unit && unit !== "°" ? [{ kind: "words", text: ` ${unit}` } as const] : []),
  ];
}

/** A lookup in a catalogue, or a search, has no formula that a reader could follow. */
const isWorkedOut = (tree: Tree): boolean => tree.kind === "call" && tree.callee.body.kind !== "formula";

/** Looking up, counting and summing over the rows of a table is bookkeeping. */
export const runsOverTable = (tree: Tree): boolean => nodesOf(tree).some(({ kind }) => kind === "aggregate");

/** Its formula would say no more than its result: a constant, a lookup, or the same quantity from elsewhere. */
export const isBare = (formula: Tree, { symbol }: Notation): boolean =>
  formula.kind === "constant" ||
  isWorkedOut(formula) ||
  (isTerm(formula) && notationOf(formula).symbol.replace(/_inv$/, "") === symbol);

/** Symbol = formula = numbers = result, without a side that would only repeat another. */
function equationOf(notation: Notation, whole: Tree, valueIn: Evaluator | undefined, language: Language): Equation {
  const formula = valueIn ? settled(whole, valueIn) : whole;
  const hasNoFormula = valueIn && isBare(formula, notation);
  const symbols = typesetParts(formula, language);
  const numbers =
    valueIn && !hasNoFormula && !isTerm(formula) ? filledIn(formula, notation, valueIn, language) : symbols;
  return {
    kind: "equation",
    lines: linesOf([
      [{ kind: "symbol", text: notation.symbol }],
      ...(hasNoFormula ? [] : [symbols]),
      ...(JSON.stringify(numbers) === JSON.stringify(symbols) ? [] : [numbers]),
      ...(valueIn ? [resultParts(valueIn(formula), notation, language)] : []),
    ]),
  };
}

export interface StepShown {
  readonly quantity: Quantity;
  readonly tree: Tree;
  readonly basis: string;
  /** Without it, the formula stays in symbols. */
  readonly valueIn?: Evaluator;
  /** For a formula in symbols, which of its branches to print. */
  readonly wanted?: (branch: Branch) => boolean;
  /** Gives the formula as it is to be printed. */
  readonly reword?: (formula: Tree) => Tree;
  /** The row or the stage that the numbers are of. */
  readonly at?: string;
  /** The last equation of each letter so far, which is not printed again. */
  readonly lettersSeen?: Map<string, string>;
}

/** A step's name and its equations, for the branch that is taken. Nothing for a step that does not apply. */
export function stepBlocks(
  { quantity, tree, basis, valueIn, wanted = (): boolean => true, reword, at, lettersSeen }: StepShown,
  language: Language,
): Block[] {
  const all = branchesOf(tree);
  const branches = valueIn ? [branchTaken(tree, valueIn) ?? []].flat() : all.filter(wanted);
  return branches.flatMap((branch): Block[] => {
    const formula = reword?.(branch.formula) ?? branch.formula;
    // Which inputs are known, or that no other case holds, is plain from the formula itself.
    const conditions = branch.conditions.filter(
      ({ test }) => !valueIn || !nodesOf(test).some(({ kind }) => kind === "given" || kind === "aggregate"),
    );
    const label = all.length > 1 ? branchLabel({ ...branch, conditions }, language) : [];
    const otherwise = say(["anders", "otherwise"], language);
    const pieces = branches.length === 1 && label.at(-1) === otherwise ? label.slice(0, -2) : label;
    const isTyped = formula.kind === "name" && formula.name.endsWith("_typed");
    const asides: Words[] = [
      pieces.length && !isTyped ? runsOf(pieces, language) : [],
      isTyped ? [{ text: say(["ingevuld", "typed"], language) }] : [],
      at ? [{ text: at }] : [],
    ].filter((words) => words.length > 0);
    const words: Words = [
      { text: capitalised(say(quantity.label, language)) },
      ...asides.flatMap((aside, index) =>
        [{ text: index ? "; " : " — " }, ...aside].map((run) => ({ ...run, isItalic: true })),
      ),
    ];
    const letters = lettersOf([valueIn ? settled(formula, valueIn) : formula], false).flatMap(({ notation, body }) => {
      const equation = { ...equationOf(notation, body, valueIn, language), isLetter: true };
      const [before, now] = [lettersSeen?.get(notation.symbol), JSON.stringify(equation)];
      lettersSeen?.set(notation.symbol, now);
      return before === now ? [] : [equation];
    });
    const method =
      formula.kind === "call" && formula.callee.body.kind === "search"
        ? say(inWords(formula.callee.body), language)
        : "";
    return [
      { kind: "step", words, basis },
      ...letters,
      equationOf(quantity, formula, valueIn, language),
      ...(method ? [{ kind: "paragraph", style: "note", words: [{ text: capitalised(method) }] } as const] : []),
    ];
  });
}
