import { childrenOf, isSearch, type Tree } from "../formula/tree";
import { calculateLine } from "./calculate";
import type { Case } from "./case";
import { type Input, type Line, type Report, tableOfColumn } from "./report";
import { validate } from "./validate";
import type { Values } from "./values";

// While some input is wrong, a result is still shown if all that it rests on is sound.

/** The inputs that a result rests on, also by way of their defaults and their rules. */
export interface Grounds {
  /** Single inputs, tables, and columns in all their rows. Nothing where every input must be sound. */
  readonly shared?: readonly string[];
  /** Columns in the result's own row. */
  readonly own: readonly string[];
}

type Edge = readonly [name: string, isInAggregate: boolean];

/** Stands for every input: a plain sheet keeps the value of a search only for a whole case. */
const everything = "*";

function edgesOf(trees: readonly Tree[]): Edge[] {
  const edges: Edge[] = [];
  const seen = [new Set<Tree>(), new Set<Tree>()];
  function visit(node: Tree, isInAggregate: boolean): void {
    const done = seen[Number(isInAggregate)] as Set<Tree>;
    if (done.has(node)) return;
    done.add(node);
    if (node.kind === "name") edges.push([node.name, isInAggregate]);
    if (isSearch(node)) edges.push([everything, false]);
    const bounds = node.kind === "aggregate" ? node.filters.map(({ bound }) => bound) : undefined;
    for (const child of childrenOf(node))
      visit(child, isInAggregate || (bounds !== undefined && !bounds.includes(child)));
  }
  for (const tree of trees) visit(tree, false);
  return edges;
}

const graphs = new WeakMap<Report, { edges: Map<string, Edge[]>; inputs: Set<string> }>();

function graphOf(report: Report): { edges: Map<string, Edge[]>; inputs: Set<string> } {
  const known = graphs.get(report);
  if (known) return known;
  const inputs = report.inputs.flatMap((input) => [input, ...input.columns]);
  const treesOf = ({ name, fallback, required }: Input): Tree[] => [
    ...(fallback ? [fallback.tree] : []),
    required.tree,
    ...report.inputRules.filter(({ blames }) => blames.name === name).map(({ violated }) => violated.tree),
  ];
  const edges = new Map<string, Edge[]>([
    ...inputs.map((input) => [input.name, edgesOf(treesOf(input))] as const),
    ...report.lines.map(({ name, formula }) => [name, edgesOf([formula.tree])] as const),
    ...report.variables.typed.map(({ name }): [string, Edge[]] => [name, [[name.replace(/_typed$/, ""), false]]]),
  ]);
  const graph = { edges, inputs: new Set(inputs.map(({ name }) => name)) };
  graphs.set(report, graph);
  return graph;
}

/** Of formulas that stand in a row of `table`, if that is given. */
export function groundsOf(report: Report, trees: readonly Tree[], table?: string): Grounds {
  const { edges, inputs } = graphOf(report);
  const [shared, own] = [new Set<string>(), new Set<string>()];
  function visit([name, isInAggregate]: Edge): void {
    const home = tableOfColumn(name);
    const isOwn = home !== undefined && home === table && !isInAggregate;
    if ((isOwn ? own : shared).has(name)) return;
    (isOwn ? own : shared).add(name);
    if (home && !isOwn) visit([home, true]);
    for (const [next, isInner] of edges.get(name) ?? []) visit([next, isInner || !isOwn]);
    // A table that is passed on whole.
    for (const column of report.variables.find(name)?.quantity.columns ?? [])
      if (!report.inputs.find((input) => input.name === name)?.definition.rowLabel)
        visit([`${name}.${column.key}`, true]);
  }
  edgesOf(trees).forEach(visit);
  const listed = (names: Set<string>): string[] => [...names].filter((name) => inputs.has(name)).sort();
  return { shared: shared.has(everything) ? undefined : listed(shared), own: listed(own) };
}

const ofLines = new WeakMap<Line, Grounds>();

export function groundsOfLine(report: Report, line: Line): Grounds {
  if (!ofLines.has(line)) ofLines.set(line, groundsOf(report, [line.formula.tree], line.table));
  return ofLines.get(line) as Grounds;
}

/** The results of a case with faults, as far as their grounds are sound. */
export function soundResults(input: Case): Values {
  const { report } = input;
  const { values, faults, faulty } = validate(input);
  const anywhere = faulty();
  const inRows = new Map<Values, ReadonlySet<string>>();
  for (const line of report.lines) {
    const { shared, own } = groundsOfLine(report, line);
    if (shared ? shared.some((name) => anywhere.has(name)) : faults.length > 0) continue;
    for (const place of values.placesIn(line.table)) {
      const inRow = inRows.get(place) ?? faulty(place);
      inRows.set(place, inRow);
      if (!own.some((name) => inRow.has(name))) calculateLine(line, place);
    }
  }
  return values;
}
