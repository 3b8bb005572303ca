import type { Layer } from "../method/ground/layers";

export const soilColours: Readonly<Record<string, string>> = {
  grind: "#D98E32",
  zand: "#F2D65C",
  leem: "#A9B97A",
  klei: "#4F9A5B",
  veen: "#8A5A3C",
};

export const colourOf = ({ type }: Layer): string => soilColours[type?.name.split(" ")[0] ?? ""] ?? "#E6E6E6";
