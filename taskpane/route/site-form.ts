import type { Layer } from "../../src/method/ground/layers";
import { emptySite, type Site } from "../../src/method/ground/site";
import type { PaneContext } from "../context";
import { folded, heading } from "../controls";
import { type Child, element, fill } from "../dom";
import { layerEditor } from "./layer-editor";
import { profileForm } from "./profile-form";
import { testsForm } from "./tests-form";

const untyped: Layer[] = [{ top: 0, bottom: 30 }];

export interface SiteForm {
  readonly content: Child;
  /** Throws an InputError for a test without its chainage, unless such tests may be left out. */
  read(skipsUnplaced?: boolean): Site;
  show(site: Site): void;
  /** Shows it for the first time, which calls `onChange`. */
  start(): void;
}

interface Placing {
  /** Tells it from another such form. */
  readonly id: string;
  readonly besideProfile?: Child;
  readonly besideTests?: Child;
}

/** The ground profile, the cone tests and the typed layers. */
export function siteForm(
  pane: PaneContext,
  onChange: (isByUser: boolean) => void,
  { id, besideProfile, besideTests }: Placing,
): SiteForm {
  const { say } = pane;
  const ownLayers = element("div");
  const holder = {
    site: emptySite,
    change(site: Site, isByUser = true): void {
      holder.site = isByUser && site.profile !== holder.site.profile ? tests.placedOn(site) : site;
      for (const form of [profile, tests]) form.show();
      onChange(isByUser);
    },
  };
  const [profile, tests] = [profileForm(pane, holder), testsForm(pane, holder)];

  function showLayers(layers: readonly Layer[]): void {
    const editor = layerEditor(pane, layers, (changed, focus) => {
      showLayers(changed);
      ownLayers.querySelector<HTMLElement>(`#${focus}`)?.focus();
      holder.change({ ...holder.site, layers: changed.some(({ type }) => type) ? changed : [] });
    });
    fill(ownLayers, editor);
  }

  function show(site: Site): void {
    showLayers(site.layers.length ? site.layers : untyped);
    tests.forget();
    holder.change(site, false);
  }

  function read(skipsUnplaced = false): Site {
    if (skipsUnplaced) return holder.site;
    profile.refuseUntaken();
    tests.refuseUnplaced();
    return holder.site;
  }

  const kept = pane.carriedOver(`site ${id}`, () => holder.site);
  const content = element(
    "div",
    {},
    heading(say(["Maaiveld", "Ground level"])),
    element("div", { "data-stored": true }, profile.content),
    besideProfile,
    heading(say(["Grond", "Soil"])),
    element("div", { "data-stored": true }, tests.content),
    besideTests,
    element(
      "div",
      { "data-stored": true },
      folded(say(["Eigen lagen, waar geen sondering reikt", "Typed layers, where no test reaches"]), ownLayers),
    ),
  );
  return { content, read, show, start: () => show(kept ?? emptySite) };
}
