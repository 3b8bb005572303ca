import type { Calculation } from "../../engine/calculate";
import type { LineDefinition, Printed } from "../../engine/definition";
import type { Line } from "../../engine/report";
import type { Values } from "../../engine/values";
import { type Branch, branchTaken } from "../../formula/branches";
import { type Language, say } from "../../formula/language";
import { symbolRuns } from "../../formula/print-text";
import type { Tree } from "../../formula/tree";
import { type Basis, basisLabels, ownCall, type Step } from "../../method/step";
import type { Block, Words } from "../model";
import { type Evaluator, isBare, runsOverTable, stepBlocks } from "./equations";
import { Repeats } from "./repeats";
import type { Symbols } from "./symbols";

/** What is left of a difference that is 0 would print with twenty decimals. */
const noise = 1e-13;

export const evaluatorIn =
  (place: Values): Evaluator =>
  (tree) => {
    const value = place.evaluate(tree);
    return typeof value === "number" && Math.abs(value) < noise ? 0 : value;
  };

/** A result is worked out in equations, or else only named, with at most a few words on how it is found. */
export interface Worked {
  readonly blocks: readonly Block[];
  readonly aside?: Words;
}

/** Works out the results of one section, and prints each formula once. */
export class Working {
  private readonly lettersSeen = new Map<string, string>();
  private readonly repeats: Repeats;

  constructor(
    readonly calculation: Calculation,
    readonly language: Language,
    private readonly symbols: Symbols,
    /** For the lines that do not say. */
    private readonly printed?: Printed,
  ) {
    this.repeats = new Repeats(language);
  }

  lineOf(definition: LineDefinition): Line {
    return this.calculation.report.lineOf.get(definition) as Line;
  }

  /** Nothing for a result that does not apply, or that only serves the sheet. `at` names the row. */
  work(definition: LineDefinition, place = this.calculation.values, at?: string): Worked | undefined {
    const { language, lettersSeen } = this;
    const [line, valueIn] = [this.lineOf(definition), evaluatorIn(place)];
    const [{ quantity }, { tree }] = [line, line.formula];
    const printed = definition.printed ?? this.printed;
    if (printed === "never" || valueIn(line) === undefined) return undefined;
    if (printed) return { blocks: [], aside: printed === "value" ? [] : [{ text: say(printed, language) }] };

    const { formula } = branchTaken(tree, valueIn) as Branch;
    if (runsOverTable(formula) || (line.table && isBare(formula, quantity))) return { blocks: [] };
    if (line.table && formula.kind === "name")
      return {
        blocks: [],
        aside: [{ text: say(["gelijk aan ", "equal to "], language) }, ...symbolRuns(formula.notation.symbol)],
      };
    const aside = this.repeats.referTo(tree, quantity.symbol, valueIn);
    if (aside) return { blocks: [], aside };
    const reword = (own: Tree): Tree => this.symbols.inReport(own, valueIn);
    const basis = valueIn(line.basis) as Basis | undefined;
    const label = basis ? say(basisLabels[basis], language) : "";
    return { blocks: stepBlocks({ quantity, tree, basis: label, valueIn, reword, at, lettersSeen }, language) };
  }

  /** The formula of a step that other formulas call, in symbols. */
  explain(step: Step, wanted: (branch: Branch) => boolean): Block[] {
    const { language, lettersSeen } = this;
    const basis = say(basisLabels[step.basis], language);
    return stepBlocks({ quantity: step.result, tree: ownCall(step), basis, wanted, lettersSeen }, language);
  }
}
