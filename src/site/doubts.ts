import { inBoth, say, type Text } from "../formula/language";
import { someOf, worded } from "../formula/wording";
import { heightsOf, longestSkip, type Span, uncovered } from "../method/ground/holes";
import { distanceTo } from "../method/ground/site";
import { dikeDoubts } from "./dikes";
import { deepestUnmeasured, type Findings } from "./findings";
import type { Probe } from "./probe";
import { gapsBesideHole, layersAlongRelief, overruledLayers } from "./soil-doubts";
import { spansWhere } from "./stretches";
import { liesIn, overlap } from "./terrain";

// What a scan doubts about its ground, and what it misses so badly that there is no verdict. The limits are our own.

const levelTolerance = 1;
const aroundTest = 25;
const furthestFromCrossing = 50;
const furthestFromPoint = 150;
const heightTolerance = 0.5;
const longestBank = 5;
const deepestPit = 2;

const wholeBore = ({ path }: Probe): Span => ({ from: 0, to: path.end.chainage });

function listed(spans: readonly Span[]): Text {
  const texts = spans.map(({ from, to }) =>
    worded((n) =>
      to - from < 0.05 ? [n(from, 1), n(from, 1)] : [`${n(from, 1)} tot ${n(to, 1)}`, `${n(from, 1)} to ${n(to, 1)}`],
    ),
  );
  return inBoth((language) =>
    someOf(
      texts.map((text) => say(text, language)),
      "; ",
    ),
  );
}

/** Each test with a level of its own, and the lowest and the highest ground around it. */
function testLevels({ site, terrain }: Probe): { name: string; level: number; lowest: number; highest: number }[] {
  return site.soundings.flatMap(({ name, chainage, level, level_confirmed }) => {
    if (level === undefined || level_confirmed) return [];
    const grounds = terrain
      .breaksIn({ from: chainage - aroundTest, to: chainage + aroundTest })
      .flatMap((at) => [terrain.groundAt(at - 1e-6), terrain.groundAt(at + 1e-6)]);
    const [lowest, highest] = [grounds.reduce((a, b) => Math.min(a, b)), grounds.reduce((a, b) => Math.max(a, b))];
    return [{ name, level, lowest, highest }];
  });
}

const highTests = (probe: Probe): Text[] =>
  testLevels(probe)
    .filter(({ level, highest }) => level > highest + levelTolerance + 1e-6)
    .map(({ name, level, highest }) =>
      worded((n) => [
        `Sondering ${name} begint op ${n(level)} m NAP, maar binnen ${aroundTest} m komt het profiel niet boven ${n(highest)} m NAP. Wijzig haar hoogte (level), of bevestig die (level_confirmed).`,
        `Cone test ${name} starts at ${n(level)} m NAP, but within ${aroundTest} m the profile does not rise above ${n(highest)} m NAP. Change its level, or confirm it (level_confirmed).`,
      ]),
    );

const lowTests = (probe: Probe): Text[] =>
  testLevels(probe)
    .filter(({ level, lowest }) => level < lowest - levelTolerance - 1e-6)
    .map(({ name, level, lowest }) =>
      worded((n) => [
        `Sondering ${name} begint op ${n(level)} m NAP, maar binnen ${aroundTest} m komt het profiel niet onder ${n(lowest)} m NAP.`,
        `Cone test ${name} starts at ${n(level)} m NAP, but within ${aroundTest} m the profile does not fall below ${n(lowest)} m NAP.`,
      ]),
    );

function holes(probe: Probe): Text[] {
  const { site, terrain } = probe;
  const beds = terrain.crossings.filter(({ bed_level }) => bed_level !== undefined);
  const open = heightsOf(site.profile).holes.filter((hole) => {
    const within = { from: Math.max(hole.from, 0), to: Math.min(hole.to, wholeBore(probe).to) };
    const left = within.to > within.from ? uncovered(within, beds) : [];
    // The last heights lie a little way from the water's edge.
    return left.some(({ from, to }) => to - from > (beds.some((bed) => overlap(bed, hole)) ? longestSkip : 0));
  });
  if (site.profile_confirmed || open.length === 0) return [];
  const [nl, en] = listed(open);
  return [
    [
      `Het profiel heeft geen hoogten op metrering ${nl} m. Voeg punten toe, geef daar een kruising met haar bodemhoogte, of bevestig dat de rechte lijnen bedoeld zijn (profile_confirmed).`,
      `The profile has no heights at chainage ${en} m. Add points, give a crossing there with its bed level, or confirm that its straight lines are meant (profile_confirmed).`,
    ],
  ];
}

