import { attempt, decidingOutcome, type Governing, governingOf } from "../design/trial";
import type { Case } from "../engine/case";
import { wayToAccept } from "../engine/result";
import { unityText } from "../engine/unity-text";
import { type Language, say, type Text } from "../formula/language";
import { worded } from "../formula/wording";
import { InputError, refusal } from "../method/fault";
import type { Site } from "../method/ground/site";
import type { Route } from "../method/hdd/route";
import { gapsInSite } from "./doubts";
import { type Design, type FloorTrial, highestFloor, tryFloors } from "./floor";
import { caseOf, fullSurvey, type Located, onSite, probeOf } from "./locate";
import type { Probe } from "./probe";
import { refuseUnfitSite } from "./refusals";
import { remediesFor } from "./remedies";
import { alongRoute } from "./route";
import { withoutStrict } from "./screen";
import { overlap } from "./terrain";
import { asPart, type Work } from "./work";

/** Another design that passes, located at its shallowest floor. */
export interface Remedy {
  readonly change: string;
  readonly floor: number;
  readonly located: Located;
}

export interface FloorSearch {
  /** From the highest floor down. */
  readonly trials: readonly FloorTrial[];
  readonly shallowest?: FloorTrial;
  /** What stops the floor from being higher. Where nothing passes, what is in the way of the best, and where. */
  readonly governing: Governing;
  /** Where nothing passes: what would, and sentences on the strict values. */
  readonly remedies: readonly Remedy[];
  readonly advice: readonly string[];
}

/** What is wrong at any level is an error, and no answer. */
function refuseUnfitDesign(probe: Probe): void {
  refuseUnfitSite(probe);
  const gaps = gapsInSite(probe);
  if (gaps.length) throw new InputError(gaps.map((text) => ({ text })));
  const names = probe.terrain.crossings.flatMap(({ name, H_min }) => (H_min === undefined ? [name] : [])).join(", ");
  if (names)
    throw refusal([
      `geef eerst de vereiste dekking (H_min) onder ${names}: zonder die is elke vloer diep genoeg`,
      `give the required cover (H_min) under ${names} first: without it any floor is deep enough`,
    ]);
}

const topProbe = (design: Design, language: Language): Probe =>
  probeOf(alongRoute(design.base, { ...design.route, floor: highestFloor(design) }, language));

export function soundDesign(base: Case, route: Omit<Route, "floor">, site: Site, language: Language): Design {
  const design = { base: onSite(base, site), route };
  refuseUnfitDesign(topProbe(design, language));
  return design;
}

/** Scans a floor that fails to its end, and says by what check, over what stretch and under what it fails. */
function* obstacleAt({ base, route }: Design, trial: FloorTrial, language: Language): Work<Governing> {
  if (!trial.calculation) return governingOf(trial, language);
  const input = alongRoute(base, { ...route, floor: trial.floor }, language);
  const survey = fullSurvey(input, probeOf(input));
  yield* survey.scan();
  const whole = attempt(caseOf(survey, language));
  const [governing, outcome] = [governingOf(whole, language), decidingOutcome(whole)];
  const { first, last } = survey.findings.byCheck.find(({ check }) => check === outcome?.check)?.excess ?? {};
  if (!outcome || outcome.status !== "voldoet niet") return governing;

  const { definition } = outcome.check;
  const shallow = definition.key === "H_min" ? survey.cover?.chainage : undefined;
  const [from = shallow, to = shallow] = [first?.point.chainage, last?.point.chainage];
  const crossings = survey.probe.terrain.crossings.filter((crossing) =>
    from === undefined ? crossing.name === outcome.at?.[0] : overlap(crossing.guard, { from, to: to as number }),
  );
  const span = from === undefined ? crossings[0] : { from, to: to as number };
  const names = crossings.map(({ name }) => name).join(", ");
  const parts: (Text | undefined | "")[] = [
    definition.label,
    span &&
      worded((n) => [
        `van metrering ${n(span.from, 1)} tot ${n(span.to, 1)} m`,
        `from chainage ${n(span.from, 1)} to ${n(span.to, 1)} m`,
      ]),
    names && [`bij ${names}`, `at ${names}`],
  ];
  const where = parts.flatMap((part) => (part ? [say(part, language)] : [])).join(", ");
  const unity = unityText(definition, outcome.unity, language);
  const figures = worded((n) => [
    `unity check ${unity} met de vloer op ${n(trial.floor)} m NAP`,
    `unity check ${unity} with the floor at ${n(trial.floor)} m NAP`,
  ]);
  return { check: definition.key, label: `${where} (${say(figures, language)})` };
}

