import { formatNumber, inBoth, type Language, say, type Text } from "../../formula/language";
import { faultOn, InputError } from "../fault";
import { between, number, type Quantity } from "../quantity";
import { level, level_in, level_out, steep } from "./bore-inputs";
import { alpha1, alpha2, R1, R2 } from "./inputs";

export const span = number("span", "L_hor", "m", ["horizontale lengte", "horizontal span"], between(1, 5000));
export const floor = level("floor", "z_vloer", ["hoogte van de vloer, op de as", "level of the floor, at the axis"]);

/** In the order of the function's arguments. */
export const routeInputs = [span, level_in, level_out, steep(alpha1), steep(alpha2), R1, R2, floor];

/** Straight down, a bend, a level floor, a bend, and straight up. */
export type Route = Readonly<
  Record<"span" | "level_in" | "level_out" | "alpha1" | "alpha2" | "R1" | "R2" | "floor", number>
>;

export type Segment = { readonly name: string; readonly length: number; readonly Rv?: number };

interface Leg {
  readonly R: number;
  readonly angle: number;
  /** The level of the floor at which no straight part is left. */
  readonly highestFloor: number;
}

function legsOf(route: Omit<Route, "floor">): [Leg, Leg] {
  const leg = (end: number, degrees: number, R: number): Leg => {
    const angle = (degrees * Math.PI) / 180;
    return { R, angle, highestFloor: end - R * (1 - Math.cos(angle)) };
  };
  return [leg(route.level_in, route.alpha1, route.R1), leg(route.level_out, route.alpha2, route.R2)];
}

const reach = ({ R, angle, highestFloor }: Leg, level: number): number =>
  R * Math.sin(angle) + (highestFloor - level) / Math.tan(angle);

/** The floors for which a path exists. None does where `lowest` lies above `highest`. */
export function floorRange(route: Omit<Route, "floor">): { highest: number; lowest: number } {
  const [down, up] = legsOf(route);
  const perMetre = 1 / Math.tan(down.angle) + 1 / Math.tan(up.angle);
  return {
    highest: Math.min(down.highestFloor, up.highestFloor),
    lowest: (reach(down, 0) + reach(up, 0) - route.span) / perMetre,
  };
}

const refuse = (quantity: Quantity, words: (shown: (value: number) => string) => Text): InputError =>
  new InputError([
    faultOn(quantity, (language) =>
      say(
        words((value) => formatNumber(value, language)),
        language,
      ),
    ),
  ]);

const [up, down] = [Math.ceil, Math.floor].map((round) => (value: number) => round(value * 100) / 100) as [
  (value: number) => number,
  (value: number) => number,
];

const names = inBoth((language) => say(["intrede,neer,vloer,op,uittrede", "entry,down,floor,up,exit"], language));

/** The segments of a route. Throws an InputError that says what to change where there is no such path. */
export function segmentsOf(route: Route, language: Language): Segment[] {
  const legs = legsOf(route);
  const { highest, lowest } = floorRange(route);
  const spanAt = (level: number): number => reach(legs[0], level) + reach(legs[1], level);
  if (lowest > highest + 1e-9)
    throw refuse(span, (n) => [
      `${n(route.span)} m is te kort voor deze bochten; neem ten minste ${n(up(spanAt(Math.min(highest, route.floor))))} m, of kleinere stralen of hoeken`,
      `${n(route.span)} m is too short for these bends; take at least ${n(up(spanAt(Math.min(highest, route.floor))))} m, or smaller radii or angles`,
    ]);
  if (route.floor > highest + 1e-9)
    throw refuse(floor, (n) => [
      `${n(route.floor)} m NAP ligt te hoog voor deze bochten; neem ${n(down(highest))} m NAP of lager, of een kleinere straal of hoek`,
      `${n(route.floor)} m NAP is too high for these bends; take ${n(down(highest))} m NAP or lower, or a smaller radius or angle`,
    ]);
  if (route.floor < lowest - 1e-9)
    throw refuse(floor, (n) => [
      `${n(route.floor)} m NAP is binnen ${n(route.span)} m niet te halen; neem ${n(up(lowest))} m NAP of hoger, een lengte van ${n(up(spanAt(route.floor)))} m, of steilere hoeken`,
      `${n(route.floor)} m NAP cannot be reached within ${n(route.span)} m; take ${n(up(lowest))} m NAP or higher, a span of ${n(up(spanAt(route.floor)))} m, or steeper angles`,
    ]);

  const straight = ({ angle, highestFloor }: Leg): Omit<Segment, "name"> => ({
    length: (highestFloor - route.floor) / Math.sin(angle),
  });
  const bend = ({ R, angle }: Leg): Omit<Segment, "name"> => ({ length: R * angle, Rv: R });
  return [
    straight(legs[0]),
    bend(legs[0]),
    { length: route.span - spanAt(route.floor) },
    bend(legs[1]),
    straight(legs[1]),
  ]
    .map((part, index) => ({
      name: say(names, language).split(",")[index] as string,
      ...part,
      length: Number(part.length.toFixed(4)),
    }))
    .filter(({ length }) => length >= 0.01);
}

/** Whether a segment has a name that a route gives. */
export const isRouteName = (name: unknown): boolean => names.some((list) => list.split(",").includes(String(name)));
