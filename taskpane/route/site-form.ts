import { formatNumber, type Text } from "../../src/formula/language";
import type { ConeTest } from "../../src/input/cpt/cone-test";
import { notesOn } from "../../src/input/cpt/summary";
import { profileNames, readProfile } from "../../src/input/profile";
import { readChainage, refuseTooManySoundings, soundingOf } from "../../src/input/site";
import { readOptionalNumber } from "../../src/input/value";
import { InputError, located } from "../../src/method/fault";
import { heightsOf } from "../../src/method/ground/holes";
import type { Layer } from "../../src/method/ground/layers";
import { emptySite, type Site, type Sounding } from "../../src/method/ground/site";
import { ground_level } from "../../src/method/hdd/bore-inputs";
import type { PaneContext } from "../context";
import { buttonRow, heading, hint, link, textInput, type TextInput } from "../controls";
import { type Child, element, fill } from "../dom";
import { bytesOf, fileButton } from "../files";
import { tableSource, type TableSource } from "../table-source";
import { layerEditor } from "../views/layer-editor";

interface TestItem {
  readonly name: string;
  readonly field: TextInput;
  readonly test?: ConeTest;
  /** As the sheet kept it, or as the user has corrected it. */
  settled?: Sounding;
}

const checkbox = (label: string, checked: boolean, onchange: (checked: boolean) => void): HTMLElement => {
  const box = element<HTMLInputElement>("input", { type: "checkbox", onchange: () => onchange(box.checked) });
  box.checked = checked;
  return element("label", { class: "tick" }, box, label);
};

const untyped: Layer[] = [{ top: 0, bottom: 30 }];

export interface SiteForm {
  readonly content: Child;
  /** Throws an InputError for a test without its chainage, unless such tests may be left out. */
  read(skipsUnplaced?: boolean): Site;
  show(site: Site): void;
  /** Shows it for the first time, which calls `onChange`. */
  start(): void;
}

