import type { Trial } from "../src/design/trial";
import type { ShownVerdict } from "../src/engine/verdict";
import type { Text } from "../src/formula/language";
import type { Fault } from "../src/method/fault";
import type { OpenedSheet } from "../src/sheet/stored/open";
import type { SheetKind } from "./sheet-marker";
import type { SelectedCell } from "./workbook";

export type StepId = "start" | "input" | "result" | "report" | "more";

/** The one thing to do next. */
export interface Next {
  readonly step: StepId;
  readonly text: Text;
}

export interface SeenReport extends Trial {
  /** Its cells are as they were last read, also where the inputs have not changed. */
  sheet: OpenedSheet;
  readonly inputs: string;
  /** Those that a user mends by typing. Blanks that one choice fills in give way to that choice. */
  readonly toMend: readonly Fault[];
  /** A bore whose locations are not chosen yet, or were for other inputs. */
  readonly needsScan: boolean;
  readonly next: Next;
  readonly verdict: ShownVerdict;
  readonly permit: Text;
}

/** The active sheet, as it was last read. */
export interface Seen extends SheetKind {
  /** The sheet is being read again, and that takes a while. */
  readonly isOutdated?: boolean;
  readonly selected?: SelectedCell;
  /** It stays the same object while the sheet's inputs do. */
  readonly report?: SeenReport;
  /** What kept it from being read. */
  readonly error?: unknown;
}
