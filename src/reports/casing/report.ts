import * as beam from "../../method/casing/beam";
import * as buckling from "../../method/casing/buckling";
import * as wall from "../../method/casing/cross-section";
import { safety_required } from "../../method/casing/inputs";
import { far, near } from "../../method/pipe/ring";
import { coverCheck, coverQuestion, secondRelease } from "../common/cover";
import { check, either, explanation, line, type LineDefinition, remark, section, typedOr, value } from "../../engine/definition";
import { defineReport } from "../../engine/resolve";
import { safeguards } from "./safeguards";
import { rules, groups, isContinuous, isStony } from "./inputs";
import { loadSections, vehicleSteps } from "./loads";
import { Hw } from "../../method/pipe/soil";

const applies = `n < ${wall.highestRatio}`;
const hasSupport = `${isContinuous} && rigid_support == 'ja'`;
const hasSetup = `${isStony} && !given(k_test_typed)`;

const isFlexible = "stony == 'nee'";
const breaks = "given(safety) && safety < 1";

const safetyLimit = {
  ...safety_required,
  key: "safety_limit",
  symbol: "γ_grens",
  label: ["grens; onder 1 breekt de buis altijd", "limit; below 1 the pipe always breaks"],
} as const;

function forStonyPipe(definition: LineDefinition): LineDefinition {
  const { sources } = typedOr(definition);
  return {
    ...definition,
    sources: sources.map((source) => ({ ...source, when: [isStony, source.when].filter(Boolean).join(" && ") })),
  };
}

const safetySection = section(
  4,
  ["Veiligheid van een steenachtige buis", "Safety of a stony pipe"],
  remark("note", undefined, [
    "Proefopstellingen: 1 lijnbelasting, lijnondersteuning; 2 idem, met elastische tussenlaag; 3 NEN 7025, NEN 3261; 4 DIN 4032; 5 NEN 7025, opleghoek 120°; 6 N 370.",
    "Test set-ups: 1 line load, line support; 2 the same, with an elastic layer; 3 NEN 7025, NEN 3261; 4 DIN 4032; 5 NEN 7025, bearing angle 120°; 6 N 370.",
  ]),
  forStonyPipe(line(wall.k_test)),
  line(wall.m_test, { when: hasSetup }),
  line(wall.M_test, { when: hasSetup }),
  forStonyPipe(line(wall.c_bedding)),
  explanation(near),
  explanation(far),
  line(wall.safety, { when: isStony }),
  either(
    value(safetyLimit, "safety_required", { when: `${isStony} && given(safety_required)` }),
    value(safetyLimit, "1", { when: breaks, basis: "extension" }),
  ),
);

const wallSection = section(
  5,
  ["Moment, spanning en deflectie", "Moment, stress and deflection"],
  either(
    line(wall.momentInStonyPipe, { when: `${isStony} && ${applies}` }),
    line(wall.moment, { when: `stony == 'nee' && ${applies}` }),
  ),
  line(wall.sigma, { when: applies }),
  line(buckling.sigma_strict, { when: `${isFlexible} && ${applies}` }),
  line(wall.deflection, { when: applies }),
  line(wall.deflection_allow, { when: "given(deflection_limit) && stony == 'nee'" }),
);

const beamSection = section(
  6,
  ["In lengterichting", "Along the pipe"],
  value(beam.k0, String(beam.guidelineBedding), { when: isContinuous, basis: "published" }),
  ...[beam.I_long, beam.lambda, beam.l_min, beam.fieldMoment, beam.V_long, beam.y_long, beam.sigma_long].map((step) =>
    line(step, { when: isContinuous }),
  ),
  line(beam.M_support, { when: hasSupport }),
  line(beam.V_support, { when: hasSupport }),
  line(beam.sigma_long, { as: beam.sigma_support, when: hasSupport, with: { M_long: "M_support" } }),
);

const bucklingSection = section(
  7,
  ["Knik", "Buckling"],
  ...[Hw, buckling.p_outside, buckling.Rw, buckling.Be, buckling.F_buckle, buckling.p_buckle].map((step) =>
    line(step, { when: isFlexible }),
  ),
);

export const casing = defineReport({
  id: "casing",
  name: ["Mantelbuis of riool", "Casing or sewer"],
  title: ["Drukloze mantelbuis of rioolbuis onder spoor of weg", "Pressureless casing or sewer under rail or road"],
  standing: [
    "Naar een technische richtlijn van Corus; geen deel van NEN 3650 en niet gecertificeerd door NEN. Een eerste schatting, zonder eigen gewicht, voor een brede sleuf of ophoging die in lagen is verdicht tot een conusweerstand van 5 N/mm². Voor een volledig ontwerp: CUR-rapport 122 en de ATV-regels.",
    "After a Corus technical guideline; not part of NEN 3650, and not certified by NEN. A first estimate, without the pipe's own weight, for a wide trench or an embankment compacted in layers to a cone resistance of 5 N/mm². For a full design: CUR report 122 and the ATV rules.",
  ],
  publication: ["de richtlijn van Corus", "the Corus guideline"],
  groups,
  rules,
  calls: vehicleSteps,
  sections: [...loadSections, safetySection, wallSection, beamSection, bucklingSection],
  safeguards,
  // The catalogue is of PE pressure pipe by outside diameter, so it has no walls for a casing.
  sizing: {
    questions: [coverQuestion],
    clears: { H: ["q_surface", "g_soil", "H_read"], Di: ["g_soil"], dn: ["g_soil"] },
  },
  usualKeys: ["Di", "dn", "H", "gws", "surface", "vehicle"],
  overrules: {
    vehicle: ["q_surface", "H_read"],
    surface: ["q_surface", "H_read"],
    beta: ["c_bedding"],
    test_setup: ["k_test"],
  },
  listed: ["sigma", "deflection"],
  checks: [
    // For a stony pipe either limit is enough, and both count when both are typed.
    check("safety", ["veiligheid tegen breuk", "safety against failure"], "safety_limit", {
      atLeast: true,
      when: `${isStony} && (given(safety_required) || !given(sigma_limit) || ${breaks})`,
    }),
    check("sigma", ["spanning in de wand", "stress in the wall"], "sigma_limit", {
      when: "stony == 'nee' || given(sigma_limit) || !given(safety_required)",
    }),
    check("sigma_strict", ["spanning in de wand, strikt", "stress in the wall, strict"], "sigma_limit", {
      when: isFlexible,
      since: secondRelease,
    }),
    check("deflection", ["deflectie", "deflection"], "deflection_allow", { when: "stony == 'nee'" }),
    check("sigma_long", ["spanning in lengterichting", "stress along the pipe"], "sigma_limit", { when: isContinuous }),
    check("sigma_support", ["spanning bij de starre ondersteuning", "stress at the rigid support"], "sigma_limit", {
      when: hasSupport,
    }),
    check("buckling", ["knik", "buckling"], "p_buckle", { value: "p_outside", when: isFlexible, since: secondRelease }),
    coverCheck,
  ],
});
