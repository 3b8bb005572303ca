import { needsBrackets, needsBracketsAfterSign } from "./brackets";
import { builtin } from "./builtins";
import { degreeSign, withAngles } from "./degrees";
import { formatNumber, type Language, say } from "./language";
import { notationOf, ownArguments, piecesOf, type Run, runsOf, type Term } from "./print-text";
import type { Tree } from "./tree";

/** A part of a typeset formula, whichever program shows it. */
export type Part =
  | { readonly kind: "number"; readonly text: string; readonly isAngle?: boolean }
  | { readonly kind: "symbol" | "words" | "function" | "separator" | "fence"; readonly text: string }
  | { readonly kind: "operator"; readonly text: "+" | "-" | "*" | "/" | "=" }
  | { readonly kind: "minus" | "pi" }
  | { readonly kind: "runs"; readonly runs: readonly Run[] }
  | { readonly kind: "brackets" | "root"; readonly inner: readonly Part[] }
  | { readonly kind: "fraction"; readonly above: readonly Part[]; readonly below: readonly Part[] }
  | { readonly kind: "power"; readonly base: readonly Part[]; readonly exponent: readonly Part[] };

/** What stands in the place of a term's symbol: its digits, or a choice's word. */
export type Filler = (term: Term) => { readonly kind: "number" | "words"; readonly text: string } | undefined;

const bracketed = (inner: Part[], needed = true): Part[] => (needed ? [{ kind: "brackets", inner }] : inner);

/** Sets a tree with real fractions, powers and roots: with symbols, or with what `fill` gives for them. */
export function typesetParts(tree: Tree, language: Language, fill?: Filler): Part[] {
  const separator: Part = { kind: "separator", text: say([";", ","], language) };
  const list = (trees: readonly Tree[]): Part[] =>
    bracketed(trees.flatMap((each, index) => [...(index ? [separator] : []), ...set(each)]));

  function term(node: Term): Part[] {
    const [notation, filled] = [notationOf(node), fill?.(node)];
    if (filled?.kind === "words") return [{ kind: "words", text: filled.text }];
    if (filled)
      return bracketed(
        [{ kind: "number", text: filled.text, isAngle: degreeSign(notation) !== "" }],
        filled.text.startsWith("-"),
      );
    const args = ownArguments(node);
    return [{ kind: "symbol", text: notation.symbol }, ...(args.length ? list(args) : [])];
  }

  function set(part: Tree): Part[] {
    const node = withAngles(part);
    switch (node.kind) {
      case "name":
      case "alias":
      case "call":
      case "aggregate":
        return term(node);
      case "builtin":
        if (node.name === "pi") return [{ kind: "pi" }];
        if (node.name === "sqrt") return [{ kind: "root", inner: node.args.flatMap(set) }];
        return [{ kind: "function", text: say(builtin(node.name).printed, language) }, ...list(node.args)];
      case "constant":
        if (typeof node.value === "number")
          return [{ kind: "number", text: formatNumber(node.value, language), isAngle: node.isAngle }];
        break;
      case "unary":
        if (node.operator === "-")
          return [{ kind: "minus" }, ...bracketed(set(node.operand), needsBracketsAfterSign(node.operand))];
        break;
      case "binary": {
        const { operator, left, right } = node;
        if (operator === "/") return [{ kind: "fraction", above: set(left), below: set(right) }];
        const first = bracketed(set(left), needsBrackets(left, operator, "left"));
        if (operator === "^") return [{ kind: "power", base: first, exponent: set(right) }];
        if (operator !== "+" && operator !== "-" && operator !== "*") break;
        const isFraction = right.kind === "binary" && right.operator === "/";
        const second = bracketed(set(right), !isFraction && needsBrackets(right, operator, "right"));
        return [...first, { kind: "operator", text: operator }, ...second];
      }
    }
    return [{ kind: "runs", runs: runsOf(piecesOf(node, language), language) }];
  }

  return set(tree);
}
