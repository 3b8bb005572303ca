import { inBoth, say, type Text } from "../formula/language";
import { type Fault, faultOn, quoted } from "../method/fault";
import type { Quantity } from "../method/quantity";
import { cautions, everyday, noInputs, vague, type Words } from "./everyday-words";
import { isKnownUnit, isLevelUnit, unitsFor, unitShift, wrongDatum } from "./units";
import { didYouMean, likelyMeant, longestKey, unknownKeyWith } from "./unknown-key";

/** An input as a header or a key names it. */
export interface Named {
  readonly quantity: Quantity;
  /** The power of ten that takes the header's unit to the input's own. */
  readonly shift: number;
  /** As the header gives it. */
  readonly unit?: string;
  /** The unit is not one that can be converted. */
  readonly fault?: Fault;
}

const datumProblems: Record<string, Text> = {
  level: [
    "is een hoogte in NAP, maar hier hoort een diepte of een afstand",
    "is a level in NAP, but a depth or a distance is meant here",
  ],
  depth: [
    "is een diepte onder het maaiveld, maar hier hoort een hoogte in NAP",
    "is a depth below the ground, but a level in NAP is meant here",
  ],
};

/** What is wrong where a level stands for a depth, or a depth for a level. */
export const datumProblem = (quantity: Quantity, unit: string): Text | undefined =>
  datumProblems[wrongDatum(unit, quantity.unit) ?? ""];

export function inUnit(quantity: Quantity, unit: string): Named {
  const shift = unitShift(unit, quantity.unit);
  if (shift !== undefined) return { quantity, shift, unit };
  const problem = datumProblem(quantity, unit) ?? ["kan niet", "is not possible"];
  const [given, known] = [quoted(unit.trim()), unitsFor(quantity.unit).join(", ")];
  const text: Text = [
    `de eenheid ${given} ${problem[0]}; toegestaan: ${known}`,
    `the unit ${given} ${problem[1]}; allowed: ${known}`,
  ];
  return { quantity, shift: 0, unit, fault: faultOn(quantity, (language) => say(text, language)) };
}

/** Splits "pd [bar]", "dekking (m)", "dekking in m" and "hoogte_cm" at the last such suffix. */
export function nameAndSuffix(text: string): [name: string, suffix: string] | undefined {
  const [, name, suffix] =
    /^(.+?)\s*\[([^[\]]*)\]$/s.exec(text) ??
    /^(.+?)\s*[[(]([^[\]()]*)[\])]$/s.exec(text) ??
    /^(.+) in (\S+)$/s.exec(text) ??
    [];
  if (name !== undefined && suffix !== undefined) return [name, suffix];
  const cut = [...text.matchAll(/ in |[ _]/g)].find(({ 0: gap, index }) => isKnownUnit(text.slice(index + gap.length)));
  return cut && [text.slice(0, cut.index), text.slice(cut.index + cut[0].length)];
}

export const loose = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\p{M}\s_,'’-]/gu, "")
    .toLowerCase();
/** A symbol keeps its case, since h and H differ. It loses its underscore when it is copied from a sheet. */
const asSymbol = (text: string): string => text.replace(/[\s_,]/g, "");
const upToComma = (label: string): string => label.replace(/,.*/, "");

interface NameOptions {
  /** Those that a refusal gives as examples, where all would be too many. */
  readonly usual?: readonly Quantity[];
  /** Words that name an input in this kind of table only. */
  readonly words?: Words;
}

/** Finds inputs by key, label, symbol or everyday word, in that order. A spelling that fits two inputs finds neither. */
export class Names {
  private readonly indexes: [spell: (text: string) => string, found: Map<string, Quantity | null>][];

  constructor(
    private readonly quantities: readonly Quantity[],
    private readonly options: NameOptions = {},
  ) {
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
      index(loose, ({ label }) => label.map(upToComma)),
      index(asSymbol, ({ symbol }) => [symbol]),
      index(loose, (quantity) => this.wordsFor(quantity)),
    ];
  }

  private wordsFor({ key }: Quantity): string[] {
    return [...(everyday[key] ?? []), ...(this.options.words?.[key] ?? [])];
  }

  private bare(text: string): Quantity | undefined {
    for (const [spell, found] of this.indexes) {
      const quantity = found.get(spell(text)) ?? found.get(spell(text.replace(/^(de|het|the) (?=\w{4})/i, "")));
      if (quantity) return quantity;
    }
    return undefined;
  }

  /** Also with a unit after it, or with the key, as in "dekking (H)". */
  find(header: string): Named | undefined {
    const text = header.trim();
    const whole = text.length <= longestKey ? this.bare(text) : null;
    if (whole !== undefined) return whole ? { quantity: whole, shift: 0 } : undefined;
    const [name, suffix = ""] = nameAndSuffix(text) ?? [];
    const named = name === undefined ? undefined : this.find(name);
    if (!named) return undefined;
    const { quantity } = named;
    if (quantity.kind !== "number" || named.fault) return named;
    if (suffix.trim() === quantity.key && unitShift(suffix, quantity.unit) === undefined) return named;
    // In "hoogte [cm] NAP" the last adds the datum, and not another unit.
    const isLevel = quantity.key === "gws" && isLevelUnit(suffix);
    const converted = inUnit((isLevel && this.bare("water_level")) || quantity, suffix);
    return !converted.fault && converted.shift === 0 && named.unit !== undefined ? named : converted;
  }

  /** The input that an unknown header is likely a slip for. */
  meantBy(header: string): Quantity | undefined {
    const typed = loose(nameAndSuffix(header.trim())?.[0] ?? header);
    const keys = Object.hasOwn(vague, typed) ? vague[typed] : undefined;
    if (keys) return this.quantities.find(({ key }) => keys.includes(key));
    const spellings = this.quantities.map((each) => [each.key, ...each.label, ...this.wordsFor(each)].map(loose));
    const meant = likelyMeant(typed, spellings.flat());
    return this.quantities.find((_, index) => meant !== undefined && spellings[index]?.includes(meant));
  }

  unknown(header: string): Fault {
    const [meant, word] = [this.meantBy(header), loose(header)];
    return unknownKeyWith(header, (language) => {
      if (Object.hasOwn(noInputs, word)) return `; ${say(noInputs[word] as Text, language)}`;
      if (!meant) return "";
      const name = loose(nameAndSuffix(header.trim())?.[0] ?? header);
      const caution = Object.hasOwn(cautions, name) ? ` ${say(cautions[name] as Text, language)}` : "";
      return didYouMean(`"${say(meant.label, language)}" (${meant.key})`, language) + caution;
    });
  }

  /** A sentence with headers that work. */
  get working(): Text {
    const { usual = this.quantities } = this.options;
    return inBoth((language) => {
      const headers = usual.map((quantity) => {
        const label = say(quantity.label, language);
        const short = this.bare(upToComma(label)) === quantity ? upToComma(label) : label;
        return quantity.unit ? `${short} [${quantity.unit}]` : short;
      });
      const lead: Text =
        usual === this.quantities
          ? ["Koppen die werken", "Headers that work"]
          : ["Koppen die werken, onder andere", "Headers that work, among others"];
      return `${say(lead, language)}: ${headers.join("; ")}`;
    });
  }
}
