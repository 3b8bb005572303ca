import { type Case, confirmedInputs } from "../../engine/case";
import type { Input } from "../../engine/report";
import type { Text } from "../../formula/language";
import { isSoilKey } from "../../method/ground/at-pipe";
import { cpt_file } from "../../method/project";
import { isFromProfile } from "../../site/route";
import type { Subject } from "../subject";

/** Filling in the soil from a cone test marks each value, and the mark lapses when that is changed. */
export const fromConeTest = (whole: Case): Input[] =>
  whole.input[cpt_file.key] === undefined
    ? []
    : confirmedInputs(whole).filter(({ quantity }) => isSoilKey(quantity.key));

export function originOf(input: Input, { input: whole, calculation }: Subject): Text {
  const { quantity, definition, needs } = input;
  const typed = whole.input[quantity.key];
  if (calculation.assumed.includes(input)) return ["aangenomen, niet bevestigd", "assumed, not confirmed"];
  if (fromConeTest(whole).includes(input)) return ["bij de sondering", "with the cone test"];
  if (confirmedInputs(whole).includes(input)) return ["overgenomen, en bevestigd", "borrowed, and confirmed"];
  if (typed !== undefined && typed === whole.site?.proposed[quantity.key])
    return ["voorgesteld bij het afzoeken", "proposed by the scan"];
  if (isFromProfile(whole, calculation.values, quantity.key)) return ["volgens het profiel", "as the profile has it"];
  if (typed !== undefined) return ["ingevuld", "typed"];
  const { origin } = definition;
  if (origin && whole.input[origin.key] !== undefined)
    return [`volgt uit ${origin.name[0]}`, `follows from ${origin.name[1]}`];
  const isConstant = input.fallback?.tree.kind === "constant" || needs.length === 0 || origin;
  return isConstant ? ["standaardwaarde", "default"] : ["standaard, uit andere invoer", "default, from other inputs"];
}
