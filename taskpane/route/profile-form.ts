import type { Text } from "../../src/formula/language";
import { onNewLine } from "../../src/input/cpt/placing";
import { asTyped } from "../../src/input/number";
import type { Picks } from "../../src/input/profile/columns";
import { profileNames } from "../../src/input/profile/names";
import { extentOf, readProfile } from "../../src/input/profile/read";
import { readMeasure } from "../../src/input/site";
import type { Grid } from "../../src/input/table/grid";
import { refusal } from "../../src/method/fault";
import { heightsOf } from "../../src/method/ground/holes";
import { inMeasure, measureOf } from "../../src/method/ground/measure";
import { emptySite, type Site } from "../../src/method/ground/site";
import type { PaneContext } from "../context";
import { checkbox, folded, hint, labelled, liveInput, select, showIn } from "../controls";
import { type Child, element, fill } from "../dom";
import { tableSource, type TableSource } from "../table-source";
import { columnPicker } from "./column-picker";

/** The site that the forms share. Its chainages count from the entry, and the user sees those of the survey. */
export interface SiteHolder {
  readonly site: Site;
  change(site: Site): void;
}

const asking: Text = [
  "Twee kolommen volstaan: de afstand en de hoogte [m NAP]. Ook kan: X, Y en Z, een waterpeil en de verkeersbelasting.",
  "Two columns will do: the distance and the level [m NAP]. Also possible: X, Y and Z, a water level and the traffic.",
];

/** The ground profile, and where the bore starts in it. */
export function profileForm(
  pane: PaneContext,
  holder: SiteHolder,
): { content: Child; show(): void; refuseUntaken(): void } {
  const { say, language } = pane;
  const [summary, notes, picker, holes] = [
    hint(),
    element("div", { "data-key": "read" }),
    element("div"),
    element("div"),
  ];
  const entry = liveInput(pane, say(["Intrede op metrering [m]", "Entry at chainage [m]"]), () => moveEntry(), show);
  entry.setAttribute("placeholder", "0");
  const direction = select(
    [
      ["", say(["oplopend", "rising"])],
      ["ja", say(["aflopend", "falling"])],
    ],
    () => pane.attempt(moveEntry) || show(),
  );
  const moveEntry = (): void =>
    holder.change(inMeasure(holder.site, readMeasure({ entry: entry.value.trim() || 0, reverse: direction.value })));

  /** Whether the box holds a text that has not been read. */
  let isPending = false;
  function refuseUntaken(): void {
    if (!isPending) return;
    throw refusal([
      'Het geplakte profiel is nog niet gelezen. Druk op "Overnemen", of maak het vak leeg.',
      'The pasted profile has not been read yet. Press "Take over", or clear the box.',
    ]);
  }

  function read(grid: Grid, earlier: readonly Text[], picks?: Picks): void {
    const told = [...earlier];
    const offer = (title: Text, known: Picks): HTMLDetailsElement => {
      const again = (picked: Picks): void => pane.act(async () => read(grid, earlier, picked));
      const details = folded(say(title), columnPicker(pane, grid, known, again));
      fill(picker, details);
      return details;
    };
    try {
      const surveyed = readProfile(grid, (note) => told.push(note), picks);
      const before = inMeasure(holder.site, { entry: 0 });
      const kept = onNewLine(before.soundings, before, surveyed, (note) => told.push(note));
      const { profile, line, soundings } = inMeasure(
        { ...emptySite, ...surveyed, soundings: kept },
        measureOf(holder.site),
      );
      holder.change({ ...holder.site, profile, line, soundings, profile_confirmed: undefined });
      isPending = false;
      fill(
        notes,
        told.map((note) => hint(say(note))),
      );
      offer(["Andere kolommen kiezen", "Pick other columns"], surveyed.picks);
    } catch (error) {
      offer(["Kies zelf de kolommen", "Pick the columns yourself"], picks ?? {}).open = true;
      throw error;
    }
  }

  async function take(source: TableSource): Promise<void> {
    const told: Text[] = [];
    read(await source(profileNames, (note) => told.push(note)), told);
  }

  let shown: Site["profile"] | undefined;
  function show(): void {
    const { site } = holder;
    const { profile, profile_confirmed = false } = site;
    const measure = measureOf(site);
    showIn(entry, measure.entry ? asTyped(measure.entry, language) : "");
    direction.value = measure.reverse ? "ja" : "";
    if (profile.length !== shown?.length) for (const node of [notes, picker]) fill(node);
    shown = profile;
    fill(summary, say(profile.length ? extentOf(inMeasure(site, { entry: 0 }).profile) : asking));
    const meant: Text = [
      "Het profiel slaat stukken over; de rechte lijnen zijn bedoeld",
      "The profile skips stretches; its straight lines are meant",
    ];
    const confirm = (checked: boolean): void =>
      holder.change({ ...holder.site, profile_confirmed: checked || undefined });
    fill(holes, heightsOf(profile).holes.length > 0 && checkbox(say(meant), profile_confirmed, confirm));
  }

  const content = [
    summary,
    notes,
    holes,
    tableSource(pane, take, ["Plak hier het profiel", "Paste the profile here"], (now) => (isPending = now)),
    picker,
    folded(
      say(["De boring begint niet op metrering 0", "The bore does not start at chainage 0"]),
      element(
        "div",
        { class: "side-by-side" },
        entry,
        labelled(say(["Richting in het profiel", "Direction in the profile"]), direction),
      ),
    ),
  ];
  return { content, show, refuseUntaken };
}
