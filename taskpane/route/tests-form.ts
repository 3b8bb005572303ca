import { formatNumber, type Text } from "../../src/formula/language";
import type { ConeTest } from "../../src/input/cpt/cone-test";
import { chainageOf, nearEnough, offsetOf, soundingOf } from "../../src/input/cpt/placing";
import type { NamedTest } from "../../src/input/cpt/read";
import { notesOn } from "../../src/input/cpt/summary";
import { asTyped } from "../../src/input/number";
import { readChainage, refuseTooManySoundings, withOwnNames } from "../../src/input/site";
import { readOptionalNumber } from "../../src/input/value";
import { InputError, located, valueFault, within } from "../../src/method/fault";
import { asSurveyed, fromEntry, measureOf } from "../../src/method/ground/measure";
import { chainage, furthestTest, type Site, type Sounding } from "../../src/method/ground/site";
import { ground_level } from "../../src/method/hdd/bore-inputs";
import type { PaneContext } from "../context";
import { buttonRow, checkbox, hint, link, liveInput, showIn, textInput } from "../controls";
import { type Child, element, fill } from "../dom";
import { bytesOf, fileButton } from "../files";
import { layerEditor } from "./layer-editor";
import type { SiteHolder } from "./profile-form";

export interface TestsForm {
  readonly content: Child;
  show(): void;
  /** The site, with the files that were opened placed anew: their sand and their distance follow the profile. */
  placedOn(site: Site): Site;
  forget(): void;
  refuseUnplaced(): void;
}