function zeros(probe: Probe): Text[] {
  const beds = probe.terrain.crossings.filter(({ bed_level }) => bed_level !== undefined);
  const runs = heightsOf(probe.site.profile).zeros.filter(
    (run) => overlap(run, wholeBore(probe)) && !beds.some((bed) => overlap(bed, run)),
  );
  const [nl, en] = listed(runs);
  const text: Text = [
    `De hoogte van precies 0 op metrering ${nl} m is overgeslagen als ontbrekend; is ze echt, schrijf dan 0,001.`,
    `The level of exactly 0 at chainage ${en} m is skipped as missing; if it is real, write 0.001.`,
  ];
  return runs.length ? [text] : [];
}

function unmeasured({ unmeasured: { first, last } }: Findings): Text[] {
  if (!first || !last) return [];
  const [from, to] = [first.point.chainage, last.point.chainage];
  return [
    worded((n) => [
      `Tussen metrering ${n(from, 1)} en ${n(to, 1)} m ligt de leiding, in een beschermde strook of onder meer dan ${deepestUnmeasured} m dekking, in grond die geen sondering heeft gemeten. Vul eigen lagen in.`,
      `Between chainage ${n(from, 1)} and ${n(to, 1)} m the pipe lies, in a protected stretch or under more than ${deepestUnmeasured} m of cover, in soil that no cone test has measured. Type layers of your own.`,
    ]),
  ];
}

const shortTests = ({ shortTests: tests }: Findings): Text[] =>
  [...tests.values()].map(({ name, continuedBy }) => [
    `Sondering ${name} eindigt boven de leiding; daaronder is gerekend met ${continuedBy?.name ?? "de eigen lagen"}.`,
    `Cone test ${name} ends above the pipe; below it comes ${continuedBy?.name ?? "the typed layers"}.`,
  ]);

function farTests(probe: Probe): Text[] {
  const { tests } = probe.columns;
  if (tests.length === 0) return [];
  const away = ({ from, to }: Span): number =>
    Math.min(...tests.map((test) => distanceTo(test, Math.min(Math.max(test.chainage, from), to))));
  const crossings = probe.terrain.crossings
    .filter((crossing) => away(crossing) > furthestFromCrossing)
    .map((crossing) =>
      worded((n) => [
        `De dichtstbijzijnde sondering ligt ${n(away(crossing), 0)} m van ${crossing.name}, meer dan ${furthestFromCrossing} m.`,
        `The nearest cone test lies ${n(away(crossing), 0)} m from ${crossing.name}, more than ${furthestFromCrossing} m.`,
      ]),
    );
  const bore = wholeBore(probe);
  // The furthest point is an end, or lies equally far from two tests.
  const halfway = tests.flatMap((a) =>
    tests.map((b) => (distanceTo(b, 0) ** 2 - distanceTo(a, 0) ** 2) / (2 * (b.chainage - a.chainage))),
  );
  const [at, distance] = [bore.from, bore.to, ...halfway]
    .filter((chainage) => liesIn(bore, chainage))
    .map((chainage) => [chainage, away({ from: chainage, to: chainage })] as const)
    .reduce((a, b) => (b[1] > a[1] ? b : a));
  const anywhere = worded((n) => [
    `Op metrering ${n(at, 0)} m ligt de dichtstbijzijnde sondering ${n(distance, 0)} m ver, meer dan ${furthestFromPoint} m.`,
    `At chainage ${n(at, 0)} m the nearest cone test lies ${n(distance, 0)} m away, more than ${furthestFromPoint} m.`,
  ]);
  return [...crossings, ...(distance > furthestFromPoint ? [anywhere] : [])];
}

interface EndOffProfile {
  /** Below the ground. */
  readonly depth: number;
  readonly text: Text;
}

