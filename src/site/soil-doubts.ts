import type { Text } from "../formula/language";
import { worded } from "../formula/wording";
import { within } from "../method/ground/at-pipe";
import { isWeaker } from "../method/ground/layers";
import type { PathPoint } from "../method/hdd/path-line";
import { layerAt } from "./columns";
import { deepestUnmeasured } from "./findings";
import type { Probe } from "./probe";

// Where the soil at the bore may be weaker than the scan takes it to be.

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
