import { type Language, say, type Text } from "../src/formula/language";
import type { PaneContext } from "./context";
import { copyBox } from "./controls";
import { element } from "./dom";
import { Messages } from "./messages";
import { pause } from "./waiting";
import type { Notice, Workbook } from "./workbook";

const working: Text = ["Bezig…", "Working…"];

export type Actions = Pick<PaneContext, "act" | "save" | "attempt" | "tell" | "confirm" | "moveOn">;

interface Surroundings {
  readonly workbook: Workbook;
  readonly language: Language;
  readonly messages: Messages;
  /** It is marked as busy during an action. */
  readonly root: HTMLElement;
  /** Brings the pane in line with the workbook, and where asked goes to the next step. */
  settle(movesOn: boolean): Promise<void>;
}

/** Runs what the user asks for, in turn, and says how it went. */
export function actionsIn({ workbook, language, messages, root, settle }: Surroundings): Actions {
  let [busy, movesOn, saving] = [false, false, Promise.resolve()];
  const setBusy = (now: boolean): void => root.setAttribute("aria-busy", String((busy = now)));
  let notices = new Map<string, Notice>();
  workbook.notify = (notice): void => {
    const { kind, text } = notice;
    if (kind !== "progress") notices.set(say(text, language), notice);
    else if (busy) messages.show("info", say(text, language));
  };

  function showOutcome(done: Text | void): void {
    const lines = [...(done ? [say(done, language)] : []), ...notices.keys()].map((line) => element("p", {}, line));
    const all = [...notices.values()];
    const boxes = all.map(({ toCopy }) => toCopy && copyBox(say(["Om te kopiëren", "To copy"], language), toCopy, 3));
    if (lines.length === 0) messages.clear();
    else
      messages.show(all.some(({ kind }) => kind === "warning") ? "warning" : done ? "success" : "info", lines, boxes);
  }

  async function run(action: () => Promise<Text | void>): Promise<void> {
    try {
      // Lets the message paint before a long calculation starts.
      await Promise.all([pause(0), saving]);
      await workbook.ready();
      const done = await action();
      const said = new Map(notices);
      await settle(movesOn);
      notices = said;
      showOutcome(done);
    } catch (error) {
      messages.showError(error);
      await settle(false);
    }
    setBusy(false);
  }

  return {
    act(action) {
      if (busy) return;
      setBusy(true);
      [notices, movesOn] = [new Map(), false];
      messages.show("info", say(working, language));
      void run(action);
    },
    save(write) {
      saving = saving
        .then(write)
        .catch((error: unknown) => messages.showError(error))
        .then(() => settle(false));
    },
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
    tell: (note) => notices.set(say(note, language), { kind: "warning", text: note }),
    moveOn: () => void (movesOn = true),
    async confirm(question, yes, details) {
      // Another action may start meanwhile. It replaces the question, which then stays unanswered.
      setBusy(false);
      const answer = await messages.ask(question, yes, details);
      setBusy(true);
      messages.show("info", say(working, language));
      if (answer) await workbook.ready();
      return answer;
    },
  };
}
