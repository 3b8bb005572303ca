import { branchTaken, lettersOf } from "../../formula/branches";
import { formatNumber, type Language, say } from "../../formula/language";
import { piecesOf, plainText, runsOf, symbolRuns } from "../../formula/print-text";
import { type Call, isNone, namesIn, substitute, type Tree } from "../../formula/tree";
import { ownCall, type Step } from "../../method/step";
import type { Words } from "../model";
import { type Evaluator, settled } from "./equations";

/** One use of a step's formula. */
interface Use {
  /** The same for two uses that would print one formula, but for the symbols that are put in. */
  readonly formula: string;
  readonly symbol: string;
  readonly args: readonly Words[];
}

function callTaken(tree: Tree, valueIn: Evaluator): Call | undefined {
  if (tree.kind === "if") return callTaken(valueIn(tree.test) ? tree.yes : tree.no, valueIn);
  return tree.kind === "call" && tree.callee.body.kind === "formula" ? tree : undefined;
}

function useOf({ callee, args }: Call, symbol: string, valueIn: Evaluator, language: Language): Use | undefined {
  const step = callee as Step;
  const withArgs: Evaluator = (tree) => valueIn(substitute(tree, step.params, args));
  const branch = branchTaken(ownCall(step), withArgs);
  if (!branch) return undefined;
  const formula = settled(branch.formula, withArgs);
  const trees = [formula, ...lettersOf([formula], false).map(({ body }) => settled(body, withArgs))];
  const wordsOf = (tree: Tree): Words => runsOf(piecesOf(tree, language), language);
  const used = trees.flatMap(namesIn);
  return {
    symbol,
    formula: [step.fn, ...trees.map((tree) => plainText(wordsOf(tree)))].join(),
    args: step.args.flatMap(({ quantity, default: fallback }, index) => {
      const arg = args[index];
      if (!used.includes(quantity.key) || quantity.options) return [];
      const blank = [{ text: typeof fallback === "number" ? formatNumber(fallback, language) : "–" }];
      return [arg && !isNone(arg) ? wordsOf(arg) : blank];
    }),
  };
}

/** Knows which formulas a section has printed. */
export class Repeats {
  private readonly firsts = new Map<string, Use>();

  constructor(private readonly language: Language) {}

  /** How a result follows from a formula that is printed already. Nothing for a new one, which counts as printed from now on. */
  referTo(tree: Tree, symbol: string, valueIn: Evaluator): Words | undefined {
    const { language, firsts } = this;
    const call = callTaken(tree, valueIn);
    const use = call && useOf(call, symbol, valueIn, language);
    if (!use) return undefined;
    const first = firsts.get(use.formula);
    if (!first) return void firsts.set(use.formula, use);
    const swaps = use.args.flatMap((own, index) => {
      const other = first.args[index] as Words;
      return plainText(own) === plainText(other)
        ? []
        : [[...own, { text: say([" voor ", " for "], language) }, ...other]];
    });
    const list = swaps.flatMap((swap, index) => [{ text: index ? ", " : say(["met ", "with "], language) }, ...swap]);
    if (first.symbol === symbol) return list;
    return [
      { text: say(["als ", "as "], language) },
      ...symbolRuns(first.symbol),
      { text: list.length ? " " : "" },
      ...list,
    ];
  }
}
