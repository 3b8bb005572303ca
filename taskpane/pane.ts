import { chosenLanguage, rememberLanguage } from "../functions/language";
import { type Language, say, type Text } from "../src/formula/language";
import type { PaneContext, View } from "./context";
import { select } from "./controls";
import { element, fill } from "./dom";
import { Messages } from "./messages";
import { tabs } from "./tabs";
import type { Notice, Workbook } from "./workbook";
import "./pane.css";
import { upgradeNotice } from "./upgrade-notice";
import { views, type ViewEntry } from "./views/views";
import { pause } from "./waiting";
import { type KeptValues, restoreValues, valuesIn } from "./kept-values";
import { markerOnSheet, isListSheet } from "./sheet-marker";
import { followTheme } from "./theme";

const working: Text = ["Bezig…", "Working…"];

function contextFor(
  workbook: Workbook,
  language: Language,
  messages: Messages,
  root: HTMLElement,
  states: Map<string, () => unknown>,
): PaneContext {
  let busy = false;
  const setBusy = (now: boolean): void => root.setAttribute("aria-busy", String((busy = now)));
  let notices = new Map<string, Notice["kind"]>();
  workbook.notify = ({ kind, text }): void => {
    if (kind !== "progress") notices.set(say(text, language), kind);
    else if (busy) messages.show("info", say(text, language));
  };

  function showOutcome(done: Text | void): void {
    const lines = [...(done ? [say(done, language)] : []), ...notices.keys()].map((line) => element("p", {}, line));
    if (lines.length === 0) messages.clear();
    else messages.show([...notices.values()].includes("warning") ? "warning" : done ? "success" : "info", lines);
  }

  return {
    workbook,
    language,
    say: (text) => say(text, language),
    attempt(work) {
      try {
        work();
        if (!busy) messages.clear();
        return true;
      } catch (error) {
        messages.showError(error);
        return false;
      }
    },
    tell: (note) => notices.set(say(note, language), "warning"),
    carriedOver<T>(key: string, state: () => T) {
      const before = states.get(key)?.() as T | undefined;
      states.set(key, state);
      return before;
    },
    async confirm(question, yes, details) {
      // Another action may start meanwhile. It replaces the question, which then stays unanswered.
      setBusy(false);
      const answer = await messages.ask(question, yes, details);
      setBusy(true);
      messages.show("info", say(working, language));
      if (answer) await workbook.ready();
      return answer;
    },
    act(action) {
      if (busy) return;
      setBusy(true);
      notices = new Map();
      messages.show("info", say(working, language));
      // Lets the message paint before a long calculation starts.
      pause(0)
        .then(() => workbook.ready())
        .then(action)
        .then(showOutcome)
        .catch((error: unknown) => messages.showError(error))
        .finally(() => setBusy(false));
    },
  };
}

/** The view to open on. */
async function fittingView(pane: PaneContext): Promise<string> {
  const { sheet } = await pane.workbook.selectedCell();
  return (await markerOnSheet(pane, sheet)) ? "explain" : (await isListSheet(pane, sheet)) ? "list" : "new";
}

export function mountPane(
  root: HTMLElement,
  workbook: Workbook,
  isOfficeDark: () => boolean | undefined = () => undefined,
): void {
  followTheme(root, isOfficeDark);
  root.classList.add("pane");
  let [shown, isUntouched] = [0, true];
  const [states, typed] = [new Map<string, () => unknown>(), new Map<number, KeptValues>()];
  for (const type of ["pointerdown", "keydown"]) root.addEventListener(type, () => (isUntouched = false));
  let notify: (() => void) | undefined;
  workbook.onSelectionChanged(() => notify?.());

  function render(language: Language): HTMLElement {
    const messages = new Messages(language);
    const pane = contextFor(workbook, language, messages, root, states);
    const panels = views.map(({ id, title }) => ({ id, title: pane.say(title), content: element("div") }));
    const rendered: ReturnType<View["render"]>[] = [];
    async function showView(index: number): Promise<void> {
      const view = await (views[index] as ViewEntry).load();
      const { content } = panels[index] as (typeof panels)[number];
      if (!rendered[index]) {
        const own = (rendered[index] = view.render(pane));
        content.append(own.content);
        await own.ready;
        restoreValues(content, typed.get(index) ?? []);
      }
      if (index === shown) notify?.();
    }
    const picker = select(
      [
        ["nl", "Nederlands"],
        ["en", "English"],
      ],
      () => {
        rendered.forEach((_, index) => typed.set(index, valuesIn(panels[index]?.content as HTMLElement)));
        rememberLanguage(picker.value as Language);
        render(picker.value as Language).focus();
      },
    );
    picker.value = root.lang = language;
    picker.ariaLabel = "Taal / language";
    const notice = upgradeNotice(pane);
    notify = (): void => {
      // A failure here shows itself, in plain words, as soon as a button is pressed.
      notice.refresh().catch(() => undefined);
      rendered[shown]?.onSelection?.();
    };
    const { nodes, show } = tabs(panels, shown, (index) => {
      shown = index;
      messages.clear();
      showView(index).catch((error: unknown) => messages.showError(error));
    });
    fill(root, element("header", {}, element("h1", {}, "NEN 3650"), picker), notice.node, nodes, messages.node);
    if (isUntouched)
      void fittingView(pane).then(
        (id) => isUntouched && id !== "new" && show(views.findIndex((view) => view.id === id)),
        () => undefined,
      );
    return picker;
  }

  render(chosenLanguage());
}
