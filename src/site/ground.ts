import { archingHeight, meanWeight, weakerNear, within } from "../method/ground/at-pipe";
import { isWeaker, type Layer, modulusOf, strengthOf } from "../method/ground/layers";
import { lastAtMost, Profile } from "../method/ground/profile";
import { type Site, toMillimetre } from "../method/ground/site";
import { type SoilType, soilTypes } from "../method/ground/soil-table";
import type { PathPoint } from "../method/hdd/path-line";
import { gws as groundwater } from "../method/pipe/inputs";

export interface KnownLayer extends Layer {
  readonly type: SoilType;
  /** Nothing was measured here, and it has the soil of a neighbour. */
  readonly isAssumed?: boolean;
}

/** Layers without a gap, from far above any ground. */
export interface Column {
  /** Of the cone test. Typed layers have none. */
  readonly name?: string;
  readonly chainage: number;
  /** The level from which its depths count. Typed layers follow the ground. */
  readonly level?: number;
  readonly layers: readonly KnownLayer[];
}

/** One way in which the ground at a point of the bore may be. */
export interface Ground {
  readonly column: Column;
  readonly isNearest: boolean;
  readonly layer: KnownLayer;
  readonly ground_level: number;
  readonly water_level?: number;
  /** The inputs of a location, as they are calculated with. */
  readonly values: Readonly<Record<string, number | string | undefined>>;
  /** Of the pipe's top, in the column's own depths. */
  readonly top: number;
  readonly H: number;
}

/** The heaviest graph, where the profile names none. */
export const assumedTraffic = "I";

/** For a clay whose range in the table starts at 0. */
export const lowestStrength = Math.min(...soilTypes.map(({ cu = Infinity }) => cu));

/** What was not measured takes the weaker of its neighbours. Below the last reading nothing is assumed. */
function withoutGaps(layers: readonly Layer[]): KnownLayer[] {
  const all: Layer[] = [{ top: -1000, bottom: 0 }, ...layers.slice(0, layers.findLastIndex(({ type }) => type) + 1)];
  return all.flatMap((layer, index) => {
    if (layer.type) return [layer as KnownLayer];
    const [above, below] = [
      all.slice(0, index).findLast(({ type }) => type),
      all.slice(index).find(({ type }) => type),
    ];
    const source = above && below && isWeaker(above, below) ? above : below;
    return source ? [{ ...(source as KnownLayer), top: layer.top, bottom: layer.bottom, isAssumed: true }] : [];
  });
}

const topOf = ({ top }: Layer): number => top;

/** The ground along a bore of a given diameter. */
export class GroundAlong {
  readonly profile: Profile;
  readonly tests: readonly Column[];
  private readonly typed: Column;
  private readonly archingHeights = new Map<number, number>();

  constructor(
    site: Site,
    private readonly Do: number,
    private readonly R0: number,
  ) {
    this.profile = new Profile(site.profile);
    this.tests = site.soundings
      .map(({ name, chainage, level, layers }) => ({
        name,
        chainage,
        level: level ?? this.profile.groundAt(chainage),
        layers: withoutGaps(layers),
      }))
      .sort((a, b) => a.chainage - b.chainage);
    this.typed = { chainage: NaN, layers: withoutGaps(site.layers) };
  }

  coverAt({ chainage, level }: PathPoint): number {
    return toMillimetre(this.profile.groundAt(chainage)) - level - this.Do / 2000;
  }

  /** The nearest test on each side that reaches the pipe, the nearer first. Typed layers serve where none has measured. */
  private columnsAt({ chainage, level }: PathPoint, ground: number): Column[] {
    const layerIn = (column: Column): KnownLayer | undefined => this.layerAt(column, (column.level ?? ground) - level);
    const before = this.tests.findLast((test) => test.chainage <= chainage && layerIn(test));
    const after = this.tests.find((test) => test.chainage > chainage && layerIn(test));
    const away = (column: Column): number => Math.abs(column.chainage - chainage);
    const tests = [before, after].filter((test) => test !== undefined).sort((a, b) => away(a) - away(b));
    return tests.every((test) => layerIn(test)?.isAssumed) && layerIn(this.typed) ? [this.typed] : tests;
  }

  private layerAt({ layers }: Column, depth: number): KnownLayer | undefined {
    const layer = layers[lastAtMost(layers, topOf, depth)];
    return layer && depth < layer.bottom ? layer : undefined;
  }

  private arches({ layers }: Column, { phi }: SoilType, top: number, H: number): boolean {
    const height = this.archingHeights.get(phi) ?? archingHeight(this.Do, phi, this.R0);
    this.archingHeights.set(phi, height);
    return (
      H >= height &&
      within(layers, top - height, top + this.Do / 2000).every(
        ({ type, isAssumed }) => type.soil === "zand" && !isAssumed,
      )
    );
  }

  /** Each way in which the ground may be: by either test, and without a water level both wet and dry. None below the layers. */
  at(point: PathPoint, leastCover: number): Ground[] {
    const ground_level = toMillimetre(this.profile.groundAt(point.chainage));
    const water = this.profile.waterAt(point.chainage);
    const water_level = water === undefined ? undefined : toMillimetre(water);
    const depths = water_level === undefined ? [0, groundwater.range.max as number] : [ground_level - water_level];
    const H = Math.max(this.coverAt(point), leastCover);
    const traffic = this.profile.trafficAt(point.chainage) ?? assumedTraffic;

    return this.columnsAt(point, ground_level).flatMap((column, place) => {
      const top = (column.level ?? ground_level) - point.level - this.Do / 2000;
      const layer = this.layerAt(column, (column.level ?? ground_level) - point.level) as KnownLayer;
      const { type } = layer;
      const arching = type.soil === "zand" && this.arches(column, type, top, H) ? "ja" : "nee";
      return depths.map((gws): Ground => {
        const wetFrom = top - H + Math.min(Math.max(gws, 0), H);
        const values = {
          ...{ x: point.x, H, gws, soil: type.soil, phi: type.phi, c: type.c, arching, side_support: "nee", traffic },
          gamma_d: meanWeight(column.layers, "gamma_d", top - H, wetFrom, type),
          gamma_n: meanWeight(column.layers, "gamma_n", wetFrom, top, type),
          cu: type.soil === "zand" ? undefined : (strengthOf(layer) ?? lowestStrength),
          E100: modulusOf(layer),
        };
        return { column, isNearest: place === 0, layer, ground_level, water_level, values, top, H };
      });
    });
  }

  weakerNear({ column, layer, top }: Ground): KnownLayer | undefined {
    return weakerNear(column.layers, layer, top, this.Do);
  }
}
