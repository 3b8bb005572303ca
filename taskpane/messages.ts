import "@fluentui/web-components/message-bar/define.js";
import { type Language, say, type Text } from "../src/formula/language";
import { button, buttonRow } from "./controls";
import { type Child, element, fill } from "./dom";
import { plainWords } from "./plain-words";
import type { Details } from "./context";

const list = (lines: readonly string[]): Child =>
  lines.length > 0 &&
  element(
    "ul",
    {},
    lines.map((line) => element("li", {}, line)),
  );

/** The one place where the pane says how an action went, or asks a question. */
export class Messages {
  readonly node = element("div", { class: "messages", role: "status", "aria-live": "polite" });

  private cancel?: () => void;
  private isOutcome = false;
  /** An error that came after the last press of a key or the pointer. */
  private isFreshError = false;

  constructor(private readonly language: Language) {
    for (const type of ["pointerdown", "keydown"])
      document.addEventListener(type, () => (this.isFreshError = false), { capture: true });
    document.addEventListener("keydown", ({ key, target }) => {
      const isInPane = target === document.body || this.node.parentElement?.contains(target as Node);
      if (key === "Escape" && isInPane && this.node.isConnected) this.cancel?.();
    });
    // A question holds for the fields as they were.
    document.addEventListener("input", ({ target }) => {
      if (this.node.parentElement?.contains(target as Node)) this.cancel?.();
    });
  }

  show(intent: "success" | "error" | "warning" | "info", ...content: Child[]): void {
    this.cancel = undefined;
    this.isFreshError = intent === "error";
    this.isOutcome = intent === "success" || intent === "error";
    fill(this.node, element("fluent-message-bar", { intent, layout: "multiline" }, element("div", {}, content)));
  }

  showError(error: unknown): void {
    this.show(
      "error",
      plainWords(error, this.language).map((line) => element("p", {}, line)),
    );
  }

  clear(): void {
    this.cancel = undefined;
    fill(this.node);
  }

  /** The click that leaves a step also leaves its field, whose refusal must still be read. */
  clearOnLeaving(): void {
    if (!this.isFreshError) this.clear();
  }

  /** Under another sheet, how an action went would seem to be of that one. A warning or a question stays. */
  clearOutcome(): void {
    if (this.isOutcome) this.clear();
  }

  ask(question: Text, yes: Text, details: Details = []): Promise<boolean> {
    return new Promise((resolve) => {
      const cancel = button(say(["Annuleren", "Cancel"], this.language), () => resolve(false));
      this.show(
        "warning",
        element("p", {}, say(question, this.language)),
        element(
          "div",
          { class: "details", tabindex: details.length > 0 && "0" },
          list(details.filter((line) => typeof line === "string")),
          details.map((group) => {
            if (typeof group === "string") return false;
            return group.isFolded
              ? element("details", {}, element("summary", {}, group.title), list(group.lines))
              : [element("h3", {}, group.title), list(group.lines)];
          }),
        ),
        buttonRow(
          button(say(yes, this.language), () => resolve(true), "primary"),
          cancel,
        ),
      );
      this.cancel = (): void => resolve(false);
      requestAnimationFrame(() => cancel.focus());
    });
  }
}
