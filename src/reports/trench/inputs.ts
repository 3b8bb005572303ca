import { soil_type, soilValues } from "../../method/ground/soil-table";
import * as pipe from "../../method/pipe/inputs";
import { between } from "../../method/quantity";
import type { Rule } from "../../method/step";
import * as trench from "../../method/trench/inputs";
import { E1 } from "../../method/trench/soil-load";
import { input, type InputDefinition, type InputGroup, withDefault } from "../definition";
import {
  generalGroup,
  materialGroup,
  mediumGroup,
  pipeRules,
  sizeInputs,
  soilWeightInputs,
  trafficInputs,
} from "../pipe";

/** The bearing capacity of sand weighs the soil down to the pipe's axis. */
const deepest = "(soil == 'zand' ? Z : H)";

const fromSoilTable = (definition: InputDefinition): InputDefinition => ({
  ...definition,
  default: soilValues[definition.quantity.key as keyof typeof soilValues],
  hint: ["leeg: volgt uit de grondtabel", "blank: follows from the soil table"],
});

export const groups: InputGroup[] = [
  generalGroup(input(pipe.S)),
  materialGroup(),
  {
    title: ["Leiding", "Pipe"],
    inputs: [
      ...sizeInputs,
      input(trench.R_bend, { required: false, hint: ["leeg: geen bocht", "blank: no bend"] }),
      input(trench.t_bend, {
        default: "dn",
        applies: "given(R_bend)",
        hint: ["leeg: gelijk aan dn", "blank: equal to dn"],
      }),
    ],
  },
  mediumGroup,
  {
    title: ["Aanleg", "Installation"],
    inputs: [
      input(pipe.H),
      input(pipe.alpha),
      input(pipe.beta),
      withDefault(pipe.side_support, "nee"),
      withDefault(pipe.gamma_side, 120, "side_support == 'ja'"),
      withDefault(trench.L, 40000),
      input(trench.fv),
      input(trench.fz),
      input(trench.mu),
      withDefault(trench.fm, 0.3),
      withDefault(trench.with_sigma_pl, "ja"),
    ],
  },
  {
    title: ["Grond", "Soil"],
    inputs: [
      input(soil_type, { required: false }),
      fromSoilTable(input(pipe.soil)),
      input(pipe.gws, { required: false, hint: ["leeg: onder de leiding", "blank: below the pipe"] }),
      ...soilWeightInputs(deepest).map(fromSoilTable),
      withDefault(pipe.gamma_f, 1.1),
      fromSoilTable(input(pipe.phi)),
      input(pipe.c, {
        applies: "soil == 'zand'",
        default: "given(soil_type) ? c(soil_type) : 0",
        hint: ["leeg: uit de grondtabel, anders 0", "blank: from the soil table, else 0"],
      }),
      fromSoilTable(input(pipe.cu, { applies: pipe.isCohesive })),
      fromSoilTable(input(pipe.E100, { applies: "!given(E1_typed)" })),
      input(
        { ...E1.result, range: between(0.05, 500) },
        { overridesResult: true, required: false, hint: ["leeg: volgt uit E100", "blank: follows from E100"] },
      ),
      input(trench.kv_min),
      input(pipe.kv_mean),
    ],
  },
  { title: ["Verkeer", "Traffic"], inputs: trafficInputs() },
  {
    title: ["Waterstaatswerk", "Flood defence"],
    inputs: [
      input(trench.H_work, { hint: ["0 als het verheeld is", "0 where it is level with the land"] }),
      withDefault(trench.position, "evenwijdig"),
      input(trench.distance, { required: false }),
      input(trench.crater_factor, {
        default: "position == 'evenwijdig' ? 1 : none",
        hint: ["1 als evenwijdig; kruisend: NEN 3651, bijlage A", "1 when parallel; crossing: NEN 3651, annex A"],
      }),
      withDefault(trench.V_gas, 11, "medium == 'gas'"),
    ],
  },
];

export const rules: Rule[] = [
  ...pipeRules(deepest),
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
      "{kv_min} N/mm³ mag niet groter zijn dan kv_mean = {kv_mean} N/mm³",
      "{kv_min} N/mm³ may not exceed kv_mean = {kv_mean} N/mm³",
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
