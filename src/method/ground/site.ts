import { ground_level, water_level } from "../hdd/bore-inputs";
import { traffic } from "../pipe/inputs";
import { between, number, type Quantity } from "../quantity";
import type { Layer } from "./layers";
import type { LinePoint } from "./line";

export const chainage: Quantity = {
  ...number("chainage", "afstand", "m", ["metrering", "chainage"], between(-1_000_000, 1_000_000)),
  isChainage: true,
};

export const profileColumns = [chainage, ground_level, water_level, traffic];

export const mostProfilePoints = 100_000;
export const mostSoundings = 20;
/** In m. A cone test further from the bore says nothing of it: our own plausibility limit. */
export const furthestTest = 500;

/** Lengths are whole millimetres, in m. The chainage counts from the entry. */
export interface ProfilePoint {
  readonly chainage: number;
  readonly ground_level: number;
  readonly water_level?: number;
  /** It holds up to the next point that has one. */
  readonly traffic?: string;
  /** Points without a level were skipped between this one and the next. */
  readonly no_data_after?: boolean;
}

/** A cone test's layers, at its place along the bore. */
export interface Sounding {
  readonly name: string;
  readonly chainage: number;
  /** How far it lies from the bore at that chainage, where coordinates tell. */
  readonly offset?: number;
  /** Of its top, in m NAP. Left out, it is the profile's ground level there. */
  readonly level?: number;
  /** The level is right, though the profile lies far below it. */
  readonly level_confirmed?: boolean;
  readonly layers: readonly Layer[];
}

/** Where a bore lies in the chainages of a survey. */
export interface Measure {
  readonly entry: number;
  /** It runs toward lower chainages. */
  readonly reverse?: boolean;
}

/** The ground through which a bore runs. */
export interface Site {
  /** In the order of chainage. Two points with the same one make a wall. */
  readonly profile: readonly ProfilePoint[];
  readonly soundings: readonly Sounding[];
  /** Typed layers, by their depth below the ground. They serve where no test reaches. */
  readonly layers: readonly Layer[];
  /** The profile's straight lines are meant, also where it skips a stretch. */
  readonly profile_confirmed?: boolean;
  /** How the chainages here, which count from the entry, relate to those of the survey. Left out, they are the same. */
  readonly source_measure?: Measure;
  /** Of a profile with coordinates. */
  readonly line?: readonly LinePoint[];
  /** The zones that were proposed and not typed, by key. They are proposed anew for another path. */
  readonly proposed: Readonly<Record<string, number>>;
}

export const emptySite: Site = { profile: [], soundings: [], layers: [], proposed: {} };

/** From a test to a point of the bore. */
export const distanceTo = ({ chainage: own, offset = 0 }: Pick<Sounding, "chainage" | "offset">, at: number): number =>
  offset ? Math.hypot(own - at, offset) : Math.abs(own - at);

export const toMillimetre = (metres: number): number => Math.round(metres * 1000) / 1000 + 0;

const layersText = (layers: readonly Layer[]): unknown[] =>
  layers
    .filter(({ top, bottom }) => toMillimetre(bottom) > toMillimetre(top))
    .map(({ bottom, type, scale }) => [toMillimetre(bottom), type?.name, scale?.toPrecision(3)]);

/** All of a site that a scan rests on, as precisely as it is stored. */
export const siteText = ({ profile, soundings, layers, profile_confirmed }: Site): string =>
  [
    profile.map((point) =>
      [point.chainage, point.ground_level, point.water_level, point.traffic, point.no_data_after || undefined].join(),
    ),
    soundings.map((test) =>
      [
        test.chainage,
        test.level,
        Boolean(test.level_confirmed),
        layersText(test.layers),
        ...(test.offset ? [test.offset] : []),
      ].join(),
    ),
    layersText(layers),
    Boolean(profile_confirmed),
  ].join("|");
