import { expand, isSearch, namesIn, nodesOf, type Tree } from "../../formula/tree";
import type { Line, Report } from "../../engine/report";

/** Excel waits 0.2 to 0.5 s for each level of custom functions that feed each other. */
export const deepestChain = 8;

const callsIn = (line: Line): Tree[] => nodesOf(line.formula.tree).filter(({ kind }) => kind === "call");

/** The size of a line's formulas if they are all bare sums and products, which lose nothing by being plain. */
function bareSize(line: Line): number | undefined {
  const formulas = callsIn(line).map((call) => (call.kind === "call" ? expand(call) : undefined));
  if (formulas.includes(undefined)) return undefined;
  const nodes = (formulas as Tree[]).flatMap(nodesOf);
  const isBare = (node: Tree): boolean => node.kind !== "builtin" && !(node.kind === "binary" && node.operator === "^");
  return nodes.every(isBare) ? nodes.length : undefined;
}

const chosen = new WeakMap<Report, ReadonlySet<Line>>();

/** The lines that are written as plain formulas to keep within the limit: as few as will do, and the simplest. */
export function plainLines(report: Report): ReadonlySet<Line> {
  const known = chosen.get(report);
  if (known) return known;

  const calling = new Set(report.lines.filter((line) => callsIn(line).length > 0));
  const sizes = new Map([...calling].map((line) => [line, bareSize(line)]));
  const plain = new Set([...calling].filter((line) => !nodesOf(line.formula.tree).some(isSearch)));
  const reads = new Map(report.lines.map((line) => [line, namesIn(line.formula.tree)]));

  function depth(): number {
    const depths = new Map<string, number>();
    for (const [line, names] of reads) {
      const own = calling.has(line) && !plain.has(line) ? 1 : 0;
      depths.set(line.name, own + Math.max(0, ...names.map((name) => depths.get(name) ?? 0)));
    }
    return Math.max(...depths.values());
  }

  // Where bare formulas are not enough, those at the start of a chain go plain too.
  const weight = (line: Line): number => sizes.get(line) ?? 1000 + report.lines.indexOf(line);
  for (const line of [...plain].sort((a, b) => weight(b) - weight(a))) {
    plain.delete(line);
    if (depth() > deepestChain) plain.add(line);
  }
  chosen.set(report, plain);
  return plain;
}
