import type { ProfilePoint } from "../method/ground/site";

const mostPoints = 300;

/** Of each stretch the lowest and the highest point, so that no ditch drops out of the picture. */
export function thinned(points: readonly ProfilePoint[]): ProfilePoint[] {
  const size = Math.ceil(points.length / mostPoints);
  return Array.from({ length: Math.ceil(points.length / size) }, (_, index) => {
    const stretch = points.slice(index * size, (index + 1) * size).sort((a, b) => a.ground_level - b.ground_level);
    return ([stretch[0], stretch.at(-1)] as ProfilePoint[]).sort((a, b) => a.chainage - b.chainage);
  }).flat();
}
