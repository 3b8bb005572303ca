import { source, subject } from "../../engine/statement";
import type { Topic } from "../../engine/topic";
import { isFlexible, isStony } from "./pipe";

export const description: Topic = {
  statements: [
    subject(isStony, [
      "De buis is drukloos en steenachtig, {Di} mm inwendig, met een wand van {dn} mm.",
      "The pipe is pressureless and stony, {Di} mm inside, with a wall of {dn} mm.",
    ]),
    subject(isFlexible, [
      "De buis is drukloos, {Di} mm inwendig, met een wand van {dn} mm en een elasticiteitsmodulus van {E} N/mm².",
      "The pipe is pressureless, {Di} mm inside, with a wall of {dn} mm and a modulus of {E} N/mm².",
    ]),
    subject("surface == 'spoor'", [
      "Zij ligt onder een spoor, met {H} m dekking.",
      "It lies under a railway, with {H} m of cover.",
    ]),
    subject("surface == 'weg'", [
      "Zij ligt onder een weg, met {H} m dekking.",
      "It lies under a road, with {H} m of cover.",
    ]),
    source(undefined, [
      "Corus, technische richtlijn voor ingegraven drukloze buizen, met twee rekenvoorbeelden (jaar niet bekend).",
      "Corus, technical guideline for buried pressureless pipes, with two worked examples (year not known).",
    ]),
    source(isFlexible, [
      "American Lifelines Alliance, Guidelines for the Design of Buried Steel Pipe (2001), voor de knik.",
      "American Lifelines Alliance, Guidelines for the Design of Buried Steel Pipe (2001), for the buckling.",
    ]),
  ],
};
