import { branchesOf, branchLabel, lettersOf } from "./branches";
import type { Language } from "./language";
import { formatValue, notationOf, type Run, runsOf, type Term } from "./print-text";
import type { Tree, Value } from "./tree";
import { type Part, typesetParts } from "./typeset";

const words = (text: string): string => `\\text{${text.replace(/[%&#_{}$]/g, "\\$&").replaceAll("^", "\\^{}")}}`;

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

const texOf = (parts: readonly Part[]): string => parts.map(partTex).join("");

function partTex(part: Part): string {
  switch (part.kind) {
    case "number":
      // A comma in TeX is punctuation, with a space after it.
      return part.text.replace(",", "{,}") + (part.isAngle ? "^{\\circ}" : "");
    case "symbol":
      return symbolTex(part.text);
    case "words":
    case "fence":
      return words(part.text);
    case "function":
      return `\\operatorname{${part.text}}`;
    case "separator":
      return `${part.text}\\,`;
    case "operator":
      return ` ${part.text === "*" ? "\\cdot" : part.text} `;
    case "minus":
      return "-";
    case "pi":
      return "\\pi ";
    case "runs":
      return runsTex(part.runs);
    case "brackets":
      return `\\left(${texOf(part.inner)}\\right)`;
    case "root":
      return `\\sqrt{${texOf(part.inner)}}`;
    case "fraction":
      return `\\frac{${texOf(part.above)}}{${texOf(part.below)}}`;
    case "power":
      return `{${texOf(part.base)}}^{${texOf(part.exponent)}}`;
  }
}

/** Prints a tree as TeX: with symbols, or with numbers where `valueOf` gives them. */
export const printTex = (tree: Tree, language: Language, valueOf?: (term: Term) => Value): string =>
  texOf(
    typesetParts(tree, language, (term) => {
      const value = valueOf?.(term);
      if (value === undefined || typeof value === "object") return undefined;
      return {
        kind: typeof value === "string" ? "words" : "number",
        text: formatValue(value, notationOf(term), language),
      };
    }),
  );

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
