import type { Text } from "../formula/language";
import { worded } from "../formula/wording";
import type { Span } from "../method/ground/holes";
import { isHeavier, isRoadTraffic, type Terrain } from "./terrain";

/** What no containment zone may hide. */
export interface Stretch extends Span {
  readonly name: Text;
}

const wetFrom = 0.001;
/** Just inside a piece, since a level may jump at its ends. */
const inside = 1e-6;

/** The parts of a span in which `measure` is above 0. It runs straight between the terrain's breaks. */
export function spansWhere(terrain: Terrain, span: Span, measure: (chainage: number) => number): Span[] {
  const breaks = terrain.breaksIn(span);
  const spans: Span[] = [];
  breaks.slice(1).forEach((end, index) => {
    const start = breaks[index] as number;
    const [a, b] = [measure(start + inside), measure(end - inside)];
    if (!(a > 0 || b > 0)) return;
    const root = start + ((end - start) * a) / (a - b);
    const [from, to] = [a > 0 ? start : root || start, b > 0 ? end : root || end];
    spans.push({ from: spans.at(-1)?.to === from ? (spans.pop() as Span).from : from, to });
  });
  return spans;
}

export const openWaterIn = (terrain: Terrain, span: Span): Span[] =>
  spansWhere(terrain, span, (chainage) => terrain.waterDepthAt(chainage) - wetFrom);

function heavierTraffic(terrain: Terrain, length: number): Span[] {
  return [0, length].flatMap((end) => {
    const atEnd = terrain.trafficAt(end);
    const half = { from: end / 2, to: (end + length) / 2 };
    return spansWhere(terrain, half, (chainage) => {
      const graph = terrain.trafficAt(chainage);
      return Number(isRoadTraffic(graph) && isHeavier(graph, atEnd));
    });
  });
}

const named = ({ from, to }: Span, what: Text): Stretch => ({
  from,
  to,
  name: worded((n) => [
    `${what[0]} (metrering ${n(from, 1)} tot ${n(to, 1)} m)`,
    `${what[1]} (chainage ${n(from, 1)} to ${n(to, 1)} m)`,
  ]),
});

/** The crossings, with a flood defence's safety zone, then the open water and the roads that lie outside those. */
export function protectedStretches(terrain: Terrain, length: number): Stretch[] {
  const marked = terrain.crossings.map(({ name, guard, from }) =>
    named(guard, guard.from < from ? [`${name} met de veiligheidszone`, `${name} with its safety zone`] : [name, name]),
  );
  const others = [
    ...openWaterIn(terrain, { from: 0, to: length }).map((span) => named(span, ["open water", "open water"])),
    ...heavierTraffic(terrain, length).map((span) => named(span, ["zwaarder verkeer", "heavier traffic"])),
  ];
  return [...marked, ...others.filter(({ from, to }) => !marked.some((each) => each.from <= from && to <= each.to))];
}