/** The ground profile, the cone tests and the typed layers. */
export function siteForm(pane: PaneContext, onChange: () => void): SiteForm {
  const { say, language } = pane;
  let { profile, profile_confirmed } = emptySite;
  let [items, typed]: [TestItem[], readonly Layer[]] = [[], untyped];
  const [summary, holes, list, ownLayers] = [hint(), element("div"), element("div"), element("div")];

  function soundingIn({ name, field, test, settled }: TestItem): Sounding {
    try {
      const chainage = readChainage(field.value);
      return settled ? { ...settled, chainage } : soundingOf(name, test as ConeTest, chainage, profile);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(error.faults.map((fault) => located(fault, [name, name])))
        : error;
    }
  }

  function editIn(holder: HTMLElement, layers: readonly Layer[], keep: (layers: Layer[]) => void): void {
    const editor = layerEditor(pane, layers, (changed, focus) => {
      keep(changed);
      editIn(holder, changed, keep);
      holder.querySelector<HTMLElement>(`#${focus}`)?.focus();
      onChange();
    });
    fill(holder, editor);
  }

  /** A test's level, which a scan compares with the profile. */
  function levelOf(item: TestItem): Child {
    const { level, level_confirmed = false } = soundingIn(item);
    const settle = (changes: Partial<Sounding>): void => {
      item.settled = { ...soundingIn(item), ...changes };
      onChange();
    };
    const field = textInput(say(["Bovenkant [m NAP]", "Top [m NAP]"]), {
      value: level === undefined ? "" : formatNumber(level, language),
      placeholder: say(["uit het profiel", "from the profile"]),
      inputmode: "decimal",
      onchange: () => pane.act(async () => settle({ level: readOptionalNumber(ground_level, field.value) })),
    });
    const label = say([
      "Deze hoogte klopt, ook al wijkt het profiel af",
      "This level is right, though the profile differs",
    ]);
    return [field, checkbox(label, level_confirmed, (checked) => settle({ level_confirmed: checked || undefined }))];
  }

  function itemRow(item: TestItem): HTMLElement {
    const holder = element("div");
    const showLayers = (): void =>
      pane.act(async () => {
        const layers = element("div");
        fill(holder, levelOf(item), layers);
        editIn(layers, soundingIn(item).layers, (changed) => (item.settled = { ...soundingIn(item), layers: changed }));
      });
    const remove = (): void => showItems(items.filter((other) => other !== item));
    const layersLink = link(say(["lagen", "layers"]), () =>
      holder.hasChildNodes() ? void fill(holder) : showLayers(),
    );
    return element(
      "div",
      {},
      element("div", { class: "sounding" }, item.field, layersLink, link(say(["weghalen", "remove"]), remove)),
      item.test && notesOn(item.test).map((note) => hint(`⚠ ${say(note)}`)),
      holder,
    );
  }

  function showItems(next: TestItem[]): void {
    items = next;
    fill(list, items.map(itemRow));
    onChange();
  }

  const itemFor = (name: string, rest: Partial<TestItem>, value = ""): TestItem => ({
    name,
    field: textInput(`${name}: ${say(["metrering [m]", "chainage [m]"])}`, {
      value,
      inputmode: "decimal",
      onchange: onChange,
    }),
    ...rest,
  });

  function showProfile(points: Site["profile"], isConfirmed = false): void {
    [profile, profile_confirmed] = [points, isConfirmed || undefined];
    const meant = say([
      "Het profiel slaat stukken over; de rechte lijnen zijn bedoeld",
      "The profile skips stretches; its straight lines are meant",
    ]);
    const confirm = (checked: boolean): void => {
      profile_confirmed = checked || undefined;
      onChange();
    };
    fill(holes, heightsOf(points).holes.length > 0 && checkbox(meant, isConfirmed, confirm));
    const [from, to] = [points[0], points.at(-1)].map((point) => formatNumber(point?.chainage ?? 0, language));
    const text: Text = points.length
      ? [`${points.length} punten, van ${from} tot ${to} m.`, `${points.length} points, from ${from} to ${to} m.`]
      : [
          "Kolommen: metrering vanaf de intrede, maaiveld [m NAP], en zo mogelijk waterpeil en verkeersbelasting.",
          "Columns: chainage from the entry, ground level [m NAP], and if possible water level and traffic.",
        ];
    fill(summary, say(text));
    onChange();
  }

  async function openTests(files: readonly File[]): Promise<Text> {
    const kept = items.filter(({ name }) => !files.some((file) => file.name === name));
    refuseTooManySoundings(kept.length + files.length);
    const { readConeTest } = await import("../../src/input/cpt/read");
    const added = await Promise.all(
      files.map(async (file) => itemFor(file.name, { test: readConeTest(await bytesOf(file)) })),
    );
    showItems([...kept, ...added]);
    return ["Geef van elke sondering de metrering.", "Give each test its chainage."];
  }

  const showTyped = (layers: readonly Layer[]): void =>
    editIn(ownLayers, (typed = layers), (changed) => (typed = changed));
  const takeProfile = async (source: TableSource): Promise<void> =>
    showProfile(readProfile(await source(profileNames)));

  function show(site: Site): void {
    showTyped(site.layers.length ? site.layers : untyped);
    items = site.soundings.map((settled) =>
      itemFor(settled.name, { settled }, formatNumber(settled.chainage, language)),
    );
    showProfile(site.profile, site.profile_confirmed);
    showItems(items);
  }

  function read(skipsUnplaced = false): Site {
    const soundings = items.flatMap((item) => {
      try {
        return [soundingIn(item)];
      } catch (error) {
        if (skipsUnplaced) return [];
        throw error;
      }
    });
    return { profile, profile_confirmed, soundings, layers: typed.some(({ type }) => type) ? typed : [], proposed: {} };
  }

  const kept = pane.carriedOver("site", () => ({ profile, profile_confirmed, items, typed }));
  function start(): void {
    showTyped(kept?.typed ?? untyped);
    items = (kept?.items ?? []).map(({ name, field, test, settled }) => itemFor(name, { test, settled }, field.value));
    showProfile(kept?.profile ?? [], kept?.profile_confirmed);
    showItems(items);
  }

  const content = [
    heading(say(["1. Maaiveldprofiel", "1. Ground profile"])),
    summary,
    holes,
    tableSource(pane, takeProfile, ["Plak hier het profiel, met kopregel", "Paste the profile here, with its header"]),
    heading(say(["2. Grond", "2. Soil"])),
    list,
    buttonRow(
      fileButton(
        say(["Sonderingen openen…", "Open cone tests…"]),
        ".gef,.xml",
        (_, all) => pane.act(() => openTests(all)),
        true,
      ),
    ),
    element(
      "details",
      {},
      element("summary", {}, say(["Eigen lagen, waar geen sondering reikt", "Typed layers, where no test reaches"])),
      ownLayers,
    ),
  ];
  return { content, read, show, start };
}
