import { archingHeight, meanWeight, within } from "../method/ground/at-pipe";
import { modulusOf, strengthOf } from "../method/ground/layers";
import { toMillimetre } from "../method/ground/site";
import { type SoilType, soilTypes } from "../method/ground/soil-table";
import type { PathPoint } from "../method/hdd/path-line";
import { gws as groundwater, H as cover } from "../method/pipe/inputs";
import { type Column, type Columns, isMeasuredAt, type KnownLayer, layerAt } from "./columns";
import type { Terrain } from "./terrain";

/** One way in which the ground at a point of the bore may be. */
export interface Ground {
  readonly column: Column;
  readonly isNearest: boolean;
  readonly layer: KnownLayer;
  /** Otherwise the layer lies near the hole. */
  readonly isAtAxis: boolean;
  readonly ground_level: number;
  readonly water_level?: number;
  /** The inputs of a location, as they are calculated with. */
  readonly values: Readonly<Record<string, number | string | undefined>>;
  /** Of the pipe's top, in the column's own depths. */
  readonly top: number;
  readonly H: number;
}

export const leastCover = cover.range.min as number;
/** For a clay whose range in the table starts at 0. */
export const lowestStrength = Math.min(...soilTypes.map(({ cu = Infinity }) => cu));
/** How far outside the reamed hole a layer may be what the bore meets. */
const nearHole = 0.5;

const isSameSoil = (a: KnownLayer, b: KnownLayer): boolean => a.type === b.type && a.scale === b.scale;

/** The ground along a bore of a given diameter. */
export class GroundAlong {
  private readonly archingHeights = new Map<number, number>();

  constructor(
    private readonly terrain: Terrain,
    private readonly columns: Columns,
    private readonly Do: number,
    private readonly R0: number,
  ) {}

  coverAt({ chainage, level }: PathPoint): number {
    return toMillimetre(this.terrain.groundAt(chainage)) - level - this.Do / 2000;
  }

  /** By either test, in any layer near the hole, and without a water level both wet and dry. None below the layers. */
  at(point: PathPoint): Ground[] {
    const { chainage, level } = point;
    const columns = this.columns.at(chainage, level, toMillimetre(this.terrain.groundAt(chainage)));
    const isMeasured = columns.some((column) => isMeasuredAt(column, level));
    return columns.flatMap((column, place) => {
      const own = layerAt(column, level) as KnownLayer;
      const layers = this.layersNear(column, point, this.R0 + nearHole, own.isAssumed && isMeasured ? [] : [own]);
      return layers.flatMap((layer) => this.groundsIn(column, layer, point, place === 0));
    });
  }

  /** In the other layers of the same test that lie up to `reach` above the axis, and that `at` has not given. */
  above({ column, layer, isNearest }: Ground, point: PathPoint, reach: number): Ground[] {
    if (reach <= this.R0 + nearHole) return [];
    const given = this.layersNear(column, point, this.R0 + nearHole, [layer]);
    return this.layersNear(column, point, reach, given)
      .slice(given.length)
      .flatMap((other) => this.groundsIn(column, other, point, isNearest));
  }

  /** `known`, and then each other measured soil from below the hole to `reach` above the axis. */
  private layersNear(column: Column, point: PathPoint, reach: number, known: readonly KnownLayer[]): KnownLayer[] {
    const axis = column.level - point.level;
    const top = Math.max(axis - reach, column.level - this.terrain.groundAt(point.chainage));
    const layers = [...known];
    for (const layer of within(column.layers, top, axis + this.R0 + nearHole))
      if (!layer.isAssumed && !layers.some((other) => isSameSoil(layer, other))) layers.push(layer);
    return layers;
  }

  private groundsIn(column: Column, layer: KnownLayer, point: PathPoint, isNearest: boolean): Ground[] {
    const ground_level = toMillimetre(this.terrain.groundAt(point.chainage));
    const water = this.terrain.waterAt(point.chainage);
    const water_level = water === undefined ? undefined : toMillimetre(water);
    const depths = water_level === undefined ? [0, groundwater.range.max as number] : [ground_level - water_level];
    const H = Math.max(this.coverAt(point), leastCover);
    const top = column.level - point.level - this.Do / 2000;
    const { type } = layer;
    const arching = type.soil === "zand" && this.arches(column, type, top, H) ? "ja" : "nee";
    const isAtAxis = layer === layerAt(column, point.level);
    return depths.map((gws): Ground => {
      const wetFrom = top - H + Math.min(Math.max(gws, 0), H);
      const values = {
        H,
        gws,
        soil: type.soil,
        phi: type.phi,
        c: type.c,
        arching,
        side_support: "nee",
        traffic: this.terrain.trafficAt(point.chainage),
        gamma_d: meanWeight(column.layers, "gamma_d", top - H, wetFrom, type),
        gamma_n: meanWeight(column.layers, "gamma_n", wetFrom, top, type),
        cu: type.soil === "zand" ? undefined : (strengthOf(layer) ?? lowestStrength),
        E100: modulusOf(layer),
      };
      return { column, isNearest, layer, isAtAxis, ground_level, water_level, values, top, H };
    });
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
}
