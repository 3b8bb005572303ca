import type { Precision, Text } from "./language";

/** A number, or the word of a choice. */
export type Scalar = number | string;
export type Rows = readonly (readonly number[])[];
/** `undefined` is an input left blank, or a result that does not apply. */
export type Value = Scalar | Rows | undefined;

export interface Option {
  readonly value: Scalar;
  readonly label: Text;
}

/** How a name is printed. In a symbol, everything after the underscore is a subscript. */
export interface Notation {
  readonly symbol: string;
  readonly precision: Precision;
  readonly options?: readonly Option[];
  readonly signed?: boolean;
  readonly unit?: string;
  readonly isText?: boolean;
}

/** A table with one or two keys. The last key runs along a row of `cells`. */
export interface Lookup {
  readonly kind: "lookup";
  readonly keys: readonly (readonly Scalar[])[];
  readonly cells: readonly (readonly (Scalar | undefined)[])[];
}

export type Body =
  | { readonly kind: "formula"; readonly tree: Tree }
  | { readonly kind: "search"; readonly run: (args: readonly Value[]) => number; readonly explanation: Text }
  | Lookup;

export interface Callee {
  /** The custom function's name, without the namespace. */
  readonly fn: string;
  readonly notation: Notation;
  readonly params: readonly string[];
  readonly body: Body;
}

export type Operator = "+" | "-" | "*" | "/" | "^" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

export interface Name {
  readonly kind: "name";
  readonly name: string;
  readonly notation: Notation;
  /** Whether the value can be absent. */
  readonly optional: boolean;
}

export interface Call {
  readonly kind: "call";
  readonly callee: Callee;
  readonly args: readonly Tree[];
  /** How many arguments were written out, where the rest is passed on by name. */
  readonly written?: number;
}

/** A part of a formula that is printed as a symbol. A letter's definition is printed below the formula. */
export interface Alias {
  readonly kind: "alias";
  readonly notation: Notation;
  readonly body: Tree;
  readonly isLetter: boolean;
  /** The id of a sheet's cell that holds its value, so that a plain formula need not write it out. */
  readonly cell?: string;
  /** Each row of a table has that cell. */
  readonly isPerRow?: boolean;
}

export const aggregateNames = ["largest", "smallest", "count", "following", "upto", "onward", "pick"] as const;

/** Compares a value of the rows that are run over with one of the formula's own row. */
export interface Filter {
  readonly key: Tree;
  readonly operator: Operator;
  readonly bound: Tree;
}

/**
 * Runs over a table. It gives the largest or smallest value of `body`; the number of rows that have one; the next
 * value above this row's, which for the highest row is its own; the sum up to or from this row, itself included; or the
 * value in the one row that the filters pick. With filters, it gives 0 where no row has a value, and `largest` never less.
 */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly name: (typeof aggregateNames)[number];
  /** One of the table's columns, by which it is known. */
  readonly column: string;
  readonly body: Tree;
  readonly filters: readonly Filter[];
}

export interface Binary {
  readonly kind: "binary";
  readonly operator: Operator;
  readonly left: Tree;
  readonly right: Tree;
  /** A comparison in which binary noise decides nothing. It is written with a `~` after its sign, and printed without. */
  readonly isTolerant?: boolean;
}

export type Tree =
  | { readonly kind: "constant"; readonly value: Scalar | boolean | undefined; readonly isAngle?: boolean }
  | { readonly kind: "unary"; readonly operator: "-" | "!"; readonly operand: Tree }
  | Binary
  | { readonly kind: "if"; readonly test: Tree; readonly yes: Tree; readonly no: Tree }
  | { readonly kind: "given"; readonly operand: Tree }
  | { readonly kind: "builtin"; readonly name: string; readonly args: readonly Tree[] }
  | Name
  | Call
  | Alias
  | Aggregate;

export const constant = (value: Scalar | boolean | undefined): Tree => ({ kind: "constant", value });
export const none = constant(undefined);
export const isNone = (tree: Tree): boolean => tree.kind === "constant" && tree.value === undefined;

/** `test ? yes : no`, or just one of them where the test is already known. */
export function choose(test: Tree, yes: Tree, no: Tree): Tree {
  if (test.kind === "constant") return test.value ? yes : no;
  return { kind: "if", test, yes, no };
}

/** Whether a value is present, decided at once where that is possible. */
export function given(operand: Tree): Tree {
  if (isNone(operand)) return constant(false);
  return isAlwaysPresent(operand) ? constant(true) : { kind: "given", operand };
}

function isAlwaysPresent(tree: Tree): boolean {
  if (tree.kind === "name") return !tree.optional;
  if (tree.kind === "alias") return isAlwaysPresent(tree.body);
  if (tree.kind !== "if") return tree.kind !== "call" && !isNone(tree);
  const testsItself = tree.test.kind === "given" && tree.test.operand === tree.yes;
  return (testsItself || isAlwaysPresent(tree.yes)) && isAlwaysPresent(tree.no);
}

/** The same node with each direct child replaced. */
function mapChildren(tree: Tree, map: (child: Tree) => Tree): Tree {
  switch (tree.kind) {
    case "constant":
    case "name":
      return tree;
    case "unary":
      return { ...tree, operand: map(tree.operand) };
    case "given":
      return given(map(tree.operand));
    case "binary": {
      const [left, right] = [map(tree.left), map(tree.right)];
      // A choice that is passed as a word settles its tests, so that only its own branch is printed.
      const isKnown = tree.operator === "==" && left.kind === "constant" && right.kind === "constant";
      return isKnown ? constant(left.value === right.value) : { ...tree, left, right };
    }
    case "if":
      return choose(map(tree.test), map(tree.yes), map(tree.no));
    case "builtin":
    case "call":
      return { ...tree, args: tree.args.map((arg) => map(arg)) };
    case "alias":
      return { ...tree, body: map(tree.body) };
    case "aggregate": {
      const filters = tree.filters.map((each) => ({ ...each, key: map(each.key), bound: map(each.bound) }));
      return { ...tree, body: map(tree.body), filters };
    }
  }
}

export function childrenOf(tree: Tree): Tree[] {
  const children: Tree[] = [];
  mapChildren(tree, (child) => (children.push(child), child));
  return children;
}

/** Replaces each node for which `replace` gives a tree. A node that was shared stays shared. */
export function rewrite(tree: Tree, replace: (node: Tree) => Tree | undefined): Tree {
  const done = new Map<Tree, Tree>();
  const visit = (node: Tree): Tree => {
    const result = done.get(node) ?? replace(node) ?? mapChildren(node, visit);
    done.set(node, result);
    return result;
  };
  return visit(tree);
}

/** Every node once, parents first. The formulas of called steps are not entered. */
export function nodesOf(tree: Tree): Tree[] {
  const nodes: Tree[] = [];
  rewrite(tree, (node) => void nodes.push(node));
  return nodes;
}

export const namesIn = (tree: Tree): string[] => [
  ...new Set(nodesOf(tree).flatMap((node) => (node.kind === "name" ? [node.name] : []))),
];

export const substitute = (tree: Tree, params: readonly string[], args: readonly Tree[]): Tree =>
  rewrite(tree, (node) => (node.kind === "name" ? (args[params.indexOf(node.name)] ?? none) : undefined));

/** The called formula with the arguments put in. A lookup or a search has no formula. */
export function expand({ callee, args }: Call): Tree | undefined {
  return callee.body.kind === "formula" ? substitute(callee.body.tree, callee.params, args) : undefined;
}

export const isSearch = (tree: Tree): boolean => tree.kind === "call" && tree.callee.body.kind === "search";
