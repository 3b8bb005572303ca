import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { evaluateOn } from "../../src/method/call";
import { ownCall } from "../../src/method/step";
import { stepNamed } from "../../src/method/steps";
import { command, scratchFile } from "../support/cli";
import { randomCase, real } from "../support/random-cases";
import { drillingWith, changed, faultsOf, matchesPrinted, referenceNamed, resultFor } from "../support/references";
import { sharedReport } from "../support/sheets";

const { locations } = referenceNamed("hdd").case;
const drilling = (input = {}, rows = {}) =>
  changed("hdd", input, { locations: locations.map((row) => ({ ...row, ...rows[row.name] })) });
const checkOf = ({ checks }, key) => checks.find((check) => check.key === key);

test("regression: the strict figures of the published case", () => {
  const { values, locations: rows } = resultFor(drilling());
  const figures = [
    [values.Ttot_5_strict, "20559"],
    [values.sigma_a_4_strict, "4.40"],
    [rows.F.deflection_strict, "0.79"],
    [rows.B.depth, "6.04"],
    [rows.C.depth, "8.76"],
    [rows[7].depth, "2.65"],
  ];
  expect(figures.filter(([value, expected]) => !matchesPrinted(value, expected))).toEqual([]);
});

test("a tight entry bend passes in the published order, and fails in the strict one", () => {
  // Pressureless and with a long middle, so that the pull-in governs.
  const row = (name, x) => ({ ...locations[1], name, x });
  const input = { medium: "drukloos", pd: 0, R1: 14, L2: undefined, R2: 100, L4: undefined, L3: 250 };
  const rows = [row("in", 20), row("diep", 150), row("uit", 290)];
  const result = resultFor(changed("hdd", { ...input, exit_height: 5.2 }, { locations: rows }));
  expect(checkOf(result, "sigma_a").status).toBe("voldoet");
  expect(checkOf(result, "sigma_a_strict")).toMatchObject({ status: "voldoet niet", at: "4: na L2" });
  expect(result.checks.filter(({ status }) => status !== "voldoet")).toHaveLength(1);
  expect(result.verdict).toBe("voldoet niet");
});

test("the clay formula is the limit of the sand formula for phi → 0 and c = cu", () => {
  // Below the functions' own range for phi, so the formulas are evaluated directly.
  const formula = (fn, values) =>
    evaluateOn(
      stepNamed(fn),
      ownCall(stepNamed(fn)),
      stepNamed(fn).params.map((key) => values[key]),
    );
  fc.assert(
    fc.property(real(5, 150), real(10, 200), real(0.5, 30), real(0.5, 5), (sigma_0, cu, G, Rp_max) => {
      const pressures = (soil) => {
        const given = { sigma_0, cu, c: cu, phi: 1e-5, G, Rp_max, R0: 0.2, u: 40 };
        const all = { ...given, pf: formula(`HDD.PF.${soil}`, given), Q_cavity: formula(`HDD.Q.${soil}`, given) };
        return [all.pf, formula(`HDD.PMAX.${soil}`, all), formula(`HDD.PLIM90.${soil}`, all)];
      };
      pressures("ZAND").forEach((sand, index) => expect(sand / pressures("KLEI")[index]).toBeCloseTo(1, 4));
    }),
  );
});

test("ballast lowers the pull force of a buoyant pipe", () => {
  const [empty, half, full] = [0, 50, 100].map((fill_hole) => resultFor(drilling({ fill_hole })).values);
  expect(empty.g_lift).toBeGreaterThan(full.g_hole);
  for (const key of ["Ttot_5", "Ttot_5_strict"])
    expect([full[key] < half[key], half[key] < empty[key]]).toEqual([true, true]);
});

test("arching applies only in sand that is deep enough, and the result says why not", () => {
  const { locations: rows, warnings } = resultFor(drilling({}, { B: { soil: "klei", cu: 80 }, 7: { H: 1.5 } }));
  expect([rows.B.Qs, rows[7].Qs, rows.C.Qs]).toEqual([rows.B.Qn, rows[7].Qn, rows.C.Qnr]);
  expect(warnings).toEqual(
    expect.arrayContaining(["B: geen reductie: die geldt alleen in zand", "7: geen reductie: H is minder dan 1,7 m"]),
  );
});

