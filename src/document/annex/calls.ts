import type { Calculation } from "../../engine/calculate";
import { type Branch, branchFinder, branchTaken } from "../../formula/branches";
import { type Call, expand, nodesOf, substitute, type Tree } from "../../formula/tree";
import type { Step } from "../../method/step";
import type { Evaluator } from "./equations";
import { evaluatorIn } from "./working";

/** The calls that the branches which are taken make, each in a row that takes it. */
export class CallsMade {
  private readonly calls: (readonly [Call, Evaluator])[] = [];

  constructor({ report, values }: Calculation) {
    for (const line of report.lines) {
      const branchIn = branchFinder(line.formula.tree);
      const taken = values
        .placesIn(line.table)
        .map(evaluatorIn)
        .map((valueIn) => [branchIn(valueIn), valueIn] as const);
      for (const [branch, valueIn] of new Map(taken)) if (branch) this.note(branch.formula, valueIn);
    }
  }

  private note(formula: Tree, valueIn: Evaluator): void {
    for (const call of nodesOf(formula).filter((node) => node.kind === "call")) {
      this.calls.push([call, valueIn]);
      const body = expand(call);
      const branch = body && branchTaken(body, valueIn);
      if (branch) this.note(branch.formula, valueIn);
    }
  }

  /** Whether any call of a step takes this branch of it. */
  takes(step: Step, { conditions }: Branch): boolean {
    return this.calls.some(
      ([{ callee, args }, valueIn]) =>
        callee === step &&
        conditions.every(({ test, holds }) => Boolean(valueIn(substitute(test, step.params, args))) === holds),
    );
  }
}
