import type { Text } from "../formula/language";
import { InputError, located, refusal, Unreadable, valueFault } from "../method/fault";
import type { Layer } from "../method/ground/layers";
import type { LinePoint } from "../method/ground/line";
import { chainage, type Measure, mostSoundings, type Site, type Sounding, toMillimetre } from "../method/ground/site";
import { ground_level, zone_in, zone_out } from "../method/hdd/bore-inputs";
import { between, number, type Quantity, yesNo } from "../method/quantity";
import type { Names } from "./keys";
import { layerNames, layersOf } from "./layers";
import { readNamed, readTyped } from "./named-value";
import { easting, northing, storedProfileNames } from "./profile/names";
import { profileOf } from "./profile/points";
import type { PlacedRow } from "./table/placed-rows";
import { unknownKey } from "./unknown-key";
import { readOptionalNumber, readValue } from "./value";

// A site as a case file has it; see docs/route.md.

type Fields = Record<string, unknown>;

/** Depths are kept to the millimetre, and a layer that leaves no thickness then is dropped. */
const storedLayers = (layers: readonly Layer[]): Fields[] =>
  layers
    .filter(({ top, bottom }) => toMillimetre(bottom) > toMillimetre(top))
    .map(({ bottom, type, scale, lacksFriction }) => ({
      bottom: toMillimetre(bottom),
      soil_type: type?.name,
      scale: scale && Number(scale.toPrecision(3)),
      lacks_friction: lacksFriction,
    }));

export const writeSite = ({
  profile,
  soundings,
  layers,
  profile_confirmed,
  source_measure,
  line,
  proposed,
}: Site): Fields => ({
  profile,
  profile_confirmed: profile_confirmed || undefined,
  cone_tests: soundings.map((sounding) => ({ ...sounding, layers: storedLayers(sounding.layers) })),
  layers: storedLayers(layers),
  source_measure,
  line,
  proposed,
});

function listOf(value: unknown, path: string): Fields[] {
  const list = value ?? [];
  if (Array.isArray(list) && list.every((item) => typeof item === "object" && item !== null)) return list as Fields[];
  throw refusal([`${path}: moet een lijst van objecten zijn`, `${path}: must be a list of objects`]);
}

const rowsOf = (value: unknown, path: string, names: Names): PlacedRow[] =>
  listOf(value, path).map((fields, index) => {
    const locate: PlacedRow["locate"] = (fault) =>
      located(fault, [`${path}, rij ${index + 1}`, `${path}, row ${index + 1}`]);
    const entries = Object.entries(fields).map(([key, raw]) => {
      const named = names.find(key);
      if (!named || named.fault) throw new InputError([locate(named?.fault ?? names.unknown(key))]);
      return [named.quantity.key, readNamed(named, raw)] as const;
    });
    return { entries: Object.fromEntries(entries), locate };
  });

export function refuseTooManySoundings(count: number): void {
  const text: Text = [
    `${count} sonderingen kan niet; toegestaan: ten hoogste ${mostSoundings}`,
    `${count} cone tests is not possible; allowed: at most ${mostSoundings}`,
  ];
  if (count > mostSoundings) throw refusal(text);
}

/** The pane and the report tell tests apart by name, so a blank or a repeated one gets a number. */
export function withOwnNames<T extends { readonly name: string }>(tests: readonly T[]): T[] {
  const taken = new Set([""]);
  return tests.map((test) => {
    let name = test.name;
    for (let count = test.name ? 2 : 1; taken.has(name); count++) name = `${test.name} (${count})`.trim();
    taken.add(name);
    return { ...test, name };
  });
}

function refuseStray(fields: Fields, known: readonly string[]): void {
  const stray = Object.keys(fields).find((key) => !known.includes(key));
  if (stray !== undefined) throw new InputError([unknownKey(stray, known)]);
}

function requiredNumber(quantity: Quantity, raw: unknown): number {
  const value = readTyped(quantity, raw);
  if (value !== undefined) return value;
  throw new InputError([valueFault(quantity, value)]);
}

export const readChainage = (raw: unknown): number => toMillimetre(requiredNumber(chainage, raw));

const entry = { ...chainage, key: "entry", label: ["metrering van de intrede", "chainage of the entry"] } as const;
const offset = number("offset", "", "m", ["afstand tot de lijn", "distance from the line"], between(0, 1e6));

export function readMeasure(fields: Fields): Measure {
  return {
    entry: toMillimetre(requiredNumber(entry, fields.entry)),
    ...(isSet("reverse", fields.reverse) && { reverse: true }),
  };
}

const lineIn = (value: unknown): LinePoint[] =>
  listOf(value, "site.line").map((point) => ({
    chainage: readChainage(point.chainage),
    x: requiredNumber(easting, point.x),
    y: requiredNumber(northing, point.y),
  }));

function isSet(key: string, raw: unknown): boolean {
  const quantity = yesNo(key, ["ja of nee", "yes or no"]);
  const value = readValue(quantity, raw);
  if (value instanceof Unreadable) throw new InputError([valueFault(quantity, value)]);
  return value === "ja";
}

const siteFields = ["profile", "profile_confirmed", "cone_tests", "layers", "source_measure", "line", "proposed"];

const testFields = ["name", "chainage", "offset", "level", "level_confirmed", "layers"];

export function readSite(value: unknown): Site {
  const [fields = {}] = listOf([value], "site");
  const { profile, profile_confirmed, cone_tests, layers, source_measure, proposed } = fields;
  refuseStray(fields, siteFields);
  const tests = listOf(cone_tests, "site.cone_tests");
  for (const test of tests) refuseStray(test, testFields);
  const line = lineIn(fields.line);
  const soundings = tests.map((test): Sounding => ({
    name: String(test.name ?? ""),
    chainage: readChainage(test.chainage),
    ...(test.offset !== undefined && { offset: readOptionalNumber(offset, test.offset) }),
    level: readOptionalNumber(ground_level, test.level),
    ...(isSet("level_confirmed", test.level_confirmed) && { level_confirmed: true }),
    layers: layersOf(rowsOf(test.layers, "site.cone_tests.layers", layerNames)),
  }));
  refuseTooManySoundings(soundings.length);
  const zones = [zone_in, zone_out].map(
    (zone) => [zone.key, readOptionalNumber(zone, (proposed as Fields | undefined)?.[zone.key])] as const,
  );
  const points = rowsOf(profile, "site.profile", storedProfileNames);
  return {
    profile: points.length ? profileOf(points) : [],
    ...(isSet("profile_confirmed", profile_confirmed) && { profile_confirmed: true }),
    soundings: withOwnNames(soundings),
    layers: layersOf(rowsOf(layers, "site.layers", layerNames)),
    ...(source_measure ? { source_measure: readMeasure(source_measure as Fields) } : {}),
    ...(line.length > 1 && { line }),
    proposed: Object.fromEntries(zones.filter(([, length]) => length !== undefined)) as Site["proposed"],
  };
}

/** As they will be kept. */
export const roundedLayers = (layers: readonly Layer[]): Layer[] =>
  layersOf(rowsOf(storedLayers(layers), "layers", layerNames));
