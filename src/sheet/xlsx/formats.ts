import { isKnownUnit, shifted } from "../../input/units";
import { Measured } from "../../input/value";
import type { ZipEntry } from "../../input/zip";
import { Unreadable } from "../../method/fault";
import { parsePart } from "./package";

/** Gives a stored number as its cell shows it, where the format makes that something else. */
export type Showing = (stored: number) => Measured | Unreadable;

const asPercent: Showing = (stored) => new Measured(shifted(stored, 2), "%");

const [dayOf1970, dayLength] = [25_569, 86_400_000];

const asDate: Showing = (stored) =>
  new Unreadable(new Date((stored - dayOf1970) * dayLength).toJSON()?.slice(0, 10) ?? String(stored), [
    "is opgemaakt als datum of tijd",
    "is formatted as a date or a time",
  ]);

const asThousands: Showing = (stored) =>
  new Unreadable(`${stored} / 1000`, ["wordt in duizendtallen getoond", "is shown in thousands"]);

const withOwnMinus: Showing = (stored) =>
  new Unreadable(`(-) ${stored}`, [
    "wordt door de celopmaak met een minteken getoond; zet het teken in het getal zelf",
    "is shown with a minus sign by the cell's format; put the sign in the number itself",
  ]);

export function showingOf(code: string): Showing | undefined {
  const literal = /"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]/gi;
  const [section = ""] = /^(?:"[^"]*"|\\.|[^;])*/.exec(code) ?? [];
  const bare = section.replace(literal, "").replace(/general/i, "0");
  if (bare.includes("%")) return asPercent;
  if (/[dmyhs]/i.test(bare)) return asDate;
  if (/[0#],+(?![0#,])/.test(bare)) return asThousands;
  const words = [...section.matchAll(literal)].map(([, quoted, escaped]) => quoted ?? escaped ?? "").join("");
  if (/^[^0#?]*[-−–]/.test(section.replace(/\[[^\]]*\]|[_*]./g, "")) && /[0#?]/.test(bare)) return withOwnMinus;
  return isKnownUnit(words) ? (stored): Measured => new Measured(stored, words.trim()) : undefined;
}

/** The formats that a file need not define, by ECMA-376 part 1, 18.8.30. */
const builtIn = (id: number): Showing | undefined =>
  id === 9 || id === 10 ? asPercent : (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? asDate : undefined;

export interface CellStyle {
  readonly showing?: Showing;
  readonly isStruck: boolean;
}

/** Of an element such as `<strike/>`, by its `val`. */
export const isOn = (val: string | undefined): boolean => val !== "0" && val !== "false";

/** By the index of a cell's style. */
export function stylesIn(part?: ZipEntry): CellStyle[] {
  const codes = new Map<string, string>();
  const struckFonts: boolean[] = [];
  const styles: CellStyle[] = [];
  let list = "";
  if (!part) return styles;
  parsePart(part, {
    open(name, { numFmtId = "0", formatCode = "", fontId = "0", val }) {
      if (["numFmts", "fonts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) list = name;
      else if (name === "numFmt" && list === "numFmts") codes.set(numFmtId, formatCode);
      else if (name === "font" && list === "fonts") struckFonts.push(false);
      else if (name === "strike" && list === "fonts") struckFonts[struckFonts.length - 1] = isOn(val);
      else if (name === "xf" && list === "cellXfs")
        styles.push({
          showing: codes.has(numFmtId) ? showingOf(codes.get(numFmtId) as string) : builtIn(Number(numFmtId)),
          isStruck: struckFonts[Number(fontId)] === true,
        });
    },
  });
  return styles;
}
