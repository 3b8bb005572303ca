import { needsBrackets, needsBracketsAfterSign } from "./brackets";
import { branchesOf, branchLabel, lettersOf } from "./branches";
import { builtin } from "./builtins";
import { degreeSign } from "./degrees";
import { formatNumber, type Language, say } from "./language";
import { formatValue, notationOf, ownArguments, piecesOf, type Run, runsOf, type Term } from "./print-text";
import { printable } from "./printable";
import type { Tree, Value } from "./tree";

const words = (text: string): string => `\\text{${text.replace(/[%&#_{}$]/g, "\\$&").replaceAll("^", "\\^{}")}}`;

/** A comma in TeX is punctuation, with a space after it. */
const digits = (text: string): string => text.replace(",", "{,}");

const degrees = "^{\\circ}";

const bracketed = (tex: string, needed = true): string => (needed ? `\\left(${tex}\\right)` : tex);

export function symbolTex(symbol: string): string {
  const [base = "", ...below] = symbol.split("_");
  const upright = (text: string): string => `\\mathrm{${text.replaceAll("%", "\\%")}}`;
  return `{${[...base].length > 2 ? upright(base) : base}}${below.length ? `_{${upright(below.join(","))}}` : ""}`;
}

const runsTex = (runs: readonly Run[]): string =>
  runs
    .map(({ text, subscript }) => {
      // KaTeX has Greek letters and comparison signs in its mathematical fonts only.
      const mixed = text.split(/([^\x20-\x7e\xc0-\xff]+)/).map((part, index) => (index % 2 ? part : words(part)));
      return subscript ? `{}_{${mixed.join("")}}` : mixed.join("");
    })
    .join("");

/** Prints a tree as TeX: with symbols, or with numbers where `valueOf` gives them. */
export function printTex(tree: Tree, language: Language, valueOf?: (term: Term) => Value): string {
  const list = (trees: readonly Tree[]): string => bracketed(trees.map(print).join(say([";\\,", ",\\,"], language)));

  function term(node: Term): string {
    const notation = notationOf(node);
    const value = valueOf?.(node);
    if (typeof value === "string") return words(formatValue(value, notation, language));
    if (typeof value === "number")
      return bracketed(digits(formatValue(value, notation, language)) + (degreeSign(notation) && degrees), value < 0);
    const args = ownArguments(node);
    return symbolTex(notation.symbol) + (args.length ? list(args) : "");
  }

  function print(part: Tree): string {
    const node = printable(part);
    switch (node.kind) {
      case "name":
      case "alias":
      case "call":
      case "aggregate":
        return term(node);
      case "builtin":
        if (node.name === "pi") return "\\pi ";
        if (node.name === "sqrt") return `\\sqrt{${node.args.map(print).join()}}`;
        return `\\operatorname{${say(builtin(node.name).printed, language)}}${list(node.args)}`;
      case "constant":
        if (typeof node.value === "number")
          return digits(formatNumber(node.value, language)) + (node.isAngle ? degrees : "");
        break;
      case "unary":
        if (node.operator === "-") return `-${bracketed(print(node.operand), needsBracketsAfterSign(node.operand))}`;
        break;
      case "binary": {
        const { operator, left, right } = node;
        if (operator === "/") return `\\frac{${print(left)}}{${print(right)}}`;
        const first = bracketed(print(left), needsBrackets(left, operator, "left"));
        if (operator === "^") return `{${first}}^{${print(right)}}`;
        if (operator !== "+" && operator !== "-" && operator !== "*") break;
        const isFraction = right.kind === "binary" && right.operator === "/";
        const second = bracketed(print(right), !isFraction && needsBrackets(right, operator, "right"));
        return `${first} ${operator === "*" ? "\\cdot" : operator} ${second}`;
      }
    }
    return runsTex(runsOf(piecesOf(node, language), language));
  }

  return print(tree);
}

/** One typeset line, with the case in which it holds. */
export interface Equation {
  readonly condition: Run[];
  readonly tex: string;
}

/** A formula as typeset lines: one per branch, then one per letter. */
export function equationsOf(symbol: string, tree: Tree, language: Language): Equation[] {
  const branches = branchesOf(tree);
  const equation = (left: string, right: Tree): string => `${symbolTex(left)} = ${printTex(right, language)}`;
  return [
    ...branches.map((branch) => ({
      condition: branches.length > 1 ? runsOf(branchLabel(branch, language), language) : [],
      tex: equation(symbol, branch.formula),
    })),
    ...lettersOf(
      branches.map(({ formula }) => formula),
      true,
    ).map(({ notation, body }) => ({
      condition: [],
      tex: equation(notation.symbol, body),
    })),
  ];
}
