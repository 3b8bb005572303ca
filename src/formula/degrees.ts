import type { Notation, Tree } from "./tree";

// An angle in degrees is printed with its sign, since some formulas take radians: tan(45° + φ / 2), but atan(Z / D).

export const degreeSign = ({ unit }: Notation): string => (unit === "°" ? unit : "");

const takeDegrees = new Set(["sind", "cosd", "tand", "rad"]);
const picks = new Set(["min", "max"]);
const scales = new Set(["*", "/", "^"]);

function isAngle(tree: Tree): boolean {
  switch (tree.kind) {
    case "name":
    case "alias":
      return degreeSign(tree.notation) !== "";
    case "call":
      return degreeSign(tree.callee.notation) !== "";
    case "unary":
      return isAngle(tree.operand);
    case "binary":
      return tree.operator === "/"
        ? isAngle(tree.left) && !isAngle(tree.right)
        : "+-*".includes(tree.operator) && (isAngle(tree.left) || isAngle(tree.right));
    case "builtin":
      return picks.has(tree.name) && tree.args.some(isAngle);
    default:
      return false;
  }
}

const marked = (tree: Tree): Tree => (tree.kind === "constant" ? { ...tree, isAngle: true } : tree);

/** The node, with those of its own constants marked that stand for an angle. */
export function withAngles(node: Tree): Tree {
  if (node.kind === "builtin" && (takeDegrees.has(node.name) || isAngle(node)))
    return { ...node, args: node.args.map(marked) };
  if (node.kind === "binary" && !scales.has(node.operator) && (isAngle(node.left) || isAngle(node.right)))
    return { ...node, left: marked(node.left), right: marked(node.right) };
  return node;
}
