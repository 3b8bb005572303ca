import type { Language, Text } from "../src/formula/language";
import type { NoteGroup } from "../src/sheet/audit/upgrade-notes";
import { Drafts } from "./drafts";
import type { Seen } from "./seen";
import type { Workbook } from "./workbook";

/** Lines, or lines under headings. A folded group shows its heading alone until it is opened. */
export type Details = readonly (string | (NoteGroup & { readonly isFolded?: boolean }))[];

/** What a view gets from the pane. */
export interface PaneContext {
  readonly workbook: Workbook;
  readonly language: Language;
  readonly drafts: Drafts;
  say(text: Text): string;
  /** Runs one action at a time, after what is being saved. Shows the text that it gives, or its error in plain words. */
  act(action: () => Promise<Text | void>): void;
  /** Writes what the user has typed. It takes its turn, and keeps no button from being pressed. */
  save(write: () => Promise<void>): void;
  /** Does something at once, also during an action, and shows its error. Gives whether it went well. */
  attempt(work: () => void): boolean;
  /** Adds a note to what the running action will say. */
  tell(note: Text): void;
  /** Once the running action is done, goes to the step that the active sheet needs. */
  moveOn(): void;
  /** What `state` gave just before the language changed, if it has. */
  carriedOver<T>(key: string, state: () => T): T | undefined;
  /** Asks before something of the user's is replaced. */
  confirm(question: Text, yes: Text, details?: Details): Promise<boolean>;
  setLanguage(language: Language): void;
}

export interface Rendered {
  readonly content: HTMLElement;
  /** For content that comes late. */
  readonly ready?: Promise<void>;
  /** Called when the view is shown, and while it is, after each selection and each change. */
  follow?(seen: Seen, isEntered: boolean): void;
}

export interface View {
  render(pane: PaneContext): Rendered;
}
