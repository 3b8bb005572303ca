import type { Report } from "../../engine/report";
import { piecesOf, plainText, runsOf } from "../../formula/print-text";
import { type Alias, type Call, nodesOf, type Notation, rewrite, type Tree } from "../../formula/tree";
import { type Evaluator, settled } from "./equations";

const textOf = ({ callee, args }: Call): string =>
  [callee.fn, ...args.map((arg) => plainText(runsOf(piecesOf(arg, "en"), "en")))].join();

const isZero = (tree: Tree): boolean => tree.kind === "constant" && tree.value === 0;

const withoutZeroTerms = (tree: Tree): Tree =>
  rewrite(tree, (node) =>
    node.kind === "binary" && node.operator === "+" && isZero(node.right) ? withoutZeroTerms(node.left) : undefined,
  );

/** A step's formula has symbols of its own for what it is given. This puts the report's in their place. */
export class Symbols {
  private readonly known: ReadonlySet<string>;
  private readonly ofCalls = new Map<string, Notation>();

  constructor({ variables, lines }: Report) {
    this.known = new Set(variables.all().map(({ quantity }) => quantity.symbol));
    for (const { formula, quantity } of lines.toReversed())
      for (const node of nodesOf(formula.tree)) if (node.kind === "call") this.ofCalls.set(textOf(node), quantity);
  }

  private named(alias: Alias, valueIn: Evaluator): Tree {
    const { body, notation } = alias;
    if (alias.isLetter) return { ...alias, body: this.inReport(body, valueIn) };
    if (body.kind !== "call") return settled(body, valueIn);
    const own = this.ofCalls.get(textOf(body));
    if (own?.symbol.startsWith(notation.symbol)) return { ...alias, notation: own };
    // What no other line shows gets its value above the formula.
    return this.known.has(notation.symbol) ? alias : { ...alias, isLetter: true };
  }

  inReport(formula: Tree, valueIn: Evaluator): Tree {
    const named = rewrite(settled(formula, valueIn), (node) => {
      if (node.kind === "call") return node;
      return node.kind === "alias" ? this.named(node, valueIn) : undefined;
    });
    return withoutZeroTerms(named);
  }
}
