import * as pipe from "../pipe/inputs";
import * as section from "../pipe/section";
import { between, choice, number, table, word, yesNo } from "../quantity";
import type { Rule } from "../step";

export const Di = { ...section.Di.result, range: between(20, 5000), precision: 1 };
export const dn = { ...pipe.dn, range: between(1, 500), precision: 1 };
export const dn_corroded = number(
  "dn_corroded",
  "d_c",
  "mm",
  ["wanddikte na corrosie", "wall thickness after corrosion"],
  between(0.5, 500),
  1,
);
export const E = number("E", "E", "N/mm²", ["elasticiteitsmodulus", "modulus of elasticity"], between(50, 250000), 0);
export const stony = yesNo("stony", ["steenachtig materiaal", "stony material"], "steenachtig");
export const jointed = yesNo(
  "jointed",
  ["korte buizen, flexibele verbindingen", "short pipes with flexible joints"],
  "korte buizen",
);
export const rigid_support = yesNo(
  "rigid_support",
  ["starre ondersteuning aanwezig", "rigid support present"],
  "starre steun",
);

export const Eg = number(
  "Eg",
  "E_g",
  "N/mm²",
  ["stijfheidsgetal grond", "stiffness of the soil"],
  between(0.5, 200),
  1,
);
export const gamma_soil = number(
  "gamma_soil",
  "γ",
  "kN/m³",
  ["volumiek gewicht grond", "unit weight of the soil"],
  between(10, 26),
  1,
);

export const surface = choice(
  "surface",
  ["terreinbelasting", "surface load"],
  [word("spoor", "rail"), word("weg", "road")],
  "terrein",
);
export const double_track = yesNo("double_track", ["dubbel spoor", "double track"], "dubbel spoor");
export const sleeper_length = number(
  "sleeper_length",
  "l_dw",
  "m",
  ["lengte dwarsligger", "sleeper length"],
  between(1.5, 4),
);
export const sleeper_width = number(
  "sleeper_width",
  "b_dw",
  "m",
  ["breedte dwarsligger", "sleeper width"],
  between(0.1, 0.5),
);

export const rail_class = number(
  "rail_class",
  "α_LM",
  "",
  ["classificatiefactor van LM71", "classification factor of LM71"],
  between(0.75, 1.46),
);

const place = between(-500, 500);
const load = number("load", "F", "kN", ["last", "load"], between(0.1, 10000), 1);
const printSize = between(0.01, 20);

export const axles = {
  ...table(
    "axles",
    ["eigen assen", "own axles"],
    [number("position", "x", "m", ["plaats langs het spoor", "position along the track"], place), load],
    between(1, 64),
  ),
  symbol: "assen",
};

const wheelColumns = [
  number("along", "x", "m", ["plaats in de rijrichting", "position along the road"], place),
  number("across", "y", "m", ["plaats dwars op de rijrichting", "position across the road"], place),
  number("print_width", "b", "m", ["breedte van de wielprent", "width of the tyre print"], printSize),
  number("print_length", "l", "m", ["lengte van de wielprent", "length of the tyre print"], printSize),
  load,
];

export const wheels = { ...table("wheels", ["wielen", "wheels"], wheelColumns, between(1, 128)), symbol: "wielen" };

export const P_test = number(
  "P_test",
  "P",
  "kN/m",
  ["minimale proefbelasting", "least test load"],
  between(1, 2000),
  1,
);
export const beta = { ...pipe.beta, label: ["beddingshoek", "bedding angle"] } as const;
export const safety_required = number(
  "safety_required",
  "γ_eis",
  "",
  ["vereiste veiligheid", "required safety factor"],
  between(1, 5),
);
export const sigma_limit = number(
  "sigma_limit",
  "σ_toel",
  "N/mm²",
  ["toelaatbare spanning", "allowable stress"],
  between(0.5, 1000),
);

export const corrosionOnlyThins: Rule = {
  blames: dn_corroded,
  violated: "given(dn_corroded) && dn_corroded > dn",
  message: ["{dn_corroded} mm mag niet groter zijn dan dn = {dn} mm", "{dn_corroded} mm may not exceed dn = {dn} mm"],
};
