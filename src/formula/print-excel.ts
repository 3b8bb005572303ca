import { needsBrackets, needsBracketsAfterSign } from "./brackets";
import { builtin } from "./builtins";
import { exactly } from "./tolerance";
import { type Aggregate, type Call, expand, isNone, type Lookup, nodesOf, type Scalar, type Tree } from "./tree";

export const namespace = "NEN";

export interface ExcelContext {
  /** The address of a name's cell. */
  cell(name: string): string;
  /** The test for whether a name has a value, where that is not that its cell is filled. */
  isGiven?(name: string): string | undefined;
  /** A choice as the sheet spells it. */
  word(value: string): string;
  /** What to print for a call instead of its plain formula, if anything. */
  call?(node: Call, print: (tree: Tree) => string): string | undefined;
  /** The address of the cell with this id. Without it, an alias is always written out. */
  held?(id: string, isPerRow?: boolean): string;
  /** The cells, one per row, that hold a part of an aggregate: its body, or a filter's key. */
  range?(node: Aggregate, part: Tree): string;
}

/** Excel refuses a longer text inside a formula. */
const longestLiteral = 255;

export function excelText(text: string): string {
  const parts = text.match(new RegExp(`[^]{1,${longestLiteral}}`, "g")) ?? [""];
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join("&");
}

export const excelLiteral = (value: Scalar | undefined): string =>
  typeof value === "number" ? String(value).toUpperCase() : excelText(value ?? "");

export const excelArray = (rows: readonly (readonly (Scalar | undefined)[])[]): string =>
  `{${rows.map((row) => row.map(excelLiteral).join(",")).join(";")}}`;

/** A call as a custom function. Arguments left out at the end are dropped. */
export function functionCall({ callee, args }: Call, print: (tree: Tree) => string): string {
  const kept = args.slice(0, args.findLastIndex((arg) => !isNone(arg)) + 1);
  return `${namespace}.${callee.fn}(${kept.map(print).join(",")})`;
}

/** Prints a tree as an Excel formula, without the equals sign. An absent value is empty text. */
export function printExcel(tree: Tree, context: ExcelContext): string {
  const spelled = (value: Scalar | undefined): Scalar | undefined =>
    typeof value === "string" ? context.word(value) : value;

  /** Aliases and plain calls print as their contents, so the brackets depend on those. */
  function contents(node: Tree): Tree {
    if (node.kind === "alias") return node.cell && context.held ? node : contents(node.body);
    const formula = node.kind === "call" && context.call?.(node, print) === undefined && expand(node);
    return formula ? contents(formula) : node;
  }

  function operand(node: Tree, bracketed: (inner: Tree) => boolean): string {
    const inner = contents(node);
    return bracketed(inner) ? `(${print(inner)})` : print(inner);
  }

  function print(outer: Tree): string {
    const node = contents(outer);
    switch (node.kind) {
      case "constant":
        return typeof node.value === "boolean" ? String(node.value).toUpperCase() : excelLiteral(spelled(node.value));
      case "name":
        return context.cell(node.name);
      case "unary":
        return node.operator === "!"
          ? `NOT(${print(node.operand)})`
          : `-${operand(node.operand, needsBracketsAfterSign)}`;
      case "binary": {
        if (node.isTolerant) return print(exactly(node));
        const { operator, left, right } = node;
        if (operator === "&&" || operator === "||") {
          // AND and OR calculate all their arguments, also those that a blank would turn into an error.
          if (nodesOf(left).some(({ kind }) => kind === "given")) {
            return `IF(${print(left)},${operator === "&&" ? `${print(right)},FALSE` : `TRUE,${print(right)}`})`;
          }
          return `${operator === "&&" ? "AND" : "OR"}(${chain(node, operator).map(print).join(",")})`;
        }
        const sign = operator === "==" ? "=" : operator === "!=" ? "<>" : operator;
        const first = operand(left, (inner) => needsBrackets(inner, operator, "left"));
        return first + sign + operand(right, (inner) => needsBrackets(inner, operator, "right"));
      }
      case "if":
        return `IF(${print(node.test)},${print(node.yes)},${print(node.no)})`;
      case "given":
        return (node.operand.kind === "name" && context.isGiven?.(node.operand.name)) || `${print(node.operand)}<>""`;
      case "builtin":
        return builtin(node.name).excel(node.args.map(print).join(","));
      case "alias":
        return context.held?.(node.cell as string, node.isPerRow) as string;
      case "aggregate":
        return aggregate(node);
      default: {
        const call = node as Call;
        const { body, fn } = call.callee;
        const printed = context.call?.(call, print) ?? (body.kind === "lookup" ? lookup(body, call.args) : undefined);
        if (printed === undefined) throw new Error(`${fn} has no plain formula`);
        return printed;
      }
    }
  }

  function aggregate(node: Aggregate): string {
    const { name, body, filters } = node;
    if (!context.range) throw new Error(`No table for ${name}`);
    const range = context.range(node, body);
    if (filters.length > 0) {
      const tests = filters.map(
        ({ key, operator, bound }) => `(${context.range?.(node, key)}${operator.replace("==", "=")}${print(bound)})`,
      );
      // SUMPRODUCT makes it an array formula in every version of Excel.
      const product = [...tests, range].join("*");
      return name === "pick" ? `SUMPRODUCT(${product})` : `SUMPRODUCT(MAX(${product}))`;
    }
    if (name === "following") return `IFERROR(LARGE(${range},RANK(${print(body)},${range})-1),${print(body)})`;
    return `${{ largest: "MAX", smallest: "MIN", count: "COUNT", upto: "SUM", onward: "SUM", pick: "SUM" }[name]}(${range})`;
  }

  function lookup({ keys, cells }: Lookup, args: readonly Tree[]): string {
    const matches = args.map((arg, axis) => `MATCH(${print(arg)},${excelArray([(keys[axis] ?? []).map(spelled)])},0)`);
    const table = excelArray(cells.map((row) => row.map(spelled)));
    return `IFERROR(INDEX(${table},${(matches.length === 1 ? ["1", ...matches] : matches).join(",")}),"")`;
  }

  return print(tree);
}

function chain(node: Tree, operator: string): Tree[] {
  return node.kind === "binary" && node.operator === operator
    ? [...chain(node.left, operator), ...chain(node.right, operator)]
    : [node];
}
