import { isWeaker, type Layer } from "../method/ground/layers";
import { lastAtMost } from "../method/ground/profile";
import { distanceTo, type Site } from "../method/ground/site";
import type { SoilType } from "../method/ground/soil-table";
import type { Terrain } from "./terrain";

// Which layers may lie at a point of the bore, from the cone tests around it and the typed layers.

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
  readonly offset?: number;
  /** The level from which its depths count. */
  readonly level: number;
  readonly layers: readonly KnownLayer[];
  /** What goes on below a test that ends above the pipe. */
  readonly continuedBy?: Column;
}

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

/** Nothing below the column's end. */
export function layerAt({ layers, level: top }: Column, level: number): KnownLayer | undefined {
  const layer = layers[lastAtMost(layers, topOf, top - level)];
  return layer && top - level < layer.bottom ? layer : undefined;
}

export const isMeasuredAt = (column: Column, level: number): boolean => {
  const layer = layerAt(column, level);
  return layer !== undefined && !layer.isAssumed;
};

function continued(short: Column, deep: Column): Column {
  const [end, shift] = [short.layers.at(-1)?.bottom as number, short.level - deep.level];
  const below = deep.layers
    .map((layer) => ({ ...layer, top: Math.max(layer.top + shift, end), bottom: layer.bottom + shift }))
    .filter(({ bottom }) => bottom > end);
  return { ...short, layers: [...short.layers, ...below], continuedBy: deep };
}

export class Columns {
  readonly tests: readonly Column[];
  private readonly typed: readonly KnownLayer[];
  private readonly pairs = new Map<Column, Column>();

  constructor({ soundings, layers }: Site, terrain: Terrain) {
    this.tests = soundings
      .map(({ name, chainage, offset, level = terrain.groundAt(chainage), layers: own }) => ({
        ...{ name, chainage, offset, level },
        layers: withoutGaps(own),
      }))
      .filter((test) => test.layers.length > 0)
      .sort((a, b) => a.chainage - b.chainage);
    this.typed = withoutGaps(layers);
  }

  /** The nearest test on each side, with any others at its chainage, the nearer first. Typed layers serve where neither has measured the axis. */
  at(chainage: number, axis: number, ground: number): Column[] {
    const typed: Column = { chainage: NaN, level: ground, layers: this.typed };
    const byDistance = (a: Column, b: Column): number => distanceTo(a, chainage) - distanceTo(b, chainage);
    const sides = [
      this.tests
        .filter((test) => test.chainage <= chainage)
        .reverse()
        .sort(byDistance),
      this.tests.filter((test) => test.chainage > chainage).sort(byDistance),
    ];
    const reaching = sides.map((tests) => {
      const deep = tests.filter((test) => layerAt(test, axis));
      return deep.length ? deep.filter((test) => test.chainage === deep[0]?.chainage) : undefined;
    });
    const nearest = sides.flatMap((tests, side) =>
      tests
        .filter((test) => test.chainage === tests[0]?.chainage)
        .flatMap((test) => {
          if (layerAt(test, axis)) return test;
          const deeper = [reaching[side], reaching[1 - side]].filter((group) => group !== undefined);
          const below =
            [...deeper, [typed]].find((group) => group.some((column) => isMeasuredAt(column, axis))) ?? deeper[0];
          return (below ?? []).map((deep) => this.pair(test, deep));
        }),
    );
    nearest.sort(byDistance);
    const needsTyped = layerAt(typed, axis) && !nearest.some((column) => isMeasuredAt(column, axis));
    return needsTyped ? [typed, ...nearest] : nearest;
  }

  private pair(short: Column, deep: Column): Column {
    if (this.pairs.get(short)?.continuedBy !== deep) this.pairs.set(short, continued(short, deep));
    return this.pairs.get(short) as Column;
  }
}
