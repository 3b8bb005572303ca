import { between, nonNegative, number, positive } from "../quantity";
import { optional, step } from "../step";
import { De, dn, E_short, MRS, nu, p_vacuum, pd, rho, S, wallLeavesBore } from "./inputs";
import { Di } from "./section";
import { sigma_allow, sigma_p, stress } from "./stress";

// Surge and the pressure test. The standard's own rule for them is not known, so every step is an extension.

const basis = "extension";

/** Of water, in N/mm². */
const bulkModulus = 2068;

export const velocity = number("velocity", "v", "m/s", ["stroomsnelheid", "flow velocity"], between(0.01, 10));

export const p_test = number("p_test", "p_proef", "N/mm²", ["beproevingsdruk", "test pressure"], between(0, 15), 3);

export const wave_speed = step({
  fn: "GOLFSNELHEID",
  result: number(
    "wave_speed",
    "c_golf",
    "m/s",
    ["snelheid van de drukgolf", "speed of the pressure wave"],
    positive,
    1,
  ),
  args: [rho, nu, E_short, Di, dn],
  formula: `1000 * sqrt(${bulkModulus} / rho) / sqrt(1 + (1 - nu^2) * ${bulkModulus} * Di / (E_short * dn))`,
  basis,
  source: [
    `Voor een buis die de grond in de lengte vasthoudt, met de compressiemodulus van water, ${bulkModulus} N/mm².`,
    `For a pipe that the soil holds lengthwise, with the bulk modulus of water, ${bulkModulus} N/mm².`,
  ],
});

export const p_surge = step({
  fn: "DRUKSTOOT",
  result: number("p_surge", "p_stoot", "N/mm²", ["drukstoot", "surge"], nonNegative, 3),
  args: [rho, wave_speed, velocity],
  formula: "rho * wave_speed * velocity / 10^6",
  basis,
  source: ["Naar Joukowsky, voor een stroming die ineens stopt.", "After Joukowsky, for a flow that stops at once."],
});

export const surge_vacuum = step({
  fn: "DRUKSTOOT.ONDERDRUK",
  result: {
    ...p_vacuum,
    key: "surge_vacuum",
    symbol: "p_vac,stoot",
    label: ["onderdruk door de drukstoot", "vacuum from the surge"],
  },
  args: [p_surge],
  formula: "min(1000 * p_surge, 100)",
  basis,
  source: [
    "De golf gaat even ver omlaag als omhoog, en op een hoog punt kan de werkdruk nul zijn.",
    "The wave goes down as far as up, and the working pressure may be nil at a high point.",
  ],
});

const inStraightPipe = {
  calls: [sigma_p],
  rules: [wallLeavesBore],
  basis,
  source: [
    "In een rechte buis. Geef de uitkomst voor een bocht door aan NEN.SIGMA.P.BINNEN.",
    "In a straight pipe. For a bend, pass the result on to NEN.SIGMA.P.BINNEN.",
  ],
} as const;

export const sigma_surge = step({
  ...inStraightPipe,
  fn: "SIGMA.STOOT",
  result: stress("sigma_surge", "σ_stoot", ["omtrekspanning bij de drukstoot", "hoop stress in the surge"]),
  args: [pd, p_surge, De, dn],
  formula: "sigma_p(pd + p_surge)",
});

export const sigma_surge_allow = step({
  fn: "SIGMA.STOOT.TOEL",
  result: stress("sigma_surge_allow", "σ_stoot,toel", [
    "toelaatbare spanning bij de drukstoot",
    "allowable stress in the surge",
  ]),
  args: [S, MRS],
  formula: "S * MRS",
  basis,
  source: ["De grens voor korte duur, als bij het intrekken.", "The short-term limit, as in a pull-in."],
});

export const sigma_test = step({
  ...inStraightPipe,
  fn: "SIGMA.PROEF",
  result: stress("sigma_test", "σ_proef", ["omtrekspanning bij de beproeving", "hoop stress in the pressure test"]),
  args: [p_test, De, dn],
  formula: "sigma_p(p_test)",
});

export const sigma_test_allow = step({
  fn: "SIGMA.PROEF.TOEL",
  result: stress("sigma_test_allow", "σ_proef,toel", [
    "toelaatbare spanning bij de beproeving",
    "allowable stress in the pressure test",
  ]),
  args: [sigma_allow],
  formula: "1.5 * sigma_allow",
  basis,
  source: [
    "Buisfabrikanten staan een proef op 1,5 maal de drukklasse toe.",
    "Pipe makers allow a test at 1.5 times the pressure class.",
  ],
});

export const p_test_offered = step({
  fn: "PROEFDRUK",
  result: {
    ...p_test,
    key: "p_test_offered",
    label: ["beproevingsdruk naar EN 805", "test pressure after EN 805"],
    range: positive,
  },
  args: [pd, optional(p_surge)],
  where: { m: "pd + 0.2" },
  formula: "given(p_surge) ? pd + p_surge + 0.1 : min(1.5 * m, m + 0.5)",
  basis,
  source: [
    "Naar beschrijvingen uit de tweede hand; de tekst van EN 805 is niet ingezien.",
    "After second-hand accounts; the text of EN 805 was not seen.",
  ],
});
