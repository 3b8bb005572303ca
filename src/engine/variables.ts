import { compile } from "../formula/evaluate";
import type { Compiled, Slot } from "../formula/frame";
import { parse, type Scope } from "../formula/parse";
import { type Name, namesIn, nodesOf, none, type Tree } from "../formula/tree";
import type { Quantity } from "../method/quantity";
import type { Step } from "../method/step";

/** An input or a result of one report. */
export interface Variable extends Name {
  readonly quantity: Quantity;
  /** The table in which it has a value per row. */
  readonly table?: string;
  /** Where `Values` keeps it. */
  readonly slot: Slot;
}

/** A formula, ready to print and to run. */
export interface Formula {
  readonly tree: Tree;
  readonly run: Compiled;
}

const reportWide = "report.";

/** The names of one report, and the reading of its formulas. */
export class Variables {
  private readonly byName = new Map<string, Variable>();
  private readonly columns = new Map<string, Map<string, Variable>>();
  private readonly askable = new Map<string, Quantity>();
  private readonly counts = new Map<string | undefined, number>();

  private readonly compiled = new WeakMap<Tree, Formula>();
  /** The names that hold what was typed for an input with a default. */
  readonly typed: Variable[] = [];

  constructor(private readonly calls: readonly Step[]) {}

  declare(key: string, quantity: Quantity, optional: boolean, table?: string): Variable {
    const name = table ? `${table}.${key}` : key;
    if (this.byName.has(name)) throw new Error(`${name} is defined twice`);
    const index = this.counts.get(table) ?? 0;
    this.counts.set(table, index + 1);
    const rowsAt = table ? this.byName.get(table)?.slot.index : undefined;
    const slot = { index, inRow: table !== undefined, rowsAt };
    const variable: Variable = { kind: "name", name, notation: quantity, optional, quantity, table, slot };
    this.byName.set(name, variable);
    if (table) this.columns.set(table, (this.columns.get(table) ?? new Map<string, Variable>()).set(key, variable));
    return variable;
  }

  /** Lets formulas ask, as `given(<key>_typed)`, whether an input with a default was typed. */
  allowTyped({ name, quantity }: Variable): void {
    this.askable.set(`${name}_typed`, quantity);
  }

  /** Declared when a formula first asks, since each costs time in every calculation. */
  private typedName(key: string): Variable | undefined {
    const quantity = this.askable.get(key);
    if (quantity) this.typed.push(this.declare(key, quantity, true));
    return this.byName.get(key);
  }

  /** A formula may name a column of another table by its key alone, if only one table has it. */
  private onlyColumn(key: string): Variable | undefined {
    const found = [...this.columns.values()].flatMap((columns) => columns.get(key) ?? []);
    return found.length === 1 ? found[0] : undefined;
  }

  /** A key in the given table, else in the report. `report.<key>` passes over a column of that key. */
  find(key: string, table?: string): Variable | undefined {
    const column = table === undefined ? undefined : this.columns.get(table)?.get(key);
    if (column) return column;
    if (key.startsWith(reportWide)) return this.byName.get(key.slice(reportWide.length));
    return this.byName.get(key) ?? this.typedName(key) ?? (table ? undefined : this.onlyColumn(key));
  }

  get(key: string, table?: string): Variable {
    const variable = this.find(key, table);
    if (!variable) throw new Error(`Unknown name ${key}`);
    return variable;
  }

  all(): Variable[] {
    return [...this.byName.values()];
  }

  /** How many values a frame, or a row of the table, holds. */
  size(table?: string): number {
    return this.counts.get(table) ?? 0;
  }

  scope(table?: string): Scope {
    return {
      name: (key) => this.find(key, table) ?? this.onlyColumn(key),
      callee: (key) => this.calls.find(({ result }) => result.key === key),
    };
  }

  /** Reads a formula, or calls a step on the keys that its arguments name. */
  read(from: Step | string, table?: string, overrides: Readonly<Record<string, string>> = {}): Tree {
    if (typeof from === "string") return this.withOwnRows(parse(from, this.scope(table)));
    const stray = Object.keys(overrides).find((key) => !from.params.includes(key));
    if (stray) throw new Error(`${from.fn} has no argument ${stray}`);
    const args = from.args.map(({ quantity: { key }, optional }) => {
      const text = overrides[key];
      if (text !== undefined) return this.read(text, table);
      return optional ? (this.find(key, table) ?? none) : this.get(key, table);
    });
    return { kind: "call", callee: from, args };
  }

  /** An aggregate's body is worked out once per row of its table, where another table's columns have no value. */
  private withOwnRows(tree: Tree): Tree {
    for (const node of nodesOf(tree)) {
      if (node.kind !== "aggregate" || nodesOf(node.body).some(({ kind }) => kind === "aggregate")) continue;
      const tables = new Set(namesIn(node.body).flatMap((name) => this.get(name).table ?? []));
      if (tables.size > 1) throw new Error(`${node.name}() runs over ${[...tables].join(" and ")}; use a filter`);
    }
    return tree;
  }

  formula(tree: Tree): Formula {
    const formula = this.compiled.get(tree) ?? { tree, run: compile(tree, (name) => this.get(name).slot) };
    this.compiled.set(tree, formula);
    return formula;
  }
}

/** The items in an order that puts each after those it needs. */
export function inDependencyOrder<T extends { readonly name: string }>(
  items: readonly T[],
  needs: (item: T) => string[],
): T[] {
  const byName = new Map(items.map((item) => [item.name, item]));
  const ordered = new Set<T>();
  const visit = (item: T, path: readonly T[]): void => {
    if (ordered.has(item)) return;
    if (path.includes(item)) throw new Error(`${item.name} depends on itself`);
    for (const name of needs(item)) {
      const needed = byName.get(name);
      if (needed) visit(needed, [...path, item]);
    }
    ordered.add(item);
  };
  for (const item of items) visit(item, []);
  return [...ordered];
}
