import type { Text } from "../formula/language";
import { someOf, worded } from "../formula/wording";
import { floodDefenceKind } from "../method/hdd/crossing";
import type { Probe } from "./probe";
import { openWaterIn } from "./stretches";
import { type Crossing, liesIn, type Terrain } from "./terrain";

// Whether the flood defences that are marked are those that the profile shows. The limits are our own, in m.

const heightTolerance = 0.5;
const leastRise = 0.25;
/** The second lies beyond a berm. */
const beyondToe = {
  stretches: [
    [5, 10],
    [15, 20, 25, 30],
  ],
  drop: 1,
};
const ridge = { rise: 1.5, within: 30 };
const lowLand = { length: 10, within: 50 };

/** A bank that only stands out above a bed is no ridge. */
const surfaceAt = (terrain: Terrain, chainage: number): number =>
  Math.max(terrain.groundAt(chainage), terrain.waterAt(chainage) ?? -Infinity);

function doubtsOn(terrain: Terrain, dike: Crossing, typed: number): Text[] {
  const { name, from, to } = dike;
  const crest = terrain.breaksIn(dike).reduce((top, at) => Math.max(top, terrain.groundAt(at)), -Infinity);
  const toes = [terrain.groundAt(from), terrain.groundAt(to)];
  // The height is greatest on the polder's side. A toe at open water says nothing of the land.
  const onLand = toes.filter((_, side) =>
    [0, 1].every((off) => terrain.waterDepthAt(side ? to + off : from - off) <= 0),
  );
  const rise = crest - Math.min(Math.max(...toes), ...onLand);
  const onSlope = [from, to].filter((toe, side) =>
    beyondToe.stretches.some((distances) =>
      distances.every(
        (distance) =>
          surfaceAt(terrain, toe + (side ? distance : -distance)) < surfaceAt(terrain, toe) - beyondToe.drop,
      ),
    ),
  );
  const isFlat = typed > heightTolerance && crest - Math.min(...toes) < leastRise && onSlope.length === 0;
  const doubts: (Text | false)[] = [
    // The safety zone follows from the height that is typed.
    rise > typed + heightTolerance &&
      worded((n) => [
        `In het profiel steekt ${name} ${n(rise)} m boven de laagste teen uit, maar de veiligheidszone rekent met een hoogte van ${n(typed)} m.`,
        `In the profile ${name} rises ${n(rise)} m above its lower toe, but the safety zone counts on a height of ${n(typed)} m.`,
      ]),
    isFlat &&
      worded((n) => [
        `Bij ${name}, van metrering ${n(from, 1)} tot ${n(to, 1)} m, is het profiel vlak. Ligt de waterkering wel daar?`,
        `At ${name}, from chainage ${n(from, 1)} to ${n(to, 1)} m, the profile is level. Is that where the flood defence lies?`,
      ]),
    ...onSlope.map((toe) =>
      worded((n) => [
        `Voorbij de teen van ${name}, op metrering ${n(toe, 1)} m, daalt het profiel nog meer dan ${beyondToe.drop} m. Ligt de teen verder, dan gelden de dekking en de veiligheidszone ook daar.`,
        `Beyond the toe of ${name}, at chainage ${n(toe, 1)} m, the profile falls more than ${beyondToe.drop} m further. If the toe lies further out, the cover and the safety zone hold there too.`,
      ]),
    ),
  ];
  return doubts.filter((doubt) => doubt !== false);
}

/** The middle of each stretch that stands out on both sides, and that no dike or railway accounts for. A road often lies on a dike. */
function unmarkedRidges(terrain: Terrain, first: number, last: number, rise: number): number[] {
  const { within } = ridge;
  const levels = Array.from({ length: last - first + 1 + 2 * within }, (_, index) =>
    surfaceAt(terrain, first + index - within),
  );
  const ridges: number[][] = [];
  for (let chainage = first; chainage <= last; chainage++) {
    const sides = [0, within].map((shift) => {
      const start = chainage - first + shift;
      return Math.min(...levels.slice(start, start + within + 1));
    });
    if (terrain.groundAt(chainage) < Math.max(...sides) + rise) continue;
    if (ridges.at(-1)?.at(-1) === chainage - 1) ridges.at(-1)?.push(chainage);
    else ridges.push([chainage]);
  }
  const raised = terrain.crossings.filter(({ kind }) => [floodDefenceKind, "spoor"].includes(kind));
  return ridges
    .filter((places) => !places.some((chainage) => raised.some((crossing) => liesIn(crossing, chainage))))
    .map((places) => places[Math.floor(places.length / 2)] as number);
}