/** By how much a floor misses, over all its checks. One that has no verdict comes after those that have. */
function shortfallOf({ calculation }: FloorTrial): number {
  if (!calculation) return Infinity;
  const excesses = calculation.outcomes.map(({ status, unity = 0 }) =>
    status === "voldoet niet" ? Math.min(unity, 1e3) - 1 : 0,
  );
  return excesses.reduce((a, b) => a + b, calculation.verdict === "onvolledig" ? 1e6 : 0);
}

export const nearestOf = (trials: readonly FloorTrial[]): FloorTrial =>
  trials.reduce((a, b) => (shortfallOf(b) < shortfallOf(a) || !a.calculation ? b : a));

const passing = (trials: readonly FloorTrial[]): FloorTrial | undefined => trials.find(({ passes }) => passes);

function* remedies(design: Design, language: Language): Work<Remedy[]> {
  const found: Remedy[] = [];
  const all = remediesFor(design, topProbe(design, language));
  for (const [index, attempts] of all.entries()) {
    for (const { change, design: other } of attempts) {
      const work = tryFloors(other, { language, isQuick: true });
      const { floor, located } = passing(yield* asPart(work, index / all.length, (index + 1) / all.length)) ?? {};
      if (!located) continue;
      found.push({ change: say(change, language), floor: floor as number, located });
      break;
    }
  }
  return found;
}

function strictAdvice(lenient: FloorTrial | undefined, language: Language): string[] {
  if (!lenient?.calculation)
    return [
      say(
        ["Ook zonder de strikte waarden voldoet geen vloer.", "No floor passes without the strict values either."],
        language,
      ),
    ];
  const text = worded((n) => [
    `Zonder de strikte waarden voldoet een vloer op ${n(lenient.floor)} m NAP.`,
    `Without the strict values a floor at ${n(lenient.floor)} m NAP passes.`,
  ]);
  return [say(text, language), ...wayToAccept(lenient.calculation, language)];
}

/** Finds the shallowest floor that passes, with the ground and the soil where they are; or else what would help. */
export function* searchFloor(
  base: Case,
  route: Omit<Route, "floor">,
  site: Site,
  language: Language,
): Work<FloorSearch> {
  const design = soundDesign(base, route, site, language);

  const trials = yield* asPart(tryFloors(design, { language }), 0, 0.4);
  const shallowest = passing(trials);
  if (shallowest) {
    const above = trials[trials.indexOf(shallowest) - 1];
    const top: Text = ["de bochten laten geen hogere vloer toe", "the bends allow no higher floor"];
    const governing = above
      ? yield* asPart(obstacleAt(design, above, language), 0.4, 1)
      : { check: null, label: say(top, language) };
    return { trials, shallowest, governing, remedies: [], advice: [] };
  }
  const best = nearestOf(trials);
  const governing = yield* asPart(obstacleAt(design, best, language), 0.4, 0.5);
  // No rig and no mud makes up for what is not known.
  if (best.calculation?.verdict === "onvolledig") return { trials, governing, remedies: [], advice: [] };
  const lenient = yield* asPart(tryFloors(design, { language, bar: withoutStrict, isQuick: true }), 0.5, 0.6);
  const found = yield* asPart(remedies(design, language), 0.6, 1);
  const advice = [...(found.length ? [] : [say(noRemedy, language)]), ...strictAdvice(passing(lenient), language)];
  return { trials, governing, remedies: found, advice };
}

export const floorLine = ({ shallowest, governing }: FloorSearch): Text =>
  worded((n) =>
    shallowest
      ? [
          `Ondiepste vloer die voldoet: ${n(shallowest.floor)} m NAP. Hoger: ${governing.label}.`,
          `Shallowest floor that passes: ${n(shallowest.floor)} m NAP. Higher up: ${governing.label}.`,
        ]
      : [
          `Geen vloer voldoet. De beste strandt op: ${governing.label.replace(/\.$/, "")}.`,
          `No floor passes. The best one fails on: ${governing.label.replace(/\.$/, "")}.`,
        ],
  );

const noRemedy: Text = [
  "Ook vanaf de andere zijde, met een grotere boorkop, minder debiet, andere boorvloeistof of een langere boring voldoet geen vloer.",
  "No floor passes from the other side either, or with a larger bit, less flow, other mud or a longer bore.",
];

export const remedyLine = ({ change, floor }: Remedy): Text =>
  worded((n) => [
    `${change}: een vloer op ${n(floor)} m NAP voldoet`,
    `${change}: a floor at ${n(floor)} m NAP passes`,
  ]);