const endsOf = ({ path, terrain }: Probe): EndOffProfile[] =>
  [path.at(0), path.end].map(({ chainage, level }, index) => {
    const own = terrain.groundAt(chainage);
    const text = worded((n) => [
      `Bij de ${index ? "uittrede" : "intrede"} ligt het tracé op ${n(level)} m NAP, maar het profiel op ${n(own)} m NAP.`,
      `At the ${index ? "exit" : "entry"} the path lies at ${n(level)} m NAP, but the profile at ${n(own)} m NAP.`,
    ]);
    return { depth: own - level, text };
  });

const endsOffProfile = (probe: Probe): Text[] =>
  endsOf(probe).flatMap(({ depth, text }) => (Math.abs(depth) > heightTolerance && depth <= deepestPit ? [text] : []));

/** The mud would stand higher than is calculated. */
const buriedEnds = (probe: Probe): Text[] =>
  endsOf(probe)
    .filter(({ depth }) => depth > deepestPit)
    .map(({ text: [nl, en] }) => [
      `${nl} Laat het tracé op het maaiveld uitkomen, of zet de put in het profiel.`,
      `${en} Let the path come out at the ground, or put the pit in the profile.`,
    ]);

/** Between the level of a canal and a lower one on land, a straight line floods what lies above that lower level. */
function floodedLand(probe: Probe): Text[] {
  const { terrain } = probe;
  const levels = terrain.profile.withWater;
  const spans = levels.slice(1).flatMap((next, index) => {
    const pair = [levels[index] as typeof next, next];
    const [low, high] = pair.toSorted((a, b) => Number(a.water_level) - Number(b.water_level)) as typeof pair;
    const isWet = (point?: typeof next): boolean => Number(point?.water_level) > Number(point?.ground_level);
    const between = { from: Math.max(pair[0]?.chainage ?? 0, 0), to: Math.min(next.chainage, wholeBore(probe).to) };
    if (!isWet(high) || isWet(low) || between.to - between.from <= longestBank) return [];
    const flooded = (at: number): number =>
      terrain.markedWaterAt(at) === undefined
        ? Math.min(terrain.waterDepthAt(at), terrain.groundAt(at) - Number(low?.water_level))
        : -1;
    return spansWhere(terrain, between, flooded).filter(({ from, to }) => to - from > longestBank);
  });
  const [nl, en] = listed(spans);
  const text: Text = [
    `Op metrering ${nl} m zet het geïnterpoleerde waterpeil land onder water. Geef het peil aan beide zijden van de oever.`,
    `At chainage ${en} m the interpolated water level puts land under water. Give the level on both sides of the bank.`,
  ];
  return spans.length ? [text] : [];
}

/** A canal's level is seldom that of the groundwater beside it. */
const watersWithoutLevel = ({ terrain }: Probe): Text[] =>
  terrain.crossings
    .filter(
      ({ kind, water_level, from, to }) =>
        kind === "water" && water_level === undefined && !terrain.profile.givesWaterAt((from + to) / 2),
    )
    .map(({ name, from, to }) =>
      worded((n) => [
        `Van ${name} is geen waterpeil opgegeven; er is gerekend met ${n(terrain.waterAt((from + to) / 2) as number)} m NAP, als ernaast.`,
        `No water level is given for ${name}; ${n(terrain.waterAt((from + to) / 2) as number)} m NAP is used, as beside it.`,
      ]),
    );

/** What no other path mends. */
export const gapsInSite = (probe: Probe): Text[] => [...highTests(probe), ...holes(probe)];

export const gapsOf = (probe: Probe, findings: Findings): Text[] => [
  ...gapsInSite(probe),
  ...buriedEnds(probe),
  ...unmeasured(findings),
];

export const doubtsOf = (probe: Probe, findings: Findings): Text[] => [
  ...shortTests(findings),
  ...[
    dikeDoubts,
    watersWithoutLevel,
    overruledLayers,
    layersAlongRelief,
    gapsBesideHole,
    lowTests,
    farTests,
    zeros,
    endsOffProfile,
    floodedLand,
  ].flatMap((doubts) => doubts(probe)),
];
