import type { Check } from "../engine/report";
import type { Column } from "./columns";
import { isMudCheck, type Probe, type Spot } from "./probe";
import { liesIn } from "./terrain";

/** Under more cover than this, soil that nobody measured leaves no verdict. Our own limit. */
export const deepestUnmeasured = 3;

/** The spot with the highest score so far. On a tie the earlier stays, which at one point is that of the nearest test. */
class Highest {
  spot?: Spot;
  score: number;

  constructor(floor = -Infinity) {
    this.score = floor;
  }

  offer(spot: Spot, score: number): void {
    if (score > this.score) [this.spot, this.score] = [spot, score];
  }
}

/** The first and the last spot of a kind. */
export class Extent {
  first?: Spot;
  last?: Spot;

  add(spot: Spot): void {
    if (spot.point.x < (this.first?.point.x ?? Infinity)) this.first = spot;
    if (spot.point.x > (this.last?.point.x ?? -Infinity)) this.last = spot;
  }
}

interface OfCheck {
  readonly check: Check;
  readonly isMud: boolean;
  readonly governing: Highest;
  /** Of the excesses that no reason can accept. */
  readonly unacceptable: Highest;
  /** Of those again. The report's safety zone may be narrower than the probe's, and has this one if it has any. */
  readonly nearestDike: Highest;
  readonly excess: Extent;
  /** By the probe's protected stretches. */
  readonly inStretch: readonly Highest[];
}

/** What a scan keeps of the spots that it visits. */
export class Findings {
  /** In the order of the probe's checks. */
  readonly byCheck: readonly OfCheck[];
  /** By the path's pieces. The stiffest bedding gives a bend its highest pull force. */
  readonly stiffest: readonly Highest[];
  /** Where the water most outweighs the mud at rest. */
  readonly artesian = new Highest(0);
  readonly unmeasured = new Extent();
  /** The tests that end above the pipe, by name, with what goes on below them. */
  readonly shortTests = new Map<string | undefined, Column>();
  /** The first that was found, if a check that decides fails anywhere. */
  failure?: Spot;

  constructor(
    private readonly probe: Probe,
    readonly isInZone: (x: number) => boolean,
    private readonly decides: (check: Check) => boolean = () => true,
  ) {
    this.byCheck = probe.checks.map((check) => ({
      ...{ check, isMud: isMudCheck(check), governing: new Highest(), unacceptable: new Highest() },
      nearestDike: new Highest(),
      excess: new Extent(),
      inStretch: probe.stretches.map(() => new Highest()),
    }));
    this.stiffest = probe.path.pieces.map(() => new Highest(0));
  }

  add(spot: Spot): void {
    const { probe } = this;
    const { point, ground, values } = spot;
    const stretches = probe.stretches.flatMap((stretch, index) => (liesIn(stretch, point.chainage) ? [index] : []));
    const isInZone = this.isInZone(point.x);
    this.byCheck.forEach(({ check, isMud, governing, unacceptable, nearestDike, excess, inStretch }, index) => {
      if ((isMud && isInZone) || !probe.isScanned(check)) return;
      const unity = spot.unities[index] as number;
      governing.offer(spot, unity);
      if (isMud || probe.hasReason(check)) for (const stretch of stretches) inStretch[stretch]?.offer(spot, unity);
      if (unity <= 1) return;
      excess.add(spot);
      if (!probe.isAcceptable(spot, check)) {
        unacceptable.offer(spot, unity);
        if (isMud && probe.hasReason(check)) nearestDike.offer(spot, -probe.terrain.distanceToDike(point.chainage));
      }
      if (this.decides(check) && probe.fails(spot, index)) this.failure ??= spot;
    });
    const lambda = values.number("lambda");
    if (lambda !== undefined)
      probe.path.pieces.forEach(({ x, length }, index) => {
        if (probe.isBend[index] && point.x >= x - 0.01 && point.x <= x + length + 0.01)
          this.stiffest[index]?.offer(spot, lambda);
      });
    this.artesian.offer(spot, (values.number("u") ?? 0) - (values.number("p_column") ?? 0) - 10);
    if (ground.layer.isAssumed && (stretches.length > 0 || ground.H > deepestUnmeasured)) this.unmeasured.add(spot);
    if (ground.column.continuedBy) this.shortTests.set(ground.column.name, ground.column);
  }
}
