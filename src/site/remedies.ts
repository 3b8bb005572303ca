import { type Case, type Entries, withInputs } from "../engine/case";
import type { Text } from "../formula/language";
import { worded } from "../formula/wording";
import { asSurveyed, measureOf } from "../method/ground/measure";
import { type Site, toMillimetre } from "../method/ground/site";
import type { Design } from "./floor";
import { withEntry } from "./measure";
import type { Probe } from "./probe";
import { Terrain } from "./terrain";

// What a driller would try where no floor passes. The sizes of the steps are our own.

export interface Attempt {
  readonly change: Text;
  readonly design: Design;
}

/** The case with its entry at one of its own chainages. */
function enteredAt({ base }: Design, chainage: number, isTurned = false): Case {
  const measure = measureOf(base.site as Site);
  const reverse = isTurned ? !measure.reverse : measure.reverse;
  return withEntry(base, { entry: asSurveyed(measure, chainage), ...(reverse && { reverse }) });
}

function fromOtherSide(design: Design): Attempt[] {
  const { span, level_in, level_out, alpha1, alpha2, R1, R2 } = design.route;
  const base = enteredAt(design, span, true);
  const { zone_in, zone_out } = base.input;
  const { proposed } = base.site as Site;
  const typed = (length: unknown, key: string): Entries[string] =>
    length === proposed[key] ? undefined : (length as number);
  return [
    {
      change: ["vanaf de andere zijde boren", "drill from the other side"],
      design: {
        base: withInputs(base, { zone_in: typed(zone_out, "zone_out"), zone_out: typed(zone_in, "zone_in") }),
        route: { span, level_in: level_out, level_out: level_in, alpha1: alpha2, alpha2: alpha1, R1: R2, R2: R1 },
      },
    },
  ];
}

function longerSpans(design: Design): Attempt[] {
  const { span, level_in, level_out } = design.route;
  const { profile } = design.base.site as Site;
  const ground = new Terrain(profile, [], {});
  const room = [-(profile[0]?.chainage ?? 0), (profile.at(-1)?.chainage ?? 0) - span];
  const extras = [10, 25, 50].map((length) => room.map((own) => Math.max(Math.min(length, Math.floor(own)), 0)));
  return [...new Map(extras.map((pair) => [pair.join(), pair])).values()]
    .filter(([entry = 0, exit = 0]) => entry + exit > 0)
    .map(([entry = 0, exit = 0]) => ({
      change: worded((n) => [
        `een langere boring: ${n(entry)} m extra bij de intrede en ${n(exit)} m bij de uittrede`,
        `a longer bore: ${n(entry)} m more at the entry and ${n(exit)} m at the exit`,
      ]),
      design: {
        base: enteredAt(design, -entry),
        route: {
          ...design.route,
          span: span + entry + exit,
          level_in: entry ? toMillimetre(ground.groundAt(-entry)) : level_in,
          level_out: exit ? toMillimetre(ground.groundAt(span + exit)) : level_out,
        },
      },
    }));
}

const lightestMud = 10.5;

/** Per remedy its attempts, the mildest first. */
export function remediesFor(design: Design, probe: Probe): Attempt[][] {
  const changing = (entries: Entries, change: Text): Attempt => ({
    change,
    design: { ...design, base: withInputs(design.base, entries) },
  });
  const inEachPhase = (key: string, change: (own: number) => number): Entries =>
    Object.fromEntries(
      [key, `${key}_pilot`, `${key}_ream`]
        .filter((each) => each === key || design.base.input[each] !== undefined)
        .map((each) => [each, change(probe.value(each))]),
    );
  const shareOf =
    (share: number) =>
    (own: number): number =>
      Number((own * share).toPrecision(3));

  const bits = new Set(
    [1.25, 1.5].map((factor) => Math.min(5 * Math.ceil((factor * probe.value("D_pilot")) / 5), probe.value("D_hole"))),
  );
  bits.delete(probe.value("D_pilot"));
  const isHeavy = ["gamma_mud", "gamma_mud_pilot", "gamma_mud_ream"].some((key) => probe.value(key) > lightestMud);
  return [
    fromOtherSide(design),
    [...bits].map((D_pilot) =>
      changing(
        { D_pilot },
        worded((n) => [`een boorkop van ${n(D_pilot)} mm`, `a bit of ${n(D_pilot)} mm`]),
      ),
    ),
    [75, 50].map((percent) =>
      changing(
        Object.fromEntries(
          ["flow_pilot", "flow_ream", "flow_pull"].map((key) => [key, shareOf(percent / 100)(probe.value(key))]),
        ),
        [`${percent}% van het debiet, in elke fase`, `${percent}% of the flow, in each phase`],
      ),
    ),
    (isHeavy ? [lightestMud] : []).map((weight) =>
      changing(
        inEachPhase("gamma_mud", (own) => Math.min(own, weight)),
        worded((n) => [`boorvloeistof van ${n(weight)} kN/m³`, `mud of ${n(weight)} kN/m³`]),
      ),
    ),
    [75, 50].map((percent) =>
      changing(inEachPhase("tau_y", shareOf(percent / 100)), [
        `dunnere boorvloeistof, met ${percent}% van de zwichtspanning`,
        `thinner mud, with ${percent}% of the yield stress`,
      ]),
    ),
    longerSpans(design),
  ];
}
