import type { Entries } from "../engine/case";
import { formatNumber, inBoth, say, type Text } from "../formula/language";
import { Unreadable } from "../method/fault";
import { material, peDiameters, SDR } from "../method/pipe/catalogue";
import { De, dn } from "../method/pipe/inputs";
import { accepts, nameOf, type Quantity } from "../method/quantity";
import { type Read, readNamed } from "./named-value";
import type { DecimalSign } from "./number";

// A pipe as its owner writes it in one cell: "PE100 SDR17", "Ø200 x 11,9", "HDPE 160 PE80 PN10".

const numeral = String.raw`(\d+(?:[.,]\d+)?)`;
const parts: [pattern: RegExp, ...Quantity[]][] = [
  [/(?<![a-z])(?:HD)?(PE(?:[ -]?(?:80|100(?:[ -]?RC)?)|\d\d))(?!\d)/i, material],
  [new RegExp(String.raw`SDR[ -]?${numeral}`, "i"), SDR],
  [new RegExp(String.raw`[Øø⌀]?\s*${numeral}\s*(?:mm)?\s*[x×*]\s*${numeral}\s*(?:mm)?`, "i"), De, dn],
  [new RegExp(String.raw`[Øø⌀]?\s*${numeral}\s*(?:mm)?`, "i"), De],
];
const pressureClass = new RegExp(String.raw`PN\s?${numeral}`, "i");
const anyPolyethylene = /(?<![a-z])(?:[HLMZ]D?)?PE(?![a-z])|PE-?HD/i;

const noGrade: Text = ["noemt geen soort PE, zoals PE80 of PE100", "names no grade of PE, such as PE80 or PE100"];
const onlyPressureClass: Text = [
  "is een drukklasse, en noemt geen soort PE en geen wand",
  "is a pressure class, and names no grade of PE and no wall",
];
const nominalSize: Text = [
  "is een nominale maat, en geen buitenmaat",
  "is a nominal size, and not an outside diameter",
];

interface Described {
  readonly values: Map<Quantity, Read>;
  /** What it says in passing, which needs another cell to give the material, or the wall. */
  readonly lacks: { readonly grade?: string; readonly wall?: string };
}

/** Nothing where any of the text is not understood. */
function described(text: string, sign?: DecimalSign): Described | undefined {
  const values = new Map<Quantity, Read>();
  let rest = text;
  function taken(pattern: RegExp): string[] {
    const found = pattern.exec(rest) ?? [];
    rest = rest.replace(pattern, ";");
    return found;
  }
  const [wall] = taken(pressureClass);
  for (const [pattern, ...quantities] of parts) {
    if (quantities.some((quantity) => values.has(quantity))) continue;
    const [, ...found] = taken(pattern);
    found.forEach((raw, index) => {
      const quantity = quantities[index] as Quantity;
      values.set(
        quantity,
        readNamed({ quantity, shift: 0 }, quantity === material ? raw.replace(/[ -]/g, "") : raw, sign),
      );
    });
  }
  const [grade] = taken(anyPolyethylene);
  return /^[\s;,/()-]*$/.test(rest) ? { values, lacks: { grade, wall } } : undefined;
}

/** In a name a lone number may be anything, so a diameter needs a sign, a unit or a material before it. */
const partsOfName: typeof parts = [
  ...parts.slice(1, -1),
  [/(?:[Øø⌀]|\bDN|\b(?:HD)?PE(?:[ -]?(?:80|100)(?:[ -]?RC)?[ -]| )(?!80\b|100\b))\s*(\d{2,4})(?!\d)/i, De],
  [/\b(\d{2,4})\s*mm\b/i, De],
  // Another number after "PE-" is likelier a pipe's own.
  [new RegExp(String.raw`\b(?:HD)?PE-(${peDiameters.join("|")})\b`, "i"), De],
  ...parts.slice(0, 1),
];
const otherMaterial = /\b(pvc|gvk|grp|staal|steel|beton|concrete|gietijzer|gres)(?![a-z])/i;

/** What a name such as "Streng 3 PE100 SDR17" says of its pipe. */
export function pipeInName(name: string): [Quantity, Read][] {
  const said = partsOfName.flatMap(([pattern, ...quantities]) => {
    const [, ...found] = pattern.exec(name) ?? [];
    const pairs = found.map((raw, index) => {
      const quantity = quantities[index] as Quantity;
      return [quantity, readNamed({ quantity, shift: 0 }, raw.replace(/[ -]/g, ""))] as [Quantity, Read];
    });
    // A grade or a class that we lack is another pipe all the same.
    return pairs.every(([quantity, value]) => quantity.options || accepts(quantity, value as number)) ? pairs : [];
  });
  const [other] = otherMaterial.exec(name) ?? [];
  if (other) said.push([material, other]);
  return said.filter(([quantity], index) => said.findIndex(([each]) => each === quantity) === index);
}

const contradicts = (quantity: Quantity, other: Read): Text =>
  inBoth((language) => {
    const value = typeof other === "number" ? formatNumber(other, language) : String(other);
    return `${say(["spreekt een andere cel tegen, met", "contradicts another cell, with"], language)} ${nameOf(quantity, language)} ${value}`;
  });

/** The entries with each such cell spread over the inputs that it names.  */
export function withPipeWords(entries: Entries, sign?: DecimalSign): Entries {
  const spread = { ...entries };
  const cells = [material, De, SDR].flatMap((own) => {
    const cell = entries[own.key];
    if (!(cell instanceof Unreadable) || cell.raw.length > 100) return [];
    if (own === De && /^DN\s?\d+$/i.test(cell.raw)) spread[own.key] = new Unreadable(cell.raw, nominalSize);
    const found = described(cell.raw, sign);
    const isMore = found && (found.values.size > 1 || found.lacks.grade || found.lacks.wall || own === material);
    return isMore ? [{ own, cell, ...found }] : [];
  });
  for (const { own } of cells) spread[own.key] = undefined;
  for (const { own, cell, values } of cells) {
    for (const [quantity, value] of values) {
      const other = spread[quantity.key];
      if (other === undefined) spread[quantity.key] = value;
      else if (other !== value) spread[own.key] = new Unreadable(cell.raw, contradicts(quantity, other));
    }
  }
  // Left blank, these would take the pipe of the shared values.
  for (const { own, cell, lacks } of cells) {
    const hasWall = (spread[SDR.key] ?? spread[dn.key]) !== undefined;
    if (lacks.grade) spread[material.key] ??= new Unreadable(lacks.grade, noGrade);
    if (lacks.wall && own === material) spread[material.key] ??= new Unreadable(lacks.wall, onlyPressureClass);
    if (lacks.wall && !hasWall) spread[SDR.key] = new Unreadable(lacks.wall, onlyPressureClass);
    if (own !== SDR || !hasWall) spread[own.key] ??= cell;
  }
  return spread;
}
