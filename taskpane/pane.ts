import { chosenLanguage, rememberLanguage } from "../functions/language";
import { type Language, say } from "../src/formula/language";
import { actionsIn } from "./actions";
import type { PaneContext, Rendered } from "./context";
import { element, fill } from "./dom";
import { Drafts } from "./drafts";
import { type KeptValues, restoreValues, valuesIn } from "./kept-values";
import { Messages } from "./messages";
import type { Seen, StepId } from "./seen";
import { type PaneStep, paneSteps } from "./steps";
import { verdictStrip } from "./strip";
import { tabs } from "./tabs";
import { followTheme } from "./theme";
import { Watch } from "./watch";
import type { Workbook } from "./workbook";
import "./pane.css";

/** A report that can be judged opens on its result. */
function fittingStep({ report }: Seen): StepId {
  return !report ? "start" : report.verdict === "onvolledig" ? report.next.step : "result";
}

/** Gives the pane's drafts, which closing it would lose. */
export function mountPane(
  root: HTMLElement,
  workbook: Workbook,
  isOfficeDark: () => boolean | undefined = () => undefined,
): Drafts {
  followTheme(root, isOfficeDark);
  root.classList.add("pane");
  const [watch, drafts] = [new Watch(workbook), new Drafts()];
  let [shown, isUntouched] = [0, true];
  const [states, typed] = [new Map<string, () => unknown>(), new Map<number, KeptValues>()];
  for (const type of ["pointerdown", "keydown"]) root.addEventListener(type, () => (isUntouched = false));

  // Should a change go unreported, it is caught when the user comes back to the pane.
  window.addEventListener("focus", () => void watch.refresh());

  function render(language: Language): (step: StepId) => void {
    const messages = new Messages(language);
    const panels = paneSteps.map(({ id, title }) => ({ id, title: say(title, language), content: element("div") }));
    const rendered: Rendered[] = [];
    let showing = Promise.resolve();

    async function settle(movesOn: boolean): Promise<void> {
      await watch.refresh();
      if (movesOn) show(fittingStep(watch.seen));
      await showing;
    }

    const pane: PaneContext = {
      ...{ workbook, language, drafts, ...actionsIn({ workbook, language, messages, root, settle }) },
      say: (text) => say(text, language),
      carriedOver<T>(key: string, state: () => T) {
        const before = states.get(key)?.() as T | undefined;
        states.set(key, state);
        return before;
      },
      setLanguage(next) {
        rendered.forEach((_, index) => typed.set(index, valuesIn(panels[index]?.content as HTMLElement)));
        rememberLanguage(next);
        render(next);
        root.querySelector<HTMLElement>("[role=tab][aria-selected=true]")?.focus();
      },
    };

    async function showView(index: number): Promise<void> {
      const view = await (paneSteps[index] as PaneStep).load();
      const { content } = panels[index] as (typeof panels)[number];
      const isNew = !rendered[index];
      const own = (rendered[index] ??= view.render(pane));
      if (isNew) content.append(own.content);
      own.follow?.(watch.seen, true);
      if (isNew) await own.ready;
      const kept = typed.get(index);
      if (isNew && kept) restoreValues(content, kept);
    }

    const steps = tabs(panels, shown, (index) => {
      if (index !== shown && root.ariaBusy !== "true") messages.clearOnLeaving();
      shown = index;
      showing = showView(index).catch((error: unknown) => messages.showError(error));
    });
    function show(step: StepId): void {
      steps.show(paneSteps.findIndex(({ id }) => id === step));
      top.scrollIntoView();
    }
    const strip = verdictStrip(pane, show);
    const top = element("h1", {}, "NEN 3650");
    drafts.listener = watch.outdatedListener = (): void => strip.follow(watch.seen);
    let sheetId = watch.seen.selected?.sheetId;
    watch.listener = (): void => {
      const { selected } = watch.seen;
      if (sheetId !== selected?.sheetId && root.ariaBusy !== "true") messages.clearOutcome();
      sheetId = selected?.sheetId;
      if (selected) drafts.recognise(selected.sheetId, selected.sheet);
      strip.follow(watch.seen);
      rendered[shown]?.follow?.(watch.seen, false);
    };
    strip.follow(watch.seen);
    root.lang = language;
    const [list, ...sections] = steps.nodes;
    fill(root, top, element("header", {}, strip.node, list), sections, messages.node);
    return show;
  }

  const show = render(chosenLanguage());
  void watch.refresh().then(() => isUntouched && watch.seen.report && show(fittingStep(watch.seen)));
  return drafts;
}
