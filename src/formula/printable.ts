import { withAngles } from "./degrees";
import type { Tree } from "./tree";

/** Rounding to six decimals or more only drops binary noise, and means nothing to a reader. */
function withoutRounding(tree: Tree): Tree {
  const [value, decimals] = tree.kind === "builtin" && tree.name === "round" ? tree.args : [];
  return value && decimals?.kind === "constant" && (decimals.value as number) >= 6 ? withoutRounding(value) : tree;
}

/** A node as it is printed. Its children are ready for deciding on their brackets. */
export function printable(tree: Tree): Tree {
  const node = withoutRounding(tree);
  if (node.kind === "unary") return { ...node, operand: withoutRounding(node.operand) };
  return withAngles(
    node.kind === "binary" ? { ...node, left: withoutRounding(node.left), right: withoutRounding(node.right) } : node,
  );
}
