import type { Text } from "../../formula/language";
import { type Fault, quoted } from "../../method/fault";
import type { Names } from "../keys";
import { isSharedLabel } from "../list-markers";
import { isNumeral } from "../number";
import { isKnownUnit } from "../units";
import { isLeftOut } from "../value";
import type { Column } from "./columns";
import { atCell, type Grid } from "./grid";

// The upper level of a header. It mostly groups the columns, and so is not read.

/** By an input's key, the captions under which its usual name means another quantity. */
const qualifiers: Readonly<Record<string, RegExp>> = {
  De: /\b(boorgat|ruimer|reamer|inwendig|binnen|inner|inside|nomina)/i,
  Di: /\b(uitwendig|buiten|outer|outside|nomina)/i,
  dn: /bocht|\bbend|bekleding|coating/i,
  H: /eis(en)?\b|vereist|\bmin(im|\b)|requir|vergunning|permit/i,
  pd: /stoot|slag|surge|hammer|proe[fv]|\btest|vacu|onderdruk/i,
  gws: /laag(ste)?\b|\bglg|\blow/i,
  length: /horizont|projecti/i,
};

const textOf = (cell: unknown): string => (isLeftOut(cell) || isNumeral(cell) ? "" : String(cell).trim());

/** The caption over each column. One holds up to the next, since text files merge nothing. A title is none. */
function captionsOver(grid: Grid, row: number, columns: readonly Column[], names: Names): string[] {
  const above = Array.from(columns, (_, column) => textOf(grid[row - 1]?.[column]));
  if (above.some(isSharedLabel) || above.every((text) => !text || text === above[0])) return [];
  let caption = "";
  return above.map((text, column) => {
    const [named, lower] = [columns[column], textOf(grid[row]?.[column])];
    const isOwnName = typeof named === "object" && names.find(text)?.quantity === named.quantity;
    if (text) caption = isOwnName || !lower || text === lower || isKnownUnit(text.replace(/[[\]()]/g, "")) ? "" : text;
    return typeof named === "object" ? caption : "";
  });
}

/** Names the captions that are passed over. One that changes what its column means is a fault. */
export function passOverCaptions(
  grid: Grid,
  row: number,
  columns: readonly Column[],
  names: Names,
  faults: Fault[],
): Text[] {
  const captions = captionsOver(grid, row, columns, names);
  columns.forEach((named, column) => {
    const caption = captions[column] ?? "";
    if (typeof named !== "object" || !qualifiers[named.quantity.key]?.test(caption)) return;
    const [{ label, key }, lower] = [named.quantity, quoted(textOf(grid[row]?.[column]))];
    const text: Text = [
      `${lower} is ${label[0]} (${key}), maar ${quoted(caption)} erboven wijst op iets anders; schrijf de hele naam in de onderste kop, en haal de bovenste weg`,
      `${lower} is the ${label[1]} (${key}), but ${quoted(caption)} above it points to something else; write the whole name in the lower header, and remove the upper one`,
    ];
    faults.push(atCell({ text }, row, column));
  });
  const unread = [...new Set(captions.filter(Boolean).map(quoted))].join(", ");
  const note: Text = [
    `Alleen de onderste kop zegt wat een kolom is. Niet gelezen: ${unread}.`,
    `Only the lower header says what a column is. Not read: ${unread}.`,
  ];
  return unread ? [note] : [];
}
