import { needsBrackets, needsBracketsAfterSign } from "./brackets";
import { builtin } from "./builtins";
import { degreeSign, withAngles } from "./degrees";
import { formatNumber, type Language, say } from "./language";
import {
  type Aggregate,
  type Alias,
  type Call,
  isNone,
  type Name,
  type Notation,
  type Operator,
  type Scalar,
  type Tree,
  type Value,
} from "./tree";

/** A part of a formula that has a value of its own to fill in. */
export type Term = Name | Alias | Call | Aggregate;

/** Printed text, a constant that takes the reader's decimal sign, or a term. */
export type Piece = string | number | Term;

/** A stretch of text on the line or below it. */
export interface Run {
  readonly text: string;
  readonly subscript?: boolean;
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const aggregateSymbols = {
  largest: "max",
  smallest: "min",
  count: "n",
  following: "volg",
  upto: "Σ_t/m",
  onward: "Σ_vanaf",
  pick: "zoek",
};

export function notationOf(term: Term): Notation {
  if (term.kind === "aggregate") {
    const precision = term.name !== "count" && isTerm(term.body) ? notationOf(term.body).precision : { digits: 3 };
    return { symbol: aggregateSymbols[term.name], precision };
  }
  return term.kind === "call" ? term.callee.notation : term.notation;
}

export const isTerm = (tree: Tree): tree is Term => ["name", "alias", "call", "aggregate"].includes(tree.kind);

export function optionLabel({ options }: Notation, value: Scalar, language: Language): string {
  const option = options?.find((candidate) => candidate.value === value);
  return option ? say(option.label, language) : String(value);
}

export function formatValue(value: Value, notation: Notation, language: Language): string {
  if (value === undefined || typeof value === "object") return "–";
  if (notation.options || typeof value === "string") return optionLabel(notation, value, language);
  return formatNumber(value, language, notation.precision);
}

function sign(operator: Operator, language: Language): string {
  if (operator === "&&") return say([" en ", " and "], language);
  if (operator === "||") return say([" of ", " or "], language);
  const special: Partial<Record<Operator, string>> = { "-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠" };
  return operator === "^" ? operator : ` ${special[operator] ?? operator} `;
}

const bracketed = (pieces: Piece[], needed = true): Piece[] => (needed ? ["(", ...pieces, ")"] : pieces);

function list(trees: readonly Tree[], language: Language): Piece[] {
  const separator = say(["; ", ", "], language);
  return bracketed(trees.flatMap((tree, index) => [...(index ? [separator] : []), ...piecesOf(tree, language)]));
}

/** The formula on one line. Symbols or numbers take the terms' places afterwards, so both show the same brackets. */
export function piecesOf(node: Tree, language: Language): Piece[] {
  const tree = withAngles(node);
  const inner = (child: Tree): Piece[] => piecesOf(child, language);
  switch (tree.kind) {
    case "constant":
      if (typeof tree.value !== "number") return [String(tree.value ?? "–")];
      return tree.isAngle ? [tree.value, "°"] : [tree.value];
    case "unary":
      if (tree.operator === "!") return [say(["niet ", "not "], language), ...bracketed(inner(tree.operand))];
      return ["−", ...bracketed(inner(tree.operand), needsBracketsAfterSign(tree.operand))];
    case "binary": {
      const { operator, left, right } = tree;
      // a / b · c is read in two ways.
      const afterQuotient = left.kind === "binary" && left.operator === "/" && (operator === "*" || operator === "/");
      const first = bracketed(inner(left), afterQuotient || needsBrackets(left, operator, "left"));
      const known = right.kind === "constant" ? right.value : undefined;
      if (typeof known === "string" && isTerm(left)) {
        return [...first, sign(operator, language), optionLabel(notationOf(left), known, language)];
      }
      const raised = operator === "^" && typeof known === "number" && superscripts[known];
      if (raised) return [...first, raised];
      return [...first, sign(operator, language), ...bracketed(inner(right), needsBrackets(right, operator, "right"))];
    }
    case "if":
      if (isNone(tree.no)) return [...inner(tree.yes), say([" waar ", " where "], language), ...inner(tree.test)];
      return [say(["als", "if"], language), ...list([tree.test, tree.yes, tree.no], language)];
    case "given":
      return [...inner(tree.operand), say([" bekend", " known"], language)];
    case "builtin":
      return [say(builtin(tree.name).printed, language), ...(tree.args.length ? list(tree.args, language) : [])];
    default:
      return [tree];
  }
}

export function symbolRuns(symbol: string): Run[] {
  const [base = "", ...below] = symbol.split("_");
  return below.length ? [{ text: base }, { text: below.join(","), subscript: true }] : [{ text: base }];
}

/** What is printed in brackets after a term's symbol. Of a call, that leaves out what is passed on by name. */
export function ownArguments(term: Term): Tree[] {
  if (term.kind === "call") return term.args.slice(0, term.written);
  if (term.kind !== "aggregate") return [];
  return [
    term.body,
    ...term.filters.map(({ key, operator, bound }): Tree => ({ kind: "binary", operator, left: key, right: bound })),
  ];
}

/** The pieces with a symbol for each term. */
export function runsOf(pieces: readonly Piece[], language: Language): Run[] {
  return pieces.flatMap((piece): Run[] => {
    if (typeof piece === "string") return [{ text: piece }];
    if (typeof piece === "number") return [{ text: formatNumber(piece, language) }];
    const args = ownArguments(piece);
    return [...symbolRuns(notationOf(piece).symbol), ...(args.length ? runsOf(list(args, language), language) : [])];
  });
}

/** Runs as plain text, for places that cannot lower a subscript. */
export const plainText = (runs: readonly Run[]): string =>
  runs.map(({ text, subscript }) => (subscript ? `_${text}` : text)).join("");

/** The pieces with a number for each term. */
export function filledIn(pieces: readonly Piece[], language: Language, valueOf: (term: Term) => Value): string {
  return pieces
    .map((piece) => {
      if (typeof piece !== "object") return typeof piece === "number" ? formatNumber(piece, language) : piece;
      const [value, notation] = [valueOf(piece), notationOf(piece)];
      const text = formatValue(value, notation, language) + (typeof value === "number" ? degreeSign(notation) : "");
      return text.startsWith("-") ? `(${text})` : text;
    })
    .join("");
}