test.each([
  [{ H: 0.4 }, "de halve dekking, 0,2 m, is niet groter dan de boorgangstraal"],
  [{ gws: 0, gamma_n: 10.5 }, "korrelspanning van -1,273 kPa"],
  [{ gws: 0, gamma_n: 10.5, soil: "veen", cu: 20 }, "korrelspanning van -1,273 kPa"],
])("a row where the mud formula does not hold fails, and says why: %j", (row, why) => {
  const result = resultFor(drilling({}, { 7: row }));
  expect(checkOf(result, "p_min")).toMatchObject({ status: "voldoet niet", at: "7", unity: null });
  expect(result.warnings).toContainEqual(expect.stringMatching(new RegExp(`^7: .*${why}`)));
});

test("a row in both bends takes the tighter, and a kv_mean on a straight part is not used", () => {
  const rows = [
    { ...locations[1], name: "both" },
    { ...locations[1], name: "straight", x: 5 },
  ];
  const result = resultFor(changed("hdd", { L3: 0 }, { locations: rows }));
  expect(result.locations.both).toMatchObject({ R: 35, sigma_b: result.values.sigma_b_up });
  expect(result.locations.straight.Qr).toBeUndefined();
});

test("a bend's length follows from its radius, and a typed one that is off gets a warning", () => {
  expect(resultFor(drilling({ L2: undefined })).values.L2).toBeCloseTo((50 * 19 * Math.PI) / 180, 12);
  expect(resultFor(drilling({ R2: 40 })).warnings).toContainEqual(
    expect.stringContaining("L4 = 11 m wijkt meer dan 2% af"),
  );
});

describe.each([
  [
    "x beyond the bore",
    drilling({}, { 7: { x: 151 } }),
    /locaties, rij 13 \(7\): .*\(x\): 151 m ligt voorbij het einde/,
  ],
  [
    "a repeated name",
    drilling({}, { D: { name: "b" } }),
    /locaties, rij 3 \(b\): naam \(name\): .*komt al in een eerdere rij voor/,
  ],
  [
    "a bend with no row",
    drilling({}, { C: { kv_mean: undefined } }),
    /de neergaande bocht, van 18.54 tot 35.12 m, heeft geen rij met een beddingconstante/,
  ],
  [
    "a row in a bend without kv_mean",
    drilling({}, { 6: { kv_mean: undefined } }),
    /rij 11 \(6\): .*ontbreekt, maar x = 119.51 m ligt in de opgaande bocht/,
  ],
  ["a reamer narrower than the pipe", drilling({ D_hole: 150 }), /\(D_hole\): 150 mm moet groter zijn dan de leiding/],
  ["a blank in a row", drilling({}, { E: { gws: undefined } }), /rij 9 \(E\): .*\(gws\): ontbreekt/],
  ["one row", changed("hdd", {}, { locations: [locations[1]] }), /1 ingevuld; toegestaan: 2 t\/m 200 rijen/],
])("%s", (_, file, message) => {
  test("is named by the command", async () => {
    expect(await command("calc", scratchFile(file))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test("is named in the sheet", async () => {
    const values = await (await sharedReport(file)).values();
    const withoutKey = message.source.replace(/ ?\\\([a-z]\w*\\\):/gi, (key, at) =>
      /\d $/.test(message.source.slice(0, at + 1)) ? key : ":",
    );
    expect([values("verdict"), values("reason")]).toEqual(["onvolledig", expect.stringMatching(withoutKey)]);
  });
});

test("more than 200 locations are refused", () => {
  expect(faultsOf(drillingWith(201))).toEqual([expect.stringContaining("201 filled in; allowed: 2 to 200 rows")]);
});

test("the order of the locations changes nothing", () => {
  fc.assert(
    fc.property(randomCase("hdd"), (file) => {
      const [forward, backward] = [file, { ...file, locations: file.locations.toReversed() }].map((each) =>
        resultFor(each),
      );
      expect([backward.values, backward.locations, backward.verdict]).toEqual([
        forward.values,
        forward.locations,
        forward.verdict,
      ]);
    }),
    { numRuns: 50 },
  );
});