/** The cone tests along a bore, each with its chainage in the survey, its level and its layers. */
export function testsForm(pane: PaneContext, holder: SiteHolder): TestsForm {
  const { say, language } = pane;
  const list = element("div");
  /** The files that were opened here. A test whose layers are corrected leaves it, since placing it again would undo that. */
  const opened = new Map<string, ConeTest>();
  const rows = new Map<string, ReturnType<typeof rowFor>>();

  const soundingNamed = (name: string): Sounding | undefined =>
    holder.site.soundings.find((each) => each.name === name);
  const unplaced = (): string[] => [...opened.keys()].filter((name) => !soundingNamed(name));

  function put(name: string, sounding?: Sounding): void {
    const { site } = holder;
    const all = soundingNamed(name) ? site.soundings : [...site.soundings, { name } as Sounding];
    holder.change({ ...site, soundings: all.flatMap((each) => (each.name === name ? (sounding ?? []) : each)) });
  }

  function place(name: string, at: number): void {
    const [test, before] = [opened.get(name), soundingNamed(name)];
    put(name, test ? soundingOf(name, test, at, holder.site) : { ...(before as Sounding), chainage: at });
  }

  function correct(name: string, changes: Partial<Sounding>): void {
    opened.delete(name);
    put(name, { ...(soundingNamed(name) as Sounding), ...changes });
  }

  function levelAndLayers({ name, level, level_confirmed = false, layers }: Sounding): Child {
    const field = textInput(say(["Bovenkant [m NAP]", "Top [m NAP]"]), {
      value: level === undefined ? "" : asTyped(level, language),
      placeholder: say(["uit het profiel", "from the profile"]),
      inputmode: "decimal",
      onchange: () =>
        pane.attempt(() => correct(name, { level: readOptionalNumber(ground_level, field.value) })) || show(),
    });
    const isRight: Text = [
      "Deze hoogte klopt, ook al wijkt het profiel af",
      "This level is right, though the profile differs",
    ];
    return [
      field,
      checkbox(say(isRight), level_confirmed, (checked) => correct(name, { level_confirmed: checked || undefined })),
      layerEditor(pane, layers, (changed, focus) => {
        correct(name, { layers: changed });
        list.querySelector<HTMLElement>(`[data-test="${CSS.escape(name)}"] #${focus}`)?.focus();
      }),
    ];
  }

  /** A row stays on the page while it is shown anew, so that the next field keeps the focus. */
  function rowFor(name: string): { node: HTMLElement; update(): void } {
    const below = element("div");
    const take = (text: string): void => place(name, fromEntry(measureOf(holder.site), readChainage(text)));
    const field = liveInput(pane, `${name}: ${say(["metrering [m]", "chainage [m]"])}`, take, update);
    let isUnfolded = false;
    function update(): void {
      const [sounding, test] = [soundingNamed(name), opened.get(name)];
      showIn(field, sounding ? asTyped(asSurveyed(measureOf(holder.site), sounding.chainage), language) : "");
      const away = formatNumber(sounding?.offset ?? 0, language, 1);
      fill(
        below,
        sounding?.offset !== undefined && hint(say([`${away} m van de lijn`, `${away} m from the line`])),
        test && notesOn(test).map((note) => hint(`⚠ ${say(note)}`)),
        sounding && isUnfolded && levelAndLayers(sounding),
      );
    }
    function toggle(): void {
      isUnfolded = !isUnfolded;
      if (pane.attempt(() => soundingNamed(name) ?? refuseUnplaced())) update();
    }
    function remove(): void {
      opened.delete(name);
      put(name);
    }
    const links = [link(say(["lagen", "layers"]), toggle), link(say(["weghalen", "remove"]), remove)];
    return {
      node: element("div", { "data-test": name }, element("div", { class: "sounding" }, field, links), below),
      update,
    };
  }

  const names = (): string[] => [...new Set([...holder.site.soundings.map(({ name }) => name), ...opened.keys()])];

  function show(): void {
    for (const name of names().filter((each) => !rows.has(each))) {
      const row = rowFor(name);
      rows.set(name, row);
      list.append(row.node);
    }
    for (const [name, row] of rows) {
      if (names().includes(name)) row.update();
      else if (rows.delete(name)) row.node.remove();
    }
  }

  async function open(files: readonly File[]): Promise<Text | void> {
    const { readConeTests } = await import("../../src/input/cpt/read");
    const read: NamedTest[] = [];
    for (const file of files) {
      const bytes = await bytesOf(file);
      const own = within([file.name, file.name], () => readConeTests(bytes, file.name, pane.tell));
      read.push(...(own.length > 1 ? nearEnough(own, holder.site, pane.tell) : own));
    }
    const tests = withOwnNames(read);
    refuseTooManySoundings(new Set([...names(), ...tests.map(({ name }) => name)]).size);
    const known = tests.flatMap(({ name }) => (soundingNamed(name) ? name : [])).join(", ");
    const question: Text = [
      `Er is al een sondering met deze naam: ${known}. Om beide te houden geeft u het bestand een andere naam.`,
      `There is a test of this name already: ${known}. To keep both, give the file another name.`,
    ];
    if (known && !(await pane.confirm(question, ["Vervangen", "Replace"]))) return;
    for (const { name, test } of tests) {
      opened.set(name, test);
      const at = chainageOf(test, holder.site) ?? soundingNamed(name)?.chainage;
      if (at !== undefined && (offsetOf(test, at, holder.site) ?? 0) <= furthestTest) place(name, at);
      else put(name);
    }
    return unplaced().length
      ? ["Geef van elke sondering de metrering.", "Give each test its chainage."]
      : ["De sonderingen staan op hun plaats.", "The tests are in their places."];
  }

  function placedOn(site: Site): Site {
    const soundings = site.soundings.map((own) => {
      const test = opened.get(own.name);
      return test ? soundingOf(own.name, test, own.chainage, site) : own;
    });
    return { ...site, soundings };
  }

  function refuseUnplaced(): void {
    const faults = unplaced().map((name) => located(valueFault(chainage, undefined), [name, name]));
    if (faults.length) throw new InputError(faults);
  }

  const openButton = fileButton(
    say(["Sonderingen openen…", "Open cone tests…"]),
    ".gef,.xml,.zip",
    (_, all) => pane.act(() => open(all)),
    true,
  );
  return { content: [list, buttonRow(openButton)], show, placedOn, forget: () => opened.clear(), refuseUnplaced };
}
