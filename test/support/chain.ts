import { positionOf } from "../../src/sheet/model/address";

/** The longest chain of custom functions that feed each other, read from the formulas as Excel would see them. */
export function deepestChain({ cells }) {
  const formulas = new Map(
    cells
      .filter(({ formula }) => formula)
      .map(({ row, column, formula }) => [`${row} ${column}`, formula.replace(/"(?:[^"]|"")*"/g, "")]),
  );
  const depths = new Map();

  function nesting(formula) {
    const open = [];
    let deepest = 0;
    for (const [token] of formula.matchAll(/NEN\.[\w.]+\(|[()]/g)) {
      if (token === ")") open.pop();
      else open.push(token !== "(");
      deepest = Math.max(deepest, open.filter(Boolean).length);
    }
    return deepest;
  }

  function depthOfRange(range) {
    const [first, last = first] = range.split(":").map(positionOf);
    let deepest = 0;
    for (let row = first.row; row <= last.row; row++) {
      for (let column = first.column; column <= last.column; column++)
        deepest = Math.max(deepest, remembered(`${row} ${column}`, depthOfCell));
    }
    return deepest;
  }

  function depthOfCell(key) {
    const formula = formulas.get(key) ?? "";
    const ranges = formula.replace(/[A-Z][\w.]*\(/g, "(").match(/(?<![\d.])\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?/g) ?? [];
    return nesting(formula) + Math.max(0, ...ranges.map((range) => remembered(range, depthOfRange)));
  }

  function remembered(key, depthOf) {
    if (depths.get(key) === "open") throw new Error(`Circular reference at ${key}`);
    if (!depths.has(key)) depths.set(key, depths.set(key, "open") && depthOf(key));
    return depths.get(key);
  }

  return [...formulas.keys()].reduce((deepest, key) => Math.max(deepest, remembered(key, depthOfCell)), 0);
}
