import { E_short } from "../pipe/inputs";
import { Do, Ib } from "../pipe/section";
import { lambda } from "../pipe/soil";
import { between, nonNegative, number, threeDigits } from "../quantity";
import { step } from "../step";
import { pipes } from "./bore-inputs";
import { f, f3, R } from "./inputs";
import { bendAngle } from "./path";
import { bendFriction, force, Qr, Tbend, Ttot } from "./pull";

export const soilReaction = step({
  fn: "HDD.QR.EXACT",
  result: Qr.result,
  args: [lambda, E_short, Ib, Do, R],
  formula: "exp(-pi / 4) * sin(pi / 4) * lambda^2 * E_short * Ib / (Do * 0.9 * 1000 * R)",
});

const angle = { ...bendAngle.result, range: between(0, 90.001) };

export const frictionShare = step({
  fn: "HDD.BOCHTAANDEEL",
  result: number(
    "share",
    "k",
    "",
    [
      "deel van de trekkracht dat de bocht aan wrijving geeft",
      "share of the pull force that the bend adds as friction",
    ],
    nonNegative,
    threeDigits,
  ),
  args: [angle, f3],
  formula: "2 * sind(angle / 2) * f3",
});

export const segmentFriction = step({
  fn: "HDD.T3C.SEGMENT",
  result: bendFriction.result,
  args: [Tbend, angle, f3],
  formula: "2 * Tbend * sind(angle / 2) * f3",
  source: [
    "De totaalfactor zit al in de trekkracht, en telt hier dus niet nog eens.",
    "The pull force has the overall factor in it already, so it does not count again.",
  ],
});

export const Tchar = step({
  fn: "HDD.TKAR",
  result: force("Tchar", "T_kar", ["karakteristieke trekkracht", "characteristic pull force"]),
  args: [Ttot, f],
  formula: "Ttot / f",
});

export const rigNeeded = step({
  fn: "HDD.BOORMACHINE",
  result: number(
    "rig_needed",
    "F_nodig",
    "kN",
    ["benodigde trekkracht van de machine", "pull force that the rig needs"],
    nonNegative,
    1,
  ),
  args: [pipes, Tchar],
  formula: "2 * pipes * Tchar / 1000",
  source: [
    "De boormachine trekt 2 tot 3 maal de berekende kracht, naar DCA.",
    "The rig pulls 2 to 3 times the calculated force, after DCA.",
  ],
});
