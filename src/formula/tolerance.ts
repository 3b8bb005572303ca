import { type Binary, constant, type Tree } from "./tree";

/** The sides of a tolerant comparison count as equal where their difference rounds to 0 at this many decimals. */
const decimals = 6;

/** A tolerant comparison as the exact one that is calculated, here and in Excel alike. */
export function exactly({ operator, left, right }: Binary): Tree {
  const isZero = right.kind === "constant" && right.value === 0;
  const difference: Tree = isZero ? left : { kind: "binary", operator: "-", left, right };
  const rounded: Tree = { kind: "builtin", name: "round", args: [difference, constant(decimals)] };
  return { kind: "binary", operator, left: rounded, right: constant(0) };
}
