import { type Case, type Entries, isBlankRow, withInputs } from "../engine/case";
import { soundResults } from "../engine/soundness";
import { Values } from "../engine/values";
import type { Language, Text } from "../formula/language";
import { InputError, refusal, valueFault } from "../method/fault";
import { type Site, toMillimetre } from "../method/ground/site";
import { PathLine } from "../method/hdd/path-line";
import { floor, isRouteName, type Route, routeInputs, type Segment, segmentsOf } from "../method/hdd/route";
import { routeTablesOf } from "./route-tables";
import { Terrain } from "./terrain";

/** The case along this route. Its locations no longer hold. */
export const alongRoute = (base: Case, route: Route, language: Language): Case => ({
  ...withInputs(base, { level_in: route.level_in, level_out: route.level_out, alpha1: route.alpha1 }),
  tables: { ...base.tables, [routeTablesOf(base.report).segments]: segmentsOf(route, language) },
});

/** A route is straight in plan, so one that replaces a path takes its horizontal bends away. */
export function lostBends(before: Case, after: Case): Text[] {
  const bendsInPlan = ({ report, tables }: Case): boolean =>
    (tables[routeTablesOf(report).segments] ?? []).some(({ Rh }) => Rh !== undefined);
  if (!bendsInPlan(before) || bendsInPlan(after)) return [];
  return [
    [
      "De nieuwe route is in bovenaanzicht recht: de horizontale bochten (Rh) zijn vervallen. Vul ze weer in als ze blijven, en kies de locaties opnieuw.",
      "The new route is straight in plan: the horizontal bends (Rh) are gone. Type them again if they stay, and choose the locations again.",
    ],
  ];
}

/** The path of a case, from its values. */
export const pathIn = (values: Values, segments: string): PathLine =>
  new PathLine(
    values.number("level_in") as number,
    values.number("alpha1") as number,
    values.placesIn(segments).map((part) => ({ length: part.number("length") as number, Rv: part.number("Rv") })),
  );

/** Nothing while it has none, or one with a fault. */
export function pathOf(input: Case): PathLine | undefined {
  const values = soundResults(input);
  return values.number("level_end") === undefined ? undefined : pathIn(values, routeTablesOf(input.report).segments);
}

/** The route that a case's path is, if it is one: two upward bends with a level floor between them. */
export function routeOf(input: Case): Route | undefined {
  const { report, tables } = input;
  const { segments } = routeTablesOf(report);
  const values = soundResults(input);
  const rows = (tables[segments] ?? []).filter((row) => !isBlankRow(row));
  const bends = rows.flatMap(({ Rv }, index) => (Rv === undefined ? [] : [{ R: Rv as number, index }]));
  const [down, up] = bends;
  const slope = down && values.placesIn(segments)[down.index]?.number("slope_end");
  const isRoute =
    bends.length === 2 &&
    bends.every(({ R }) => R > 0) &&
    rows.every(({ Rh }) => Rh === undefined) &&
    Math.abs(slope as number) < 0.1;
  if (!isRoute || !down || !up) return undefined;
  const typed = (key: string): number => values.number(key) as number;
  const derived = (key: string): number => Number(typed(key).toFixed(2));
  return {
    ...{ span: derived("L_horizontal"), floor: derived("level_min") },
    ...{ level_in: typed("level_in"), level_out: values.number("level_out") ?? derived("level_end") },
    ...{ alpha1: typed("alpha1"), alpha2: derived("alpha2"), R1: down.R, R2: up.R },
  };
}

/**
 * The segments that keep a route's span, floor and exit when these inputs change, where they are as a route lays them out.
 * Segments of the user's own stay, and the whole path turns, as it does in the sheet. Throws an InputError where no such route exists.
 */
export function segmentsAfter(input: Case, changes: Entries, language: Language): Segment[] | undefined {
  const own = Object.entries(changes).filter(
    ([key, value]) => value !== undefined && routeInputs.some((each) => each.key === key),
  );
  const route = input.report.route && own.length > 0 ? routeOf(input) : undefined;
  const rows = route && (input.tables[routeTablesOf(input.report).segments] ?? []).filter((row) => !isBlankRow(row));
  const isLaidOut = rows?.every(({ name }) => isRouteName(name));
  return route && isLaidOut ? segmentsOf({ ...route, ...Object.fromEntries(own) }, language) : undefined;
}

/** What a case says of its route: all of it where its path is one, and else what it types for the ends and for two upward bends. */
export function routeIn(input: Case): Partial<Route> {
  const typed = (["level_in", "level_out", "alpha1"] as const).filter((key) => typeof input.input[key] === "number");
  const radii = (input.tables[routeTablesOf(input.report).segments] ?? []).flatMap(({ Rv }) => Rv ?? []);
  const hasTwoBends = radii.length === 2 && radii.every((radius) => typeof radius === "number" && radius > 0);
  return (
    routeOf(input) ??
    Object.fromEntries([
      ...typed.map((key) => [key, input.input[key]]),
      ...(hasTwoBends ? radii.map((radius, index) => [`R${index + 1}`, radius]) : []),
    ])
  );
}

/** A blank level is the profile's. Throws an InputError for anything else that is blank. */
export function completeRoute(typed: Partial<Route>, { profile }: Site, needsFloor = true): Route {
  const ground = new Terrain(profile, [], {});
  const groundAt = (chainage?: number): number | undefined =>
    profile.length > 0 && chainage !== undefined ? toMillimetre(ground.groundAt(chainage)) : undefined;
  const route = {
    ...typed,
    level_in: typed.level_in ?? groundAt(0),
    level_out: typed.level_out ?? groundAt(typed.span),
  };
  const blank = routeInputs.filter(
    (quantity) => route[quantity.key as keyof Route] === undefined && (needsFloor || quantity !== floor),
  );
  if (blank.length) throw new InputError(blank.map((quantity) => valueFault(quantity, undefined)));
  return route as Route;
}

/** The case's own route, with these values in its place. Another span ends at the profile's level. */
export function routeWith(input: Case, site: Site, changes: Partial<Route>, needsFloor: boolean): Route {
  const own = routeIn(input);
  if (own.span === undefined && changes.span === undefined)
    throw refusal([
      "het tracé is niet recht, bocht, vlakke vloer, bocht, recht, zonder horizontale bocht; geef een route, met span, alpha1, alpha2, R1 en R2",
      "the path is not straight, bend, level floor, bend, straight, without a horizontal bend; give a route, with span, alpha1, alpha2, R1 and R2",
    ]);
  const isLonger = own.span !== undefined && (changes.span ?? own.span) !== own.span;
  return completeRoute({ ...own, ...(isLonger && { level_out: undefined }), ...changes }, site, needsFloor);
}

/** Whether this input is the level of an end of the bore, and the profile has that level there. */
export function isFromProfile({ site, input }: Case, values: Values, key: string): boolean {
  const chainage = { level_in: 0, level_out: values.number("L_horizontal") }[key];
  if (chainage === undefined || !site?.profile.length) return false;
  return Math.abs(new Terrain(site.profile, [], {}).groundAt(chainage) - (input[key] as number)) < 0.001;
}
