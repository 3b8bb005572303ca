import type { Text } from "../../formula/language";
import { alpha_sigma, E_short, MRS, S } from "../pipe/inputs";
import { A, Do, Ib, Wb } from "../pipe/section";
import { lambda } from "../pipe/soil";
import { sigma_b, stress } from "../pipe/stress";
import { nonNegative, number, positive, type Quantity, variant } from "../quantity";
import { optional, step } from "../step";
import { L_bore } from "./geometry";
import { angle, f, f1, f2, f3, fkb, fko, R, Rr } from "./inputs";
import { g_eff, g_roller, perimeter } from "./weight";

export const force = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "N", label, nonNegative, 0);

export const L_pulled = number("L_pulled", "s", "m", ["ingetrokken lengte", "length pulled in"], nonNegative);

export const T1 = step({
  fn: "HDD.T1",
  result: force("T1", "T_1", ["wrijving op de rollenbaan", "friction on the rollers"]),
  args: [f, L_bore, L_pulled, g_roller, f1],
  formula: "f * 1000 * (L_bore - L_pulled) * g_roller * f1",
});

export const T2 = step({
  fn: "HDD.T2",
  result: force("T2", "T_2", [
    "wrijving in de boorgang (T3a na een bocht)",
    "friction in the borehole (T3a after a bend)",
  ]),
  args: [f, L_pulled, perimeter, f2, g_eff, f3],
  formula: "f * 1000 * L_pulled * (perimeter * f2 + g_eff * f3)",
});

export const Qr = step({
  fn: "HDD.QR",
  result: number("Qr", "Q_r", "N/mm²", ["grondreactie in de bocht", "soil reaction in the bend"], nonNegative, 4),
  args: [lambda, E_short, Ib, Do, R],
  formula: "0.322 * lambda^2 * E_short * Ib / (Do * 0.9 * 1000 * R)",
});

export const T3b = step({
  fn: "HDD.T3B",
  result: force("T3b", "T_3b", ["wrijving door grondreactie", "friction from the soil reaction"]),
  args: [f, Qr, Do, lambda, f3],
  formula: "f * 4 * (Qr / 2) * Do * (pi / lambda) * f3",
});

const T3c = force("T3c", "T_3c", ["wrijving door bochtkracht", "friction from the bend force"]);

const first = (base: Quantity): Quantity => variant(base, "a", "a", ["eerste bocht", "first bend"]);
const second = (base: Quantity): Quantity => variant(base, "b", "b", ["tweede bocht", "second bend"]);

export const Tbend = step({
  fn: "HDD.TBOCHT",
  result: force("Tbend", "T_bocht", ["trekkracht in de bocht", "pull force in the bend"]),
  args: [T1, T2, first(T3b.result), optional(second(T3b.result)), optional(first(T3c))],
  formula:
    "given(T3b_b) ? (given(T3c_a) ? T1 + T2 + T3b_a + T3b_b + T3c_a : T1 + T2 + T3b_a + T3b_b) : T1 + T2 + T3b_a",
  rules: [
    {
      blames: first(T3c),
      violated: "given(T3c_a) && !given(T3b_b)",
      message: [
        "{T3c_a} N telt pas in de tweede bocht; geef ook T3b_b",
        "{T3c_a} N counts only in the second bend; give T3b_b too",
      ],
    },
  ],
});

export const bendFriction = step({
  fn: "HDD.T3C",
  result: T3c,
  args: [f, Tbend, angle, f3],
  formula: "f * 2 * Tbend * sind(angle / 2) * f3",
});

export const Ttot = step({
  fn: "HDD.TTOT",
  result: force("Ttot", "T_tot", ["totale trekkracht", "total pull force"]),
  args: [T1, T2, ...[first, second].flatMap((bend) => [optional(bend(T3b.result), 0), optional(bend(T3c), 0)])],
  formula: "T1 + T2 + T3b_a + T3c_a + T3b_b + T3c_b",
});

const Mb = number("Mb", "M_b", "Nmm", ["buigend moment", "bending moment"], nonNegative, 0);

export const momentOnRollers = step({
  fn: "HDD.MB.ROLLENBAAN",
  result: variant(Mb, "roller", "rol", ["rollenbaan", "rollers"]),
  args: [fkb, E_short, Ib, Rr],
  formula: "fkb * E_short * Ib / (1000 * Rr)",
});

export const momentInBend = step({
  fn: "HDD.MB",
  result: Mb,
  args: [fko, E_short, Ib, R],
  formula: "fko * E_short * Ib / (0.9 * 1000 * R)",
});

export const bendingStress = step({ fn: "HDD.SIGMA.B", result: sigma_b, args: [Mb, Wb], formula: "Mb / Wb" });

export const sigma_t = step({
  fn: "HDD.SIGMA.T",
  result: stress("sigma_t", "σ_t", ["spanning door de trekkracht", "stress from the pull force"]),
  args: [force("T", "T", ["trekkracht", "pull force"]), A],
  formula: "T / A",
});

export const sigma_a = step({
  fn: "HDD.SIGMA.A",
  result: stress("sigma_a", "σ_a", ["langsspanning bij het intrekken", "axial stress during the pull-in"]),
  args: [sigma_t, alpha_sigma, optional(sigma_b, 0)],
  formula: "sigma_t + alpha_sigma * sigma_b",
});

export const sigma_a_allow = step({
  fn: "HDD.SIGMA.TOEL",
  result: number(
    "sigma_a_allow",
    "σ_a,toel",
    "N/mm²",
    ["toelaatbare spanning bij het intrekken", "allowable stress during the pull-in"],
    positive,
  ),
  args: [S, MRS],
  formula: "S * MRS",
});
