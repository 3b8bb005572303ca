import * as pipe from "../../method/pipe/inputs";
import { soilWeightRules, soilDoesNotFloat } from "../../method/pipe/soil";
import { between } from "../../method/quantity";
import type { Rule } from "../../method/step";
import * as flotation from "../../method/trench/flotation";
import * as trench from "../../method/trench/inputs";
import { E1 } from "../../method/trench/soil-load";
import { requiredCover, groundwater } from "../common/cover";
import { input, type InputGroup, withDefault } from "../../engine/definition";
import { floodDefenceGroup, isGas } from "../common/flood-defence";
import {
  generalGroup,
  materialGroup,
  mediumGroup,
  pipeRules,
  pipeWeight,
  sizeInputs,
  soilWeightInputs,
  trafficInputs,
} from "../common/pipe";
import { soilTypeInput, fromSoilTable, cohesionInput, soilMatchesType } from "../common/soil";

/** The bearing capacity of sand weighs the soil down to the pipe's axis. */
const deepest = "(soil == 'zand' ? Z : H)";

export const defaultLength = 40000;

export const calculatesBedding = "!given(kv_mean_typed)";
export const usesModulus = `(!given(E1_typed) || ${calculatesBedding})`;

export const groups: InputGroup[] = [
  generalGroup(input(pipe.S)),
  materialGroup({
    ...pipeWeight,
    quantity: flotation.pipeWeight,
    default: "given(material) && given(gamma_pipe(material)) ? gamma_pipe(material) : 0",
    hint: ["leeg: uit het materiaal, anders 0", "blank: from the material, else 0"],
  }),
  {
    title: ["Leiding", "Pipe"],
    inputs: [
      ...sizeInputs,
      input(trench.R_bend, { required: false, hint: ["leeg: geen bocht", "blank: no bend"] }),
      input(trench.t_bend, {
        default: "dn",
        applies: "given(R_bend)",
        hint: ["leeg: gelijk aan de wand", "blank: equal to the wall"],
      }),
    ],
  },
  mediumGroup,
  {
    title: ["Aanleg", "Installation"],
    inputs: [
      input(pipe.cover),
      requiredCover,
      input(pipe.alpha),
      input(pipe.beta),
      withDefault(pipe.side_support, "nee"),
      withDefault(pipe.gamma_side, 120, "side_support == 'ja'"),
      withDefault(trench.L, defaultLength),
      input(trench.fv),
      input(trench.fz),
      input(trench.mu),
      withDefault(trench.fm, 0.3),
      withDefault(trench.with_sigma_pl, "ja"),
      withDefault(trench.ballast, 0, "given(gws)"),
      withDefault(trench.stays_full, "nee", "given(gws) && medium == 'vloeistof'"),
    ],
  },
  {
    title: ["Grond", "Soil"],
    inputs: [
      soilTypeInput,
      fromSoilTable(input(pipe.soil)),
      groundwater({ required: "given(gws_low_typed)" }),
      input(pipe.gws_low, {
        default: "gws",
        applies: "given(gws)",
        hint: ["leeg: gelijk aan de hoogste", "blank: equal to the highest"],
      }),
      ...soilWeightInputs(deepest, "gws_low").map(fromSoilTable),
      withDefault(pipe.gamma_f, 1.1),
      fromSoilTable(input(pipe.phi)),
      cohesionInput("soil == 'zand'"),
      fromSoilTable(input(pipe.cu, { applies: pipe.isCohesive })),
      fromSoilTable(input(pipe.E100, { applies: usesModulus })),
      input(
        { ...E1.result, range: between(0.05, 500) },
        { overridesResult: true, required: false, hint: ["leeg: volgt uit E100", "blank: follows from E100"] },
      ),
      input(trench.kv_min, {
        default: `${calculatesBedding} ? kv_mean : none`,
        hint: [
          "leeg: gelijk aan de gemiddelde, als die is berekend",
          "blank: equal to the mean, where that is calculated",
        ],
      }),
      input(pipe.kv_mean, {
        default: "kv_default",
        hint: ["leeg: berekend in hoofdstuk 10", "blank: calculated in section 10"],
      }),
    ],
  },
  { title: ["Verkeer", "Traffic"], inputs: trafficInputs() },
  floodDefenceGroup(withDefault(trench.flood_defence, "ja"), isGas),
];

export const rules: Rule[] = [
  ...pipeRules,
  ...soilWeightRules(deepest, "gws_low"),
  soilDoesNotFloat("qn_high"),
  soilMatchesType,
  {
    blames: pipe.gws_low,
    violated: "given(gws) && gws_low < gws",
    message: [
      "{gws_low} m moet ten minste zo diep liggen als de hoogste stand, {gws} m",
      "{gws_low} m must be at least as deep as the highest level, {gws} m",
    ],
  },
  {
    blames: pipe.kv_mean,
    violated: `dn < De / 2 && kv_mean > ${pipe.kv_mean.range.max}`,
    message: [
      `de berekende {round(kv_mean, 2)} N/mm³ ligt boven de toegestane ${pipe.kv_mean.range.max}; vul een waarde in`,
      `the calculated {round(kv_mean, 2)} N/mm³ is above the allowed ${pipe.kv_mean.range.max}; type a value`,
    ],
  },
  trench.bendIsWiderThanPipe,
  {
    blames: trench.t_bend,
    violated: "given(R_bend) && t_bend < dn",
    message: [
      "{t_bend} mm moet ten minste dn = {dn} mm zijn; reken een dunnere bocht met haar wand als dn",
      "{t_bend} mm must be at least dn = {dn} mm; for a thinner bend, calculate with its wall as dn",
    ],
  },
  {
    blames: trench.t_bend,
    violated: "given(R_bend) && t_bend > dn && t_bend >= De / 2",
    message: [
      "{t_bend} mm moet kleiner zijn dan De/2 = {De / 2} mm",
      "{t_bend} mm must be less than De/2 = {De / 2} mm",
    ],
  },
  {
    blames: trench.kv_min,
    violated: "kv_min > kv_mean",
    message: [
      "{kv_min} N/mm³ mag niet groter zijn dan de gemiddelde, {kv_mean} N/mm³",
      "{kv_min} N/mm³ may not exceed the mean, {kv_mean} N/mm³",
    ],
  },
  {
    blames: trench.L,
    violated: "dn < De / 2 && lambdaL < 3",
    message: [
      "{L} mm geeft λL = {lambdaL}; de methode vraagt een λL van 3 of meer",
      "{L} mm gives λL = {lambdaL}; the method needs a λL of 3 or more",
    ],
  },
];