/** Water that stands above the land beside it has a flood defence there, or a level that is wrong. */
function unheldWaters({ terrain, path }: Probe): Text[] {
  const dikes = terrain.crossings.filter(({ kind }) => kind === floodDefenceKind);
  return openWaterIn(terrain, { from: 0, to: path.end.chainage }).flatMap(({ from, to }) => {
    const middle = (from + to) / 2;
    const level = terrain.waterAt(middle) as number;
    const isUnheld = [-1, 1].some((side) => {
      const beside = Array.from({ length: lowLand.within }, (_, step) => (side < 0 ? from : to) + side * (step + 1));
      const low = beside.filter((at) => terrain.waterDepthAt(at) <= 0 && terrain.groundAt(at) < level - leastRise);
      return low.length >= lowLand.length && !dikes.some((dike) => beside.some((at) => liesIn(dike, at)));
    });
    const text = worded((n) => [
      `Het water op metrering ${n(middle, 0)} m staat met ${n(level)} m NAP boven het land ernaast, maar aan die kant is geen waterkering gemarkeerd. Controleer het peil, of voeg de kade toe als kruising.`,
      `The water at chainage ${n(middle, 0)} m stands at ${n(level)} m NAP, above the land beside it, but no flood defence is marked on that side. Check its level, or add the embankment as a crossing.`,
    ]);
    return isUnheld ? [text] : [];
  });
}

/** A flood defence that is typed but not marked may be lower than a ridge usually is. */
function riseOfRidge(probe: Probe): number {
  const isMarked = probe.terrain.crossings.some(({ kind }) => kind === floodDefenceKind);
  const typed = probe.isGiven("safety_zone") && !isMarked ? probe.value("H_work") - leastRise : 0;
  return typed >= heightTolerance ? Math.min(typed, ridge.rise) : ridge.rise;
}

/** An end may lie in the safety zone of a flood defence that the bore does not cross. */
function ridgeDoubts(probe: Probe): Text[] {
  const length = Math.ceil(probe.path.end.chainage);
  const reach = Math.ceil(Math.max(ridge.within, probe.isGiven("safety_zone") ? probe.value("safety_zone") : 0));
  const rise = riseOfRidge(probe);
  const ridges = unmarkedRidges(probe.terrain, -reach, length + reach, rise);
  const isCrossed = (chainage: number): boolean => chainage >= 0 && chainage <= length;
  const places = someOf(ridges.filter(isCrossed).map(String), "; ");
  const beyond = someOf(ridges.filter((chainage) => !isCrossed(chainage)).map(String), "; ");
  const hasDistance = probe.isGiven("safety_zone") && probe.isGiven("distance") && probe.value("distance") > 0;
  const nearEnd = worded((n) => [
    `Voorbij een einde van de boring, op metrering ${beyond} m, steekt het profiel meer dan ${n(rise)} m uit. Is dat een waterkering, zet dan het waterstaatswerk op ja, en vul de afstand van het einde tot haar teen in.`,
    `Beyond an end of the bore, at chainage ${beyond} m, the profile stands out by more than ${n(rise)} m. If that is a flood defence, set that input to yes, and type the distance from the end to its toe.`,
  ]);
  const unmarked = worded((n) => [
    `Op metrering ${places} m steekt het profiel meer dan ${n(rise)} m uit, maar daar is geen waterkering gemarkeerd. Is het er een, voeg haar dan toe als kruising.`,
    `At chainage ${places} m the profile stands out by more than ${n(rise)} m, but no flood defence is marked there. If it is one, add it as a crossing.`,
  ]);
  return [...(places ? [unmarked] : []), ...(beyond && !hasDistance ? [nearEnd] : [])];
}

export function dikeDoubts(probe: Probe): Text[] {
  const { terrain } = probe;
  return [
    ...ridgeDoubts(probe),
    ...unheldWaters(probe),
    ...terrain.crossings
      .filter(({ kind }) => kind === floodDefenceKind)
      .flatMap((dike) => doubtsOn(terrain, dike, probe.value("H_work"))),
  ];
}
