import { limits } from "../../input/limits";
import type { ZipEntry } from "../../input/zip";
import { withFunctionNames } from "../formulas/stored-names";
import { addressOf, type Area, areaBetween, type Position, positionOf } from "../model/address";
import type { CellContent, CellValue } from "../model/snapshot";
import { isOn } from "./formats";
import { parsePart, unescaped } from "./package";

/** A formula that several cells share, as it reads in one of them. */
const moved = (formula: string, from: Position, to: Position): string =>
  formula.replace(
    /"[^"]*"|'[^']*'|(?<![\w.$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(.])/g,
    (text, lockColumn: string, letters?: string, lockRow?: string, digits?: string) => {
      if (!letters) return text;
      const { row, column } = positionOf(letters + digits);
      const address = addressOf({
        row: lockRow ? row : row + to.row - from.row,
        column: lockColumn ? column : column + to.column - from.column,
      });
      return address.replace(/^([A-Z]+)/, (name) => lockColumn + name + lockRow);
    },
  );

/** The marks keep a value that is struck through unreadable, also where the pane puts it in a sheet. */
export const markedAsStruck = (value: CellValue): string => `~${value}~`;
export const isMarkedAsStruck = (value: CellValue): boolean => typeof value === "string" && /^~.+~$/s.test(value);

/** Collects the runs of one text. What is struck through has been corrected by the rest, if there is any. */
class Runs {
  private all = "";
  private standing = "";
  private isStruck = false;
  private startsRun = false;

  open(name: string, { val }: Record<string, string | undefined>): void {
    if (name === "r") {
      this.isStruck = false;
      this.startsRun = true;
    } else if (name === "strike") this.isStruck = isOn(val);
  }

  add(text: string): void {
    // A run may be struck through by the cell's own font, so digits of two runs make no number.
    const joined = (before: string): string =>
      before + (this.startsRun && /\d$/.test(before) && /^\d/.test(text) ? " | " : "") + text;
    this.all = joined(this.all);
    if (!this.isStruck) this.standing = joined(this.standing);
    this.startsRun = false;
  }

  take(): string {
    const text = this.standing.trim() || !this.all.trim() ? this.standing : markedAsStruck(this.all.trim());
    [this.all, this.standing, this.isStruck] = ["", "", false];
    return text;
  }
}

export function sharedStrings(part?: ZipEntry): string[] {
  const strings: string[] = [];
  const runs = new Runs();
  let [isText, isPhonetic] = [false, false];
  if (!part) return strings;
  parsePart(part, {
    open(name, attributes) {
      [isText, isPhonetic] = [name === "t" && !isPhonetic, isPhonetic || name === "rPh"];
      runs.open(name, attributes);
    },
    text: (more) => void (isText && runs.add(more)),
    close(name) {
      [isText, isPhonetic] = [false, isPhonetic && name !== "rPh"];
      if (name === "si") strings.push(unescaped(runs.take()));
    },
  });
  return strings;
}

function valueOf(type: string | undefined, stored: string | undefined, strings: readonly string[]): CellValue {
  if (!stored) return "";
  if (type === "s") return strings[Number(stored)] ?? "";
  if (type === "b") return stored === "1" || stored === "true";
  return (type ?? "n") === "n" && Number.isFinite(Number(stored)) ? Number(stored) : unescaped(stored);
}

const excelRows = 1_048_576;

/** Hands over each cell that holds anything, with the index of its style. Gives the merged areas. */
export function eachCell(
  part: ZipEntry,
  strings: readonly string[],
  onCell: (position: Position, content: CellContent, style: number) => void,
): Area[] {
  const shared = new Map<string, { formula: string; at: Position }>();
  const merged: Area[] = [];
  let at: Position = { row: -1, column: -1 };
  let cell: { type?: string; style?: string; v?: string; t?: string; f?: string; sharedId?: string } = {};
  let collecting: "v" | "t" | "f" | undefined;
  let isPhonetic = false;
  const runs = new Runs();
  parsePart(part, {
    open(name, attributes) {
      const { r, t, s, si, ref = "" } = attributes;
      runs.open(name, attributes);
      collecting = name === "v" || name === "f" || (name === "t" && !isPhonetic) ? name : undefined;
      if (name === "row") at = { row: r ? Number(r) - 1 : at.row + 1, column: -1 };
      else if (name === "c")
        [at, cell] = [r ? positionOf(r) : { row: at.row, column: at.column + 1 }, { type: t, style: s }];
      else if (name === "f") cell.sharedId = si;
      else if (name === "rPh") isPhonetic = true;
      else if (name === "mergeCell" && ref.includes(":"))
        merged.push(areaBetween(...(ref.split(":").map(positionOf) as [Position, Position])));
      if (collecting) cell[collecting] ??= "";
    },
    text: (text) => void (collecting === "t" ? runs.add(text) : collecting && (cell[collecting] += text)),
    close(name) {
      collecting = undefined;
      if (name === "rPh") isPhonetic = false;
      if (name !== "c") return;
      if (cell.t !== undefined) cell.t = runs.take();
      // Some writers store an inline text both ways.
      const stored = cell.type === "inlineStr" ? (cell.t ?? cell.v) : (cell.v ?? cell.t);
      if ((stored ?? cell.f) === undefined) return;
      if (!(at.row >= 0 && at.row < excelRows)) throw new Error(`row ${at.row + 1}`);
      if (at.column >= limits.columns) return;
      const [value, style] = [valueOf(cell.type, stored, strings), Number(cell.style ?? 0)];
      if (cell.f === undefined) return onCell(at, { value }, style);
      if (cell.f && cell.sharedId) shared.set(cell.sharedId, { formula: cell.f, at });
      const first = cell.f ? undefined : shared.get(cell.sharedId ?? "");
      const formula = `=${withFunctionNames(first ? moved(first.formula, first.at, at) : cell.f)}`;
      onCell(at, { value, formula, isUncalculated: !stored && cell.type !== "str" }, style);
    },
  });
  return merged;
}
