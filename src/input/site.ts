import type { Text } from "../formula/language";
import { InputError, located, refusal, Unreadable, valueFault } from "../method/fault";
import { type Layer, proposeLayers } from "../method/ground/layers";
import { Profile } from "../method/ground/profile";
import {
  chainage,
  mostSoundings,
  type ProfilePoint,
  type Site,
  type Sounding,
  toMillimetre,
} from "../method/ground/site";
import { ground_level, zone_in, zone_out } from "../method/hdd/bore-inputs";
import { yesNo } from "../method/quantity";
import type { ConeTest } from "./cpt/cone-test";
import { type Names, unknownKey } from "./keys";
import { readNamed } from "./named-value";
import { layerNames, layersOf, type PlacedRow, profileOf, storedProfileNames } from "./profile";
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

export const writeSite = ({ profile, soundings, layers, profile_confirmed, proposed }: Site): Fields => ({
  profile,
  profile_confirmed: profile_confirmed || undefined,
  cone_tests: soundings.map((sounding) => ({ ...sounding, layers: storedLayers(sounding.layers) })),
  layers: storedLayers(layers),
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

export function readChainage(raw: unknown): number {
  const value = readOptionalNumber(chainage, raw);
  if (value === undefined) throw new InputError([valueFault(chainage, value)]);
  return value;
}

function isConfirmed(key: string, raw: unknown): boolean {
  const quantity = yesNo(key, ["bevestigd", "confirmed"]);
  const value = readValue(quantity, raw);
  if (value instanceof Unreadable) throw new InputError([valueFault(quantity, value)]);
  return value === "ja";
}

export function readSite(value: unknown): Site {
  const [{ profile, profile_confirmed, cone_tests, layers, proposed, ...others } = {}] = listOf([value], "site");
  const [stray] = Object.keys(others);
  if (stray !== undefined)
    throw new InputError([unknownKey(stray, ["profile", "profile_confirmed", "cone_tests", "layers", "proposed"])]);
  const soundings = listOf(cone_tests, "site.cone_tests").map((test): Sounding => ({
    name: String(test.name ?? ""),
    chainage: readChainage(test.chainage),
    level: readOptionalNumber(ground_level, test.level),
    ...(isConfirmed("level_confirmed", test.level_confirmed) && { level_confirmed: true }),
    layers: layersOf(rowsOf(test.layers, "site.cone_tests.layers", layerNames)),
  }));
  refuseTooManySoundings(soundings.length);
  const zones = [zone_in, zone_out].map(
    (zone) => [zone.key, readOptionalNumber(zone, (proposed as Fields | undefined)?.[zone.key])] as const,
  );
  const points = rowsOf(profile, "site.profile", storedProfileNames);
  return {
    profile: points.length ? profileOf(points) : [],
    ...(isConfirmed("profile_confirmed", profile_confirmed) && { profile_confirmed: true }),
    soundings,
    layers: layersOf(rowsOf(layers, "site.layers", layerNames)),
    proposed: Object.fromEntries(zones.filter(([, length]) => length !== undefined)) as Site["proposed"],
  };
}

/** A test at its chainage. Its sand is classed under the profile's water level there, and rounded as it will be kept. */
export function soundingOf(name: string, test: ConeTest, at: number, points: readonly ProfilePoint[]): Sounding {
  const profile = new Profile(points);
  const level = test.datum === undefined ? readOptionalNumber(ground_level, test.groundLevel) : undefined;
  const water = profile.waterAt(at);
  const gws = water === undefined ? undefined : (level ?? profile.groundAt(at)) - water;
  const layers = layersOf(rowsOf(storedLayers(proposeLayers(test.readings, test.predrilled, gws)), name, layerNames));
  return { name, chainage: at, level, layers };
}
