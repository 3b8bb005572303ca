import { distance } from "fastest-levenshtein";
import type { Text } from "../formula/language";
import { type Fault, quoted } from "../method/fault";
import type { Quantity } from "../method/quantity";
import { unitsFor, unitShift } from "./units";

const longestKey = 120;

/** What people call an input, by its key. */
const everyday: Readonly<Record<string, readonly string[]>> = {
  De: ["diameter", "buitendiameter", "middellijn", "du", "od", "outerdiameter"],
  Di: ["binnendiameter", "innerdiameter"],
  dn: ["wand", "wall"],
  pd: ["druk", "werkdruk", "pressure"],
  p_test: ["proefdruk", "testdruk"],
  p_surge: ["waterslag"],
  H: ["gronddekking"],
  gws: ["grondwater", "grondwaterstand", "grondwaterdiepte", "groundwater"],
  traffic: ["verkeer"],
  flood_defence: ["dijk", "dike", "waterkering"],
  name: ["leiding", "streng", "pipe"],
};

/** Words that could mean more than one thing, with the inputs to suggest for them. */
const vague: Readonly<Record<string, readonly string[]>> = {
  diameter: ["Di"],
  diepte: ["H"],
  depth: ["H"],
  zetting: ["fz"],
  temperatuur: ["dT"],
};

/** The fault for a key that does not exist, with the nearest one that does. */
export function unknownKey(key: string, known: readonly string[]): Fault {
  const typed = key.slice(0, longestKey).toLowerCase();
  // Two swapped letters count as two edits, so of two equally near keys the one of the same length wins.
  const distances = known.map(
    (each) => distance(typed, each.toLowerCase()) + Math.abs(each.length - typed.length) / longestKey,
  );
  const meant = Object.hasOwn(vague, typed) ? vague[typed]?.find((each) => known.includes(each)) : undefined;
  const nearest = meant ?? known[distances.indexOf(Math.min(...distances))] ?? "";
  const text: Text = [
    `onbekende sleutel ${quoted(key)}; bedoelt u "${nearest}"?`,
    `unknown key ${quoted(key)}; did you mean "${nearest}"?`,
  ];
  return { text, key };
}

/** An input as a header or a key names it. */
export interface Named {
  readonly quantity: Quantity;
  /** The power of ten that takes the header's unit to the input's own. */
  readonly shift: number;
  /** The unit is not one that can be converted. */
  readonly fault?: Fault;
}

export function inUnit(quantity: Quantity, unit: string): Named {
  const shift = unitShift(unit, quantity.unit);
  if (shift !== undefined) return { quantity, shift };
  const [given, known] = [quoted(unit.trim()), unitsFor(quantity.unit).join(", ")];
  const { key } = quantity;
  return {
    quantity,
    shift: 0,
    fault: {
      key,
      text: [
        `${key}: de eenheid ${given} kan niet; toegestaan: ${known}`,
        `${key}: the unit ${given} is not possible; allowed: ${known}`,
      ],
    },
  };
}

const loose = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\p{M}\s_,'’-]/gu, "")
    .toLowerCase();
/** A symbol keeps its case, since h and H differ. It loses its underscore when it is copied from a sheet. */
const asSymbol = (text: string): string => text.replace(/[\s_,]/g, "");

/** Finds inputs by key, label, symbol or everyday word, in that order. A spelling that fits two inputs finds neither. */
export class Names {
  private readonly indexes: [spell: (text: string) => string, found: Map<string, Quantity | null>][];

  constructor(private readonly quantities: readonly Quantity[]) {
    const index = (
      spell: (text: string) => string,
      texts: (quantity: Quantity) => readonly string[],
    ): (typeof this.indexes)[number] => {
      const found = new Map<string, Quantity | null>();
      for (const quantity of quantities) {
        for (const text of new Set(texts(quantity).map(spell)))
          if (text) found.set(text, found.has(text) ? null : quantity);
      }
      return [spell, found];
    };
    this.indexes = [
      index(String, ({ key }) => [key]),
      index(loose, ({ key }) => [key]),
      index(loose, ({ label }) => label),
      index(loose, ({ label }) => label.map((text) => text.replace(/,.*/, ""))),
      index(asSymbol, ({ symbol }) => [symbol]),
      index(loose, ({ key }) => everyday[key] ?? []),
    ];
  }

  private bare(text: string): Quantity | undefined {
    for (const [spell, found] of this.indexes) {
      const quantity = found.get(spell(text));
      if (quantity) return quantity;
    }
    return undefined;
  }

  /** Also reads "pd [bar]", "dekking (m)", "dekking in m" and "dekking (H)". */
  find(header: string): Named | undefined {
    const text = header.trim();
    const whole = text.length <= longestKey ? this.bare(text) : null;
    if (whole !== undefined) return whole ? { quantity: whole, shift: 0 } : undefined;
    const [, name, suffix = ""] = /^(.+?)\s*[[(]([^[\]()]*)[\])]$/s.exec(text) ?? /^(.+) in (\S+)$/s.exec(text) ?? [];
    const named = name === undefined ? undefined : this.find(name);
    if (!named) return undefined;
    const isNoUnit =
      named.quantity.kind !== "number" ||
      (suffix.trim() === named.quantity.key && unitShift(suffix, named.quantity.unit) === undefined);
    return isNoUnit ? named : inUnit(named.quantity, suffix);
  }

  unknown(header: string): Fault {
    return unknownKey(
      header,
      this.quantities.flatMap(({ key, label }) => [key, ...label]),
    );
  }
}
