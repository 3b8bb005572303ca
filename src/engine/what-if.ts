import { choose, constant, namesIn, rewrite, type Tree } from "../formula/tree";
import type { Check, Line } from "./report";

/**
 * Whether a check that holds would fail if some inputs had other values, as one formula. Only the results that depend on those are
 * worked out again, each in a cell of its own. For a report without tables.
 */
export function failsWith(changes: ReadonlyMap<string, Tree>, lines: readonly Line[], checks: readonly Check[]): Tree {
  const changed = new Map(changes);
  const dependsOnChange = (tree: Tree): boolean => namesIn(tree).some((name) => changed.has(name));
  const withChanges = (tree: Tree): Tree =>
    rewrite(tree, (node) => (node.kind === "name" ? changed.get(node.name) : undefined));

  for (const { name, quantity, formula } of lines) {
    if (!dependsOnChange(formula.tree)) continue;
    const cell = `what if ${[...changes.keys()].join()}:${name}`;
    changed.set(name, { kind: "alias", notation: quantity, body: withChanges(formula.tree), isLetter: false, cell });
  }
  const failures = checks.flatMap(({ definition, values, limit, when }) =>
    values
      .map(({ variable }): Tree => ({
        kind: "binary",
        operator: definition.atLeast ? "<" : ">",
        left: variable,
        right: limit.tree,
      }))
      .filter(dependsOnChange)
      .map((fails) => choose(when.tree, fails, constant(false)))
      .map((fails) => choose(fails, constant(false), withChanges(fails))),
  );
  return failures.reduce((left, right) => ({ kind: "binary", operator: "||", left, right }));
}
