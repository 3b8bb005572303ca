import type { Case } from "../engine/case";
import { validate } from "../engine/validate";
import { terrainOf } from "../site/terrain";
import { placesOf } from "./profile-ground";

/** How far the ground or the water would shift, without the middle one of three points. */
function bend([a, b, c]: readonly GroundPoint[]): number {
  if (!a || !b || !c) return Infinity;
  const share = (b.x - a.x) / (c.x - a.x);
  const off = (key: "ground" | "water"): number => Math.abs(a[key] + share * (c[key] - a[key]) - b[key]);
  return Math.max(off("ground"), off("water")) * Math.sqrt(c.x - a.x);
}

export interface GroundPoint {
  readonly x: number;
  readonly ground: number;
  /** The ground's own level, where no water is known. */
  readonly water: number;
}

export interface CrossingMark {
  readonly x: number;
  readonly level: number;
  readonly name: string;
}

/** The ground of a case in at most `count` points, the ones that shape it most, and a mark at each end of each crossing. */
export function drawnGround(input: Case, count: number): { points: GroundPoint[]; marks: CrossingMark[] } {
  const { site, report } = input;
  if (!site?.profile.length || !report.route) return { points: [], marks: [] };
  const terrain = terrainOf(site, validate(input).values, report.route.crossings);
  const points = placesOf(terrain).map((x) => ({
    x,
    ground: terrain.groundAt(x),
    water: terrain.waterAt(x) ?? terrain.groundAt(x),
  }));
  const bendAt = (index: number): number =>
    bend([points[index - 1], points[index], points[index + 1]] as GroundPoint[]) || 0;
  const bends = points.map((_, index) => bendAt(index));
  while (points.length > count) {
    const least = bends.indexOf(bends.reduce((a, b) => Math.min(a, b)));
    points.splice(least, 1);
    bends.splice(least - 1, 3, bendAt(least - 1), bendAt(least));
  }
  const above = Math.max(...points.flatMap(({ ground, water }) => [ground, water])) + 1;
  const marks = terrain.crossings.flatMap(({ from, to, name }) => [
    { x: from, level: above, name },
    { x: to, level: above, name: "" },
  ]);
  return { points, marks };
}
