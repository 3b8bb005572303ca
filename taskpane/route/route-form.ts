import { formatNumber } from "../../src/formula/language";
import { InputError, valueFault } from "../../src/method/fault";
import { Profile } from "../../src/method/ground/profile";
import { type Site, toMillimetre } from "../../src/method/ground/site";
import { floor, type Route, routeInputs } from "../../src/method/hdd/route";
import type { PaneContext } from "../context";
import { type Child, element } from "../dom";
import { entriesIn, fieldFor } from "../fields";

/** A start for the form, and no advice: the angle of the published duct, and a round radius. */
const firstTry: Partial<Route> = { alpha1: 18, alpha2: 18, R1: 50, R2: 50 };

const pairs = [
  ["span", "floor"],
  ["level_in", "level_out"],
  ["alpha1", "alpha2"],
  ["R1", "R2"],
];

export interface RouteForm {
  readonly content: Child;
  /** Both the span and the floor are blank, which keeps the sheet's own path. */
  isBlank(): boolean;
  /** A blank level is the profile's. Throws an InputError for anything else that is blank. */
  read(site: Site, needsFloor?: boolean): Route;
  show(route: Partial<Route>): void;
}

export function routeForm(pane: PaneContext, onChange: () => void): RouteForm {
  const fields = routeInputs.map((quantity) => fieldFor(pane, quantity));
  const field = (key: string): (typeof fields)[number] =>
    fields.find((each) => each.key === key) as (typeof fields)[number];
  for (const { control } of fields) control.addEventListener("input", onChange);
  for (const key of ["level_in", "level_out"])
    field(key).control.setAttribute("placeholder", pane.say(["uit het profiel", "from the profile"]));

  function show(route: Partial<Route>): void {
    for (const [key, value] of Object.entries<number | undefined>(route))
      field(key).control.value = value === undefined ? "" : formatNumber(value, pane.language);
  }

  function read({ profile }: Site, needsFloor = true): Route {
    const typed = entriesIn(fields) as Partial<Route>;
    const groundAt = (chainage?: number): number | undefined =>
      profile.length > 0 && chainage !== undefined ? toMillimetre(new Profile(profile).groundAt(chainage)) : undefined;
    const route = {
      ...typed,
      level_in: typed.level_in ?? groundAt(0),
      level_out: typed.level_out ?? groundAt(typed.span),
    };
    const blank = routeInputs.filter(
      (quantity) => route[quantity.key as keyof Route] === undefined && (needsFloor || quantity !== floor),
    );
    if (blank.length) throw new InputError(blank.slice(0, 2).map((quantity) => valueFault(quantity, undefined)));
    return route as Route;
  }

  show(firstTry);
  return {
    content: pairs.map((keys) =>
      element(
        "div",
        { class: "side-by-side" },
        keys.map((key) => field(key).node),
      ),
    ),
    isBlank: () => !field("span").control.value.trim() && !field("floor").control.value.trim(),
    read,
    show,
  };
}
