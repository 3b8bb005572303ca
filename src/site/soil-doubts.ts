import type { Text } from "../formula/language";
import { worded } from "../formula/wording";
import { within } from "../method/ground/at-pipe";
import { isWeaker, type Layer } from "../method/ground/layers";
import type { PathPoint } from "../method/hdd/path-line";
import { layerAt } from "./columns";
import { deepestUnmeasured } from "./findings";
import type { Probe } from "./probe";

// Where the soil at the bore may be weaker than the scan takes it to be.

/** Our own limit, in m. */
const leastRelief = 1;

const placesAlong = ({ path }: Probe): PathPoint[] =>
  Array.from({ length: 39 }, (_, index) => path.at((path.end.x * (index + 1)) / 40));

/** A gap at the axis withholds the verdict. One beside the hole may hide a weak layer just as well. */
export function gapsBesideHole(probe: Probe): Text[] {
  const names = placesAlong(probe).flatMap(({ chainage, level }) =>
    probe.columns.at(chainage, level, probe.terrain.groundAt(chainage)).flatMap(({ name, level: top, layers }) => {
      const measuredFrom = layers.findIndex(({ isAssumed }) => !isAssumed);
      const near = within(layers.slice(measuredFrom), top - level - 1, top - level + 1);
      return name !== undefined && top - level > deepestUnmeasured && near.some(({ isAssumed }) => isAssumed)
        ? name
        : [];
    }),
  );
  return [...new Set(names)].map((name) => [
    `Sondering ${name} heeft binnen 1 m van de as een stuk dat niet is gemeten. Daar kan een slappe laag liggen.`,
    `Cone test ${name} has a part within 1 m of the axis that is not measured. A weak layer may lie there.`,
  ]);
}

/** Typed layers serve only where no test has measured, though whoever typed them may know of worse soil. */
export function overruledLayers(probe: Probe): Text[] {
  const { site, terrain, columns } = probe;
  const overruled = placesAlong(probe).flatMap(({ chainage, level }) => {
    const ground = terrain.groundAt(chainage);
    const typed = site.layers.find(({ top, bottom }) => top <= ground - level && ground - level < bottom);
    const used = columns.at(chainage, level, ground).flatMap((column) => layerAt(column, level) ?? []);
    const isWorse =
      typed?.type &&
      used.length > 0 &&
      used.every((layer) => layer.type.soil !== typed.type?.soil && isWeaker(typed, layer));
    return isWorse ? [chainage] : [];
  });
  const [from = 0, to = 0] = [overruled[0], overruled.at(-1)];
  const text = worded((n) => [
    `Op plaatsen tussen metrering ${n(from, 0)} en ${n(to, 0)} m geven de eigen lagen slappere grond dan de sonderingen. Er is met de sonderingen gerekend.`,
    `At places between chainage ${n(from, 0)} and ${n(to, 0)} m the typed layers give weaker soil than the cone tests. The cone tests are used.`,
  ]);
  return overruled.length ? [text] : [];
}

/** Typed layers count from the ground, so a dike lifts them and a water's bed sinks them. Real ones mostly lie level. */
export function layersAlongRelief(probe: Probe): Text[] {
  const { site, terrain, columns, path } = probe;
  const typedAt = (depth: number): Layer | undefined =>
    site.layers.find(({ top, bottom }) => top <= depth && depth < bottom);
  const land = (terrain.groundAt(0) + terrain.groundAt(path.end.chainage)) / 2;
  const shifted = placesAlong(probe).flatMap(({ chainage, level }) => {
    const ground = terrain.groundAt(chainage);
    const [used, ifLevel] = [typedAt(ground - level), typedAt(land - level)];
    const isTyped = columns.at(chainage, level, ground).some(({ name }) => name === undefined);
    const isWorse = used?.type && ifLevel?.type && isWeaker(ifLevel, used);
    return isTyped && isWorse && Math.abs(ground - land) > leastRelief ? [chainage] : [];
  });
  const [from = 0, to = 0] = [shifted[0], shifted.at(-1)];
  const text = worded((n) => [
    `De eigen lagen volgen het maaiveld, ook onder een dijk of een water. Liggen ze in werkelijkheid vlak, dan ligt de buis rond metrering ${n(from, 0)} tot ${n(to, 0)} m in slappere grond dan is gerekend. Gebruik daar een sondering, of maak de slappe laag dikker.`,
    `The typed layers follow the ground, under a dike or a water too. If they really lie level, the pipe is in weaker soil than is counted around chainage ${n(from, 0)} to ${n(to, 0)} m. Use a cone test there, or make the weak layer thicker.`,
  ]);
  return shifted.length ? [text] : [];
}
