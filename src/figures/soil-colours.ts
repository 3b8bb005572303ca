import { type Language, say } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import type { Layer } from "../method/ground/layers";
import { soil_type } from "../method/ground/soil-table";

export const soilColours: Readonly<Record<string, string>> = {
  grind: "#D98E32",
  zand: "#F2D65C",
  leem: "#A9B97A",
  klei: "#4F9A5B",
  veen: "#8A5A3C",
};

export const colourOf = ({ type }: Layer): string => soilColours[type?.name.split(" ")[0] ?? ""] ?? "#E6E6E6";

/** What a colour stands for, such as "zand". */
export const kindOf = ({ type }: Layer, language: Language): string =>
  type
    ? (optionLabel(soil_type, type.name, language).split(" ")[0] as string)
    : say(["niet gemeten", "not measured"], language);
