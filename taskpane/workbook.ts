import type { Text } from "../src/formula/language";
import type { Area, Position } from "../src/sheet/model/address";
import type { SheetModel } from "../src/sheet/model/sheet";
import type { CellContent, CellValue, SheetEdit, Snapshot } from "../src/sheet/model/snapshot";

export interface SelectedCell extends Position, CellContent {
  readonly sheet: string;
  /** It stays the same when the sheet is renamed. */
  readonly sheetId: string;
}

/** What a spreadsheet has to say during an action. A warning stays when the action is done. */
export interface Notice {
  readonly kind: "progress" | "info" | "warning";
  readonly text: Text;
  /** A text that the user is to take elsewhere. */
  readonly toCopy?: string;
}

export interface OutgoingFile {
  readonly name: string;
  readonly content: Uint8Array;
}

/** What a spreadsheet has made of a cell's looks. What it cannot tell is left out. */
export interface Inspection {
  readonly shownText: string;
  readonly hasDropDown?: boolean;
  readonly hasSubscript?: boolean;
  /** The number of series in each chart of the sheet. */
  readonly seriesCounts?: readonly number[];
}

/** All that the pane asks of a spreadsheet. Excel and the sandbox each implement it. */
export interface Workbook {
  /** The program and its version. */
  describe(): string;
  /** Throws where an action would wait without end. */
  ready(): Promise<void>;
  /** Whether it has all the functions that a new sheet may call. */
  knowsFunctions(): Promise<boolean>;
  /** Adds a sheet, last or after another, under a name that is free. Shows it, and gives that name. A failure leaves nothing behind. */
  insertSheet(model: SheetModel, after?: string): Promise<string>;
  editSheet(sheet: string, edit: SheetEdit): Promise<void>;
  /** For the self-test's own sheets alone. */
  deleteSheet(sheet: string): Promise<void>;
  inspect(sheet: string, position: Position): Promise<Inspection>;
  /** Waits for a calculation that `readSheet` does not wait for. */
  calculated?(): Promise<void>;
  /** In Excel it waits while the sheet is being calculated. */
  readSheet(sheet: string): Promise<Snapshot>;
  /** The values of each area, by row. */
  readAreas(areas: readonly (Area & { readonly sheet: string })[]): Promise<CellValue[][][]>;
  selectedCell(): Promise<SelectedCell>;
  select(sheet: string, position: Position): Promise<void>;
  /** Gives the user a file, and says in a notice where to look for it. */
  handOver(file: OutgoingFile): Promise<void>;
  /** There is one listener, which the pane sets. */
  notify: (notice: Notice) => void;
  onSelectionChanged(listener: () => void): void;
  /** Where the pane runs on after it is shut. */
  onShownChanged?(listener: (isShown: boolean) => void): void;
  /** Of any cell in any sheet. Gives whether the spreadsheet will tell. */
  onChanged(listener: () => void): Promise<boolean>;
}
