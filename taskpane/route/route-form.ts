import { asTyped } from "../../src/input/number";
import type { Site } from "../../src/method/ground/site";
import { type Route, routeInputs } from "../../src/method/hdd/route";
import { completeRoute } from "../../src/site/route";
import { Terrain } from "../../src/site/terrain";
import type { PaneContext } from "../context";
import { type Child, element } from "../dom";
import { entriesIn, type Field, fieldFor } from "../fields";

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
  /** The sheet's own path stays while the form shows it unchanged, or has no span and no floor. */
  keepsPath(): boolean;
  /** A blank level is the profile's. Throws an InputError for anything else that is blank. */
  read(site: Site, needsFloor?: boolean): Route;
  /** Shows what a sheet has. Unless `replacesEdits`, a field that the user has changed stays. */
  follow(route: Partial<Route>, replacesEdits: boolean): void;
  /** An end that lay on the ground goes on doing so, where other ground has another level there. */
  followGround(before: Site, after: Site): void;
}

export function routeForm(pane: PaneContext, sheetKey: number, onChange: () => void): RouteForm {
  const fields = routeInputs.map((quantity) => fieldFor(pane, quantity));
  const field = (key: string): (typeof fields)[number] =>
    fields.find((each) => each.key === key) as (typeof fields)[number];
  for (const { control } of fields) control.addEventListener("input", onChange);
  for (const key of ["level_in", "level_out"])
    field(key).control.setAttribute("placeholder", pane.say(["uit het profiel", "from the profile"]));

  // Filled with what the sheet had when it was last read, to tell the user's changes from the sheet's.
  let shown: Partial<Route> = {};
  const earlier = pane.carriedOver(`route of ${sheetKey}`, () => shown);

  function isEdited({ key, read }: Field): boolean {
    try {
      return read() !== shown[key as keyof Route];
    } catch {
      return true;
    }
  }

  function follow(route: Partial<Route>, replacesEdits: boolean): void {
    const next = { ...firstTry, ...route };
    for (const { key, control } of fields.filter((each) => replacesEdits || !isEdited(each))) {
      const value = next[key as keyof Route];
      control.value = value === undefined ? "" : asTyped(value, pane.language);
    }
    shown = Object.fromEntries(Object.entries(next).map(([key, value]) => [key, Number(value.toPrecision(12))]));
  }

  // Another span ends elsewhere in the profile.
  field("span").control.addEventListener("change", () => {
    if (!isEdited(field("span")) || isEdited(field("level_out"))) return;
    field("level_out").control.value = "";
    onChange();
  });

  function followGround(before: Site, after: Site): void {
    if (shown.span === undefined || !before.profile.length || !after.profile.length) return;
    for (const [key, chainage] of [
      ["level_in", 0],
      ["level_out", shown.span],
    ] as const) {
      const liesOn = ({ profile }: Site): boolean =>
        Math.abs(new Terrain(profile, [], {}).groundAt(chainage) - Number(shown[key])) < 0.01;
      if (!isEdited(field(key)) && liesOn(before) && !liesOn(after)) field(key).control.value = "";
    }
  }

  follow(earlier ?? {}, true);
  return {
    content: pairs.map((keys) =>
      element(
        "div",
        { class: "side-by-side" },
        keys.map((key) => field(key).node),
      ),
    ),
    keepsPath: () => !fields.some(isEdited) || ["span", "floor"].every((key) => !field(key).control.value.trim()),
    read: (site, needsFloor) => completeRoute(entriesIn(fields), site, needsFloor),
    follow,
    followGround,
  };
}
