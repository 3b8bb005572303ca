import type { Language, Text } from "../src/formula/language";
import type { NoteGroup } from "../src/sheet/audit/upgrade-notes";
import type { Workbook } from "./workbook";

/** Lines, or lines under headings. A folded group shows its heading alone until it is opened. */
export type Details = readonly (string | (NoteGroup & { readonly isFolded?: boolean }))[];

/** What a view gets from the pane. */
export interface PaneContext {
  readonly workbook: Workbook;
  readonly language: Language;
  say(text: Text): string;
  /** Runs one action at a time. Shows the text that it gives, or its error in plain words. */
  act(action: () => Promise<Text | void>): void;
  /** Does something at once, also during an action, and shows its error. Gives whether it went well. */
  attempt(work: () => void): boolean;
  /** Adds a note to what the running action will say. */
  tell(note: Text): void;
  /** What `state` gave just before the language changed, if it has. */
  carriedOver<T>(key: string, state: () => T): T | undefined;
  /** Asks before something of the user's is replaced. */
  confirm(question: Text, yes: Text, details?: Details): Promise<boolean>;
}

export interface View {
  /** `onSelection` is called when the view is shown, and when the selection changes while it is. `ready` is for content that comes late. */
  render(pane: PaneContext): { readonly content: HTMLElement; readonly ready?: Promise<void>; onSelection?(): void };
}
