import { soilValues } from "../../method/ground/soil-table";
import * as pipe from "../../method/pipe/inputs";
import { reachesDrySoil, reachesWetSoil } from "../../method/pipe/soil";
import * as trench from "../../method/trench/inputs";
import { type RemarkDefinition, unchecked, warning } from "../../engine/definition";
import { isAtDike, isGas, outOfScope } from "../common/flood-defence";
import { fullVacuum, milderThanMaterial, pipeWarnings, soilWarnings, uncheckedForPipes } from "../common/implosion";
import {
  type Milder,
  milderThan,
  milderThanDefault,
  noGroundwater,
  ownLimit,
  shallow,
  suspiciouslyHigh,
  suspiciouslyLow,
  typedIn,
} from "../common/plausibility";
import { defaultLength, usesModulus } from "./inputs";
import { canFloat, hasBend } from "./sections";

type SoilKey = keyof typeof soilValues;

function milderThanSoilTable(key: SoilKey, way: Milder, when?: string, usualKey: SoilKey = key): RemarkDefinition {
  const usual = `${usualKey}(soil_type)`;
  const tests = [`given(soil_type) && given(${usual})`, when].filter(Boolean).join(" && ");
  return milderThan(
    soilValues[key].result,
    way,
    usual,
    ["van de gekozen grond uit de tabel", "of the soil chosen from the table"],
    tests,
  );
}

/** A cone test gives the mean weight of the cover, which need not be that of the soil at the pipe. */
const isOneSoil = "!given(cpt_file)";
const [dry, wet] = [reachesDrySoil("gws_low"), reachesWetSoil("H")];

const emptyAxialStress = "alpha_sigma * ix * sigma_bx_late + sigma_ax";

export const safeguards: RemarkDefinition[] = [
  ...outOfScope(isGas),
  warning("failure", `${canFloat} && uplift > hold_down`, [
    "De leiding drijft op: {round(uplift, 2)} N/mm tegen {round(hold_down, 2)} N/mm. Daartegen is een ballast van {ballast_needed} N/mm nodig, onder water gewogen.",
    "The pipe floats: {round(uplift, 2)} N/mm against {round(hold_down, 2)} N/mm. It takes a ballast of {ballast_needed} N/mm, weighed under water.",
  ]),
  fullVacuum("u"),
  warning("failure", `${emptyAxialStress} > max(sigma_allow, sigma_x_late_strict)`, [
    `De ontwerpdruk verstijft de bocht. Leeg is de langsspanning {round(${emptyAxialStress}, 2)} N/mm², boven de toelaatbare {sigma_allow} N/mm².`,
    `The design pressure stiffens the bend. Empty, the axial stress is {round(${emptyAxialStress}, 2)} N/mm², above the allowable {sigma_allow} N/mm².`,
  ]),
  suspiciouslyLow(trench.mu, 0.01, [
    "Sigma drukt de fractie af met een %-teken.",
    "Sigma prints the fraction with a % sign.",
  ]),
  ...[trench.fv, trench.fz].map((drop) => suspiciouslyLow(drop, 1, typedIn("m"))),
  ...soilWarnings(dry, usesModulus),
  suspiciouslyHigh(trench.ballast, "round(2 * uplift, 2)", typedIn("kg/m"), { when: canFloat }),
  shallow,
  ...pipeWarnings,
  milderThanMaterial("gamma_pipe", "higher", canFloat),
  milderThanSoilTable("phi", "higher", "soil == 'zand'"),
  milderThanSoilTable("c", "higher", "soil == 'zand'"),
  milderThanSoilTable("cu", "higher", pipe.isCohesive),
  milderThanSoilTable("gamma_d", "lower", `${isOneSoil} && ${dry}`),
  milderThanSoilTable("gamma_n", "lower", `${isOneSoil} && ${wet}`),
  milderThanSoilTable("gamma_n", "higher", `${isOneSoil} && ${wet}`, "gamma_n_upper"),
  milderThanDefault(trench.fm, "lower", 0.3),
  milderThanDefault(trench.crater_factor, "lower", 1, isAtDike),
  milderThanDefault(trench.V_gas, "lower", 11, isGas),
  noGroundwater(["opdrijven en waterdruk zijn niet getoetst", "flotation and water pressure are not checked"]),
  warning("assumed", "given(gws) && gws < H && !given(gws_low_typed)", [
    "De grondwaterstand van {gws} m ligt boven de leiding en verlicht de grondbelasting. Vul ook de laagste grondwaterstand in.",
    "The groundwater depth of {gws} m lies above the pipe, and lightens the soil load. Type the lowest groundwater too.",
  ]),
  warning("assumed", `${hasBend} && R_bend > 10 * De`, [
    `Bochtstraal: {R_bend} mm ligt boven 10·De = {10 * De} mm, ${ownLimit[0]}. De buigspanning van een in het veld gebogen buis is niet meegerekend.`,
    `Bend radius: {R_bend} mm is above 10·De = {10 * De} mm, ${ownLimit[1]}. The bending stress of a pipe bent in the field is not included.`,
  ]),
  ...uncheckedForPipes(isAtDike),
  unchecked(
    [
      "een aansluiting op een onderheide constructie (kortere zettingslengte)",
      "a connection to a piled structure (a shorter settlement length)",
    ],
    `L == ${defaultLength}`,
  ),
];
