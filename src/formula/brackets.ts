import type { Operator, Tree } from "./tree";

const levels: Record<Operator, number> = {
  "||": 1,
  "&&": 2,
  "==": 3,
  "!=": 3,
  "<": 3,
  "<=": 3,
  ">": 3,
  ">=": 3,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  "^": 6,
};

export const isNegative = (tree: Tree): boolean =>
  (tree.kind === "unary" && tree.operator === "-") ||
  (tree.kind === "constant" && typeof tree.value === "number" && tree.value < 0);

/** A symbol that reads as a product, such as λL or H³D⁵, of which a power or a division would seem to take one letter. */
function isProduct(tree: Tree): boolean {
  const [base = ""] = tree.kind === "name" || tree.kind === "alias" ? tree.notation.symbol.split("_") : [];
  return /[⁰¹²³⁴-⁹]|^λ\p{L}/u.test(base);
}

/**
 * Whether an operand needs brackets. Signs and powers get them wherever Excel and mathematics read them differently,
 * and a right operand keeps its own so that the order of the arithmetic never changes.
 */
export function needsBrackets(operand: Tree, parent: Operator, side: "left" | "right"): boolean {
  if (isNegative(operand)) return side === "right" || parent === "^";
  if (isProduct(operand)) return parent === "^" || (parent === "/" && side === "right");
  if (operand.kind !== "binary") return false;
  const difference = levels[operand.operator] - levels[parent];
  return difference < 0 || (difference === 0 && (side === "right" || parent === "^" || levels[parent] === 3));
}

/** Whether the operand of a sign or a negation needs brackets. */
export const needsBracketsAfterSign = (operand: Tree): boolean => operand.kind === "binary" || isNegative(operand);
