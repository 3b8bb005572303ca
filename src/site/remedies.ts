import { type Entries, withInputs } from "../engine/case";
import type { Text } from "../formula/language";
import { Profile } from "../method/ground/profile";
import { type ProfilePoint, type Site, toMillimetre } from "../method/ground/site";
import type { Design } from "./floor";
import type { Probe } from "./probe";
import { routeTablesOf } from "./route-tables";
import { worded } from "./words";

// What a driller would try where no floor passes. The sizes of the steps are our own.

export interface Attempt {
  readonly change: Text;
  readonly design: Design;
}

/** The design with every chainage moved, which may turn their order round. */
function moved({ base, route }: Design, to: (chainage: number) => number, isTurned = false): Design {
  const site = base.site as Site;
  const at = (chainage: number): number => toMillimetre(to(chainage));
  const { crossings } = routeTablesOf(base.report);
  const rows = (base.tables[crossings] ?? []).map((row): Entries => {
    if (row.from === undefined) return row;
    const ends = [at(row.from as number), at(row.to as number)];
    return { ...row, from: Math.min(...ends), to: Math.max(...ends) };
  });
  const profile = (isTurned ? turned(site.profile) : site.profile).map((point) => ({
    ...point,
    chainage: at(point.chainage),
  }));
  const soundings = site.soundings.map((test) => ({ ...test, chainage: at(test.chainage) }));
  return {
    route,
    base: { ...base, tables: { ...base.tables, [crossings]: rows }, site: { ...site, profile, soundings } },
  };
}

/** The points from last to first. What holds up to the next point moves to the other end of its stretch. */
function turned(points: readonly ProfilePoint[]): ProfilePoint[] {
  let held: string | undefined;
  const before = points.map(({ traffic }) => [held, (held = traffic ?? held)][0]);
  const isLast = (index: number): boolean => index === points.length - 1;
  return points
    .map(({ chainage, ground_level, water_level }, index): ProfilePoint => {
      // Ahead of the first graph that is given, none would be: there the heaviest is taken.
      const traffic = isLast(index) || before[index] !== before[index + 1] ? before[index] : undefined;
      const lapses = index > 0 && before[index] === undefined && before[index + 1] !== undefined;
      return {
        ...{ chainage, ground_level },
        ...(water_level !== undefined && { water_level }),
        ...((traffic || lapses) && { traffic: traffic ?? "I" }),
        ...(points[index - 1]?.no_data_after && { no_data_after: true }),
      };
    })
    .reverse();
}

function fromOtherSide(design: Design): Attempt[] {
  const { span, level_in, level_out, alpha1, alpha2, R1, R2 } = design.route;
  const { base } = moved(design, (chainage) => span - chainage, true);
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
  const ground = new Profile(profile);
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
        base: moved(design, (chainage) => chainage + entry).base,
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
