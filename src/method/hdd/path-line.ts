import { formulaOf } from "../call";
import { lastAtMost } from "../ground/profile";
import type { Step } from "../step";
import { advance, descent, turn } from "./path";
import type { Segment } from "./route";

export interface PathPoint {
  /** Along the pipe. */
  readonly x: number;
  readonly chainage: number;
  readonly level: number;
}

export interface Piece extends Omit<Segment, "name">, PathPoint {
  /** At its start, in degrees. */
  readonly slope: number;
}

const valueOf = (step: Step, ...scalars: (number | undefined)[]): number =>
  formulaOf(step)({ scalars, row: [] }) as number;

/** A path as a line that can be read anywhere, by the same steps as the report. */
export class PathLine {
  readonly pieces: Piece[] = [];
  readonly end: PathPoint;

  constructor(level: number, slope: number, segments: readonly Omit<Segment, "name">[]) {
    let at = { x: 0, chainage: 0, level, slope };
    for (const { length, Rv } of segments) {
      const piece = { ...at, length, Rv };
      this.pieces.push(piece);
      at = { ...PathLine.within(piece, length), slope: at.slope - valueOf(turn, length, Rv) };
    }
    this.end = at;
  }

  private static within({ x, chainage, level, slope, Rv }: Piece, run: number): PathPoint {
    return {
      x: x + run,
      chainage: chainage + valueOf(advance, slope, run, Rv),
      level: level - valueOf(descent, slope, run, Rv),
    };
  }

  private pieceBy(key: "x" | "chainage", value: number): Piece {
    return this.pieces[
      Math.max(
        lastAtMost(this.pieces, (piece) => piece[key], value),
        0,
      )
    ] as Piece;
  }

  at(x: number): PathPoint {
    const piece = this.pieceBy("x", x);
    return PathLine.within(piece, x - piece.x);
  }

  xAt(chainage: number): number {
    const piece = this.pieceBy("chainage", chainage);
    const [slope, across] = [(piece.slope * Math.PI) / 180, chainage - piece.chainage];
    return (
      piece.x +
      (piece.Rv ? piece.Rv * (slope - Math.asin(Math.sin(slope) - across / piece.Rv)) : across / Math.cos(slope))
    );
  }

  /** Where a piece is level, if that lies inside it. */
  turningPoint({ x, slope, length, Rv }: Piece): number | undefined {
    const run = ((Rv ?? 0) * slope * Math.PI) / 180;
    return run > 0 && run < length ? x + run : undefined;
  }

  lowestIn(piece: Piece): PathPoint {
    return [piece.x, piece.x + piece.length, this.turningPoint(piece) ?? piece.x].map((x) => this.at(x)).reduce(lower);
  }

  lowest(): PathPoint {
    return this.pieces.map((piece) => this.lowestIn(piece)).reduce(lower);
  }

  /** Evenly spread points, to draw it. */
  points(steps = 80): PathPoint[] {
    return Array.from({ length: steps + 1 }, (_, index) => this.at((this.end.x * index) / steps));
  }
}

const lower = (a: PathPoint, b: PathPoint): PathPoint => (b.level < a.level ? b : a);
