import { between, choice, number, word, yesNo } from "../quantity";
import type { Rule } from "../step";

export const S = number("S", "S", "", ["importantiefactor", "importance factor"], between(0.5, 1));

export const MRS = number(
  "MRS",
  "MRS",
  "N/mm²",
  ["langeduurtreksterkte", "long-term tensile strength"],
  between(1, 100),
  1,
);
export const gamma_M = number("gamma_M", "γ_M", "", ["materiaalfactor", "material factor"], between(1, 5));
export const E_short = number(
  "E_short",
  "E_k",
  "N/mm²",
  ["elasticiteitsmodulus korte duur", "short-term modulus"],
  between(50, 50000),
  0,
);
export const E_long = number(
  "E_long",
  "E_l",
  "N/mm²",
  ["elasticiteitsmodulus lange duur", "long-term modulus"],
  between(50, 50000),
  0,
);
export const alpha_g = number(
  "alpha_g",
  "α_g",
  "1/K",
  ["lineaire uitzettingscoëfficiënt", "thermal expansion coefficient"],
  between(1e-6, 1e-3),
  6,
);
export const alpha_sigma = number(
  "alpha_sigma",
  "α_σ",
  "",
  ["alfa tangentieel / axiaal", "alpha, hoop and axial"],
  between(0.3, 1),
);
export const nu = number("nu", "ν", "", ["dwarscontractiecoëfficiënt", "Poisson's ratio"], between(0.1, 0.5));
export const deflection_limit = number(
  "deflection_limit",
  "δ_lim",
  "%",
  ["toelaatbare deflectie", "deflection limit"],
  between(1, 20),
  1,
);
export const gamma_pipe = number(
  "gamma_pipe",
  "γ_buis",
  "kN/m³",
  ["soortelijk gewicht buis", "unit weight of the pipe"],
  between(5, 30),
);

export const De = number("De", "D_e", "mm", ["uitwendige middellijn", "outside diameter"], between(16, 4000), 1);
export const dn = number("dn", "d_n", "mm", ["wanddikte", "wall thickness"], between(1, 200));
export const coating = number("coating", "e", "mm", ["dikte bekleding", "coating thickness"], between(0, 200), 1);

export const medium = choice(
  "medium",
  ["soort leiding", "medium"],
  [
    word("vloeistof", "liquid", "water", "drinkwater", "afvalwater", "persriool"),
    word("gas", "gas", "aardgas"),
    word("drukloos", "pressureless", "mantelbuis"),
  ],
);
export const pd = number("pd", "p_d", "N/mm²", ["ontwerpdruk", "design pressure"], between(0, 10), 3);
export const rho = number(
  "rho",
  "ρ",
  "kg/m³",
  ["volumieke massa medium", "density of the medium"],
  between(500, 3000),
  0,
);
export const dT = number("dT", "ΔT", "K", ["temperatuurverschil", "temperature difference"], between(0, 80), 1);

export const alpha = number("alpha", "α", "°", ["belastinghoek", "load angle"], between(0, 180), 0);
export const beta = number("beta", "β", "°", ["ondersteuningshoek", "bedding angle"], between(0, 180), 0);
export const gamma_side = number(
  "gamma_side",
  "γ_h",
  "°",
  ["horizontale steundrukhoek", "side support angle"],
  between(30, 180),
  0,
);
export const gamma_f = number(
  "gamma_f",
  "γ_f",
  "",
  ["onzekerheidsfactor grondgewicht", "factor on the soil weight"],
  between(1, 1.5),
);

/** A drilling surfaces at its ends, so the steps take less than most reports do. */
export const H = number("H", "H", "m", ["dekking", "cover"], between(0.05, 100));
export const cover = { ...H, range: between(0.2, 100) };
export const H_read = {
  ...H,
  key: "H_read",
  symbol: "H_afl",
  label: ["dekking bij de aflezing", "cover of the reading"],
} as const;
export const gws = number(
  "gws",
  "gws",
  "m",
  ["grondwaterstand onder maaiveld", "groundwater depth"],
  between(-50, 100),
);
export const gws_low = number("gws_low", "gws_l", "m", ["laagste grondwaterstand", "lowest groundwater"], gws.range);
export const H_min = number("H_min", "H_min", "m", ["vereiste dekking", "required cover"], cover.range);
export const p_vacuum = number(
  "p_vacuum",
  "p_vac",
  "kPa",
  ["grootste onderdruk", "greatest vacuum"],
  between(0, 100),
  1,
);
export const soil = choice(
  "soil",
  ["grondsoort", "soil"],
  [word("zand", "sand"), word("klei", "clay"), word("veen", "peat")],
  "grond",
);
export const gamma_d = number("gamma_d", "γ_d", "kN/m³", ["volumiek gewicht droog", "dry unit weight"], between(0, 26));
export const gamma_n = number("gamma_n", "γ_n", "kN/m³", ["volumiek gewicht nat", "wet unit weight"], between(0, 26));
export const phi = number(
  "phi",
  "φ",
  "°",
  ["inwendige wrijvingshoek", "angle of internal friction"],
  between(5, 50),
  1,
);
export const c = number("c", "c", "kPa", ["effectieve cohesie", "effective cohesion"], between(0, 100), 1);
export const cu = number(
  "cu",
  "c_u",
  "kPa",
  ["ongedraineerde schuifsterkte", "undrained shear strength"],
  between(1, 1000),
  1,
);
export const E100 = number(
  "E100",
  "E_100",
  "MPa",
  ["E-modulus ondergrond", "modulus of the subsoil"],
  between(0.1, 500),
);
export const kv_mean = number(
  "kv_mean",
  "k_v,gem",
  "N/mm³",
  ["gemiddelde verticale beddingconstante", "mean vertical bedding constant"],
  between(0.00001, 5),
  { digits: 3 },
);
export const side_support = yesNo(
  "side_support",
  ["rekenen met horizontale steundruk", "count on side support"],
  "steundruk",
);
export const traffic = choice(
  "traffic",
  ["verkeersbelasting", "traffic"],
  [
    { ...word("I"), meaning: ["wegen met zwaar verkeer", "roads with heavy traffic"] },
    { ...word("II"), meaning: ["overige wegen en bermen", "other roads and verges"] },
    { ...word("1/2 II", "1/2 II", "½ II"), meaning: ["velden en flauwe taluds", "fields and gentle slopes"] },
    word("geen", "none"),
  ],
  "grafiek",
);

export const isCohesive = "(soil == 'klei' || soil == 'veen')";

export const wallLeavesBore: Rule = {
  blames: dn,
  violated: "dn >= De / 2",
  message: ["{dn} mm moet kleiner zijn dan De/2 = {De / 2} mm", "{dn} mm must be less than De/2 = {De / 2} mm"],
};
