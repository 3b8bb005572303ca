import type { Values } from "../engine/values";
import { type Language, say, type Text } from "../formula/language";
import type { Span } from "../method/ground/holes";
import type { PathLine } from "../method/hdd/path-line";
import type { Terrain } from "../site/terrain";
import { zoneKeys } from "../site/zones";
import type { ChartShade } from "./bands";
import type { ChartSeries } from "./chart";
import { inks, type Point } from "./figure";

// What a view of a bore from the side marks, besides its ground.

export const alongChainage: Text = ["metrering vanaf de intrede [m]", "chainage from the entry [m]"];

const containmentZone = { name: ["opvangzone", "containment zone"] as Text, colour: "#A8DDD5" };

export const safetyZones = ({ crossings }: Terrain, language: Language): ChartShade[] =>
  crossings
    .filter(({ from, guard }) => guard.from < from)
    .flatMap(({ from, to, guard }) => [
      { from: guard.from, to: from },
      { from: to, to: guard.to },
    ])
    .map((side) => ({ ...side, name: say(["veiligheidszone", "safety zone"], language), colour: inks.safetyZone }));

/** Both ends of an axis of this length, outside the stretch whose mud pressure is checked. */
export const containedStretches = (checked: Span, length: number, language: Language): ChartShade[] =>
  [
    { from: 0, to: checked.from },
    { from: checked.to, to: length },
  ]
    .filter(({ from, to }) => to - from > 0.01)
    .map((zone) => ({ ...zone, name: say(containmentZone.name, language), colour: containmentZone.colour }));

const zoneSteps = 12;

/** The ends of the bore that lie in a containment zone, as wide lines. */
export const containedEnds = (path: PathLine, values: Values, language: Language): ChartSeries[] =>
  zoneKeys.map((key) => {
    const length = Math.min(values.number(key) ?? 0, path.end.x);
    const start = key === "zone_in" ? 0 : path.end.x - length;
    return {
      ...{ name: say(containmentZone.name, language), colour: containmentZone.colour, look: "line", width: 8 },
      points: Array.from({ length: zoneSteps + 1 }, (_, index) => path.at(start + (length * index) / zoneSteps)).map(
        ({ chainage, level }): Point => [chainage, level],
      ),
    };
  });
