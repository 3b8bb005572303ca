import { soil_type, soilValues } from "../../method/ground/soil-table";
import * as pipe from "../../method/pipe/inputs";
import type { Rule } from "../../method/step";
import { input, type InputDefinition } from "../../engine/definition";

// The soil inputs that a type from the soil table fills in.

const origin = { key: soil_type.key, name: ["de grondtabel", "the soil table"] } as const;

export const soilTypeInput = input(soil_type, { required: false });

export const fromSoilTable = (definition: InputDefinition): InputDefinition => ({
  ...definition,
  default: soilValues[definition.quantity.key as keyof typeof soilValues],
  origin,
  hint: ["leeg: volgt uit de grondtabel", "blank: follows from the soil table"],
});

export const cohesionInput = (applies?: string): InputDefinition =>
  input(pipe.c, {
    applies,
    default: "given(soil_type) ? c(soil_type) : 0",
    origin,
    hint: ["leeg: uit de grondtabel, anders 0", "blank: from the soil table, else 0"],
  });

export const soilMatchesType: Rule = {
  blames: pipe.soil,
  violated: "given(soil_type) && soil != soil(soil_type)",
  message: [
    "{soil} past niet bij {soil_type} uit de grondtabel; wis een van beide",
    "{soil} does not match {soil_type} from the soil table; clear one of the two",
  ],
};

export const soilTableCalls = Object.values(soilValues);
