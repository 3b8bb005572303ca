import type { Text } from "../../formula/language";
import { between, freeText, number, type Quantity, yesNo } from "../quantity";
import type { Rule } from "../step";

export const contact = number(
  "contact",
  "c_b",
  "%",
  ["omtrek in aanraking met bentoniet", "perimeter in contact with bentonite"],
  between(0, 100),
  0,
);
export const gamma_mud = number(
  "gamma_mud",
  "γ_m",
  "kN/m³",
  ["soortelijk gewicht boorvloeistof", "unit weight of the drilling fluid"],
  between(10, 20),
);
export const tau_y = number(
  "tau_y",
  "τ_y",
  "Pa",
  ["zwichtspanning boorvloeistof", "yield stress of the drilling fluid"],
  between(1, 200),
  1,
);
export const fill = number("fill", "v", "%", ["vulling met water", "water filling"], between(0, 100), 0);
export const D_hole = number("D_hole", "D_r", "mm", ["diameter ruimer", "reamer diameter"], between(16, 5000), 0);
export const D_rod = number("D_rod", "D_st", "mm", ["diameter boorstang", "drill rod diameter"], between(20, 5000), 0);

const straight = (key: string, label: Text): Quantity => number(key, `L_${key[1]}`, "m", label, between(0, 5000));
export const L1 = straight("L1", ["lengte recht deel bij de intrede", "straight length at the entry"]);
export const L2 = straight("L2", ["lengte neergaande bocht", "length of the entry bend"]);
export const L3 = straight("L3", ["lengte recht middendeel", "straight length in the middle"]);
export const L4 = straight("L4", ["lengte opgaande bocht", "length of the exit bend"]);
export const L5 = straight("L5", ["lengte recht deel bij de uittrede", "straight length at the exit"]);

const radius = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "m", label, between(1, 5000), 1);
export const Rr = radius("Rr", "R_r", ["straal rollenbaan", "radius on the rollers"]);
export const R1 = radius("R1", "R_1", ["straal neergaande bocht", "radius of the entry bend"]);
export const R2 = radius("R2", "R_2", ["straal opgaande bocht", "radius of the exit bend"]);
/** Two radii of 1 m at right angles combine to 0.7 m. */
export const R = { ...radius("R", "R", ["straal van de bocht", "radius of the bend"]), range: between(0.7, 5000) };

const slope = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "°", label, between(1, 45), 1);
export const alpha1 = slope("alpha1", "α_1", ["intredehoek", "entry angle"]);
export const alpha2 = slope("alpha2", "α_2", ["uittredehoek", "exit angle"]);
export const angle = slope("angle", "α", ["hoek van de bocht", "angle of the bend"]);

export const exit_height = number(
  "exit_height",
  "z_uit",
  "m",
  ["hoogte van de uittrede boven de intrede", "height of the exit above the entry"],
  between(-50, 50),
);

export const f = number("f", "f", "", ["totaalfactor", "overall factor"], between(1, 3));
export const fkb = number(
  "fkb",
  "f_k,b",
  "",
  ["belastingfactor bovengronds", "load factor above ground"],
  between(1, 2),
);
export const fko = number(
  "fko",
  "f_k,o",
  "",
  ["belastingfactor ondergronds", "load factor below ground"],
  between(1, 2),
);
export const f1 = number("f1", "f_1", "", ["wrijving rollenbaan", "friction on the rollers"], between(0, 1));
export const f2 = number(
  "f2",
  "f_2",
  "N/mm²",
  ["wrijving leiding / boorvloeistof", "friction of pipe and fluid"],
  between(0, 0.001),
  6,
);
export const f3 = number(
  "f3",
  "f_3",
  "",
  ["wrijving leiding / boorgangwand", "friction of pipe and borehole wall"],
  between(0, 1),
);

export const name = freeText("name", ["naam", "name"]);
export const x = number("x", "x", "m", ["afstand langs de boring", "distance along the bore"], between(0, 25000));
export const arching = yesNo("arching", ["gereduceerde grondbelasting", "arching"], "reductie");

export const rodFitsHole: Rule = {
  blames: D_rod,
  violated: "D_rod >= D_hole",
  message: [
    "{D_rod} mm moet kleiner zijn dan de ruimer, {D_hole} mm",
    "{D_rod} mm must be less than the reamer, {D_hole} mm",
  ],
};

/** A cell stores a typed "100%" as 1, and no formula can see that it shows otherwise. */
export const notAFraction = (percentage: Quantity): Rule => ({
  blames: percentage,
  violated: `${percentage.key} > 0 && ${percentage.key} <= 1`,
  message: [
    `{round(${percentage.key}, 3)} lijkt een fractie: typ {100 * ${percentage.key}} zonder %-teken; toegestaan: 0, of meer dan 1 t/m 100`,
    `{round(${percentage.key}, 3)} looks like a fraction: type {100 * ${percentage.key}} without a % sign; allowed: 0, or more than 1 up to 100`,
  ],
});
