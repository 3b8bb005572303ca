import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { attempt } from "../../src/design/trial";
import { calculate } from "../../src/engine/calculate";
import { withInputs } from "../../src/engine/case";
import { readCase, writeCase } from "../../src/input/case-file";
import { parseRoute } from "../../src/input/route";
import { toMillimetre } from "../../src/method/ground/site";
import { soilTypes } from "../../src/method/ground/soil-table";
import { onSite } from "../../src/site/locate";
import { Probe } from "../../src/site/probe";
import { rowOf } from "../../src/site/rows";
import { Screen } from "../../src/site/screen";
import { finish } from "../../src/site/work";
import { oneOf, real } from "../support/random-cases";
import { flatFile, flatRoute, located } from "../support/sites";

const layers = fc.array(fc.tuple(real(0.2, 3), oneOf(...soilTypes.map(({ name }) => name))), {
  minLength: 2,
  maxLength: 6,
});

const designs = fc
  .noBias(
    fc.record({
      points: fc.array(fc.tuple(real(25, 95), real(-2.5, 2.5), oneOf(undefined, "I", "II", "geen")), {
        minLength: 2,
        maxLength: 10,
      }),
      water: oneOf(undefined, -0.5, -2),
      tests: fc.array(fc.tuple(real(0, 120), layers, oneOf("zand schoon matig", "klei schoon vast")), {
        minLength: 1,
        maxLength: 3,
      }),
      floor: real(-14, -7),
      gas: oneOf(undefined, { medium: "gas", pd: 0.4, dT: 10 }),
      crossing: fc.tuple(oneOf("weg", "water", "waterkering", undefined), real(30, 80), real(2, 15)),
      input: fc.record({
        H_min: oneOf(undefined, 0.5, 3),
        flow_pilot: oneOf(40, 120),
        accept_breakout: oneOf(undefined, "A vacuum truck stands by"),
        head_level: oneOf(undefined, -1),
      }),
    }),
  )
  .map(({ points, water, tests, floor, gas, crossing: [kind, from, width], input }) => {
    const profile = [[0, 0, "1/2 II"], [20, 0], ...points, [100, 0, "1/2 II"], [120, 0]]
      .map(([chainage, ground_level, traffic]) => ({ chainage, ground_level, water_level: water, traffic }))
      .sort((a, b) => a.chainage - b.chainage);
    const cone_tests = tests.map(([chainage, upper, deep], index) => {
      let bottom = 0;
      const own = [...upper, [30, deep]].map(([thickness, soil_type]) => ({
        bottom: (bottom += thickness),
        soil_type,
      }));
      return { name: `S${index}`, chainage, level: 0, level_confirmed: true, layers: own };
    });
    const levels = kind === "water" && { water_level: -0.5, bed_level: -2.6 };
    const crossings = kind ? [{ name: kind, kind, from, to: from + width, H_min: 3, ...levels }] : [];
    const atDike = kind === "waterkering" && { flood_defence: true, S: 0.85, H_work: 1, crater_factor: 1 };
    const all = { ...input, ...gas, ...atDike, p_vacuum: 20, aquifer_top: input.head_level && -6 };
    return readCase(flatFile(all, { route: { floor }, crossings, site: { profile, cone_tests, layers: [] } }));
  });

/** The report itself on a row at every step, in batches beside the chosen ones. The mud counts outside the zones only. */
function bruteForce(chosen, step) {
  const probe = new Probe(chosen, chosen.site);
  const { scan_from: from, scan_to: to } = chosen.input;
  const rows = Array.from({ length: Math.floor(probe.path.end.x / step) }, (_, index) => toMillimetre(index * step))
    .filter((x) => (x >= from && x <= to) || probe.coverAt(x) >= 1)
    .flatMap((x) => probe.spotsAt(x))
    .map((spot, index) => rowOf(probe, spot, `F${index}`, "en"));
  const room = 200 - chosen.tables.locations.length;
  return Array.from({ length: Math.ceil(rows.length / room) }, (_, batch) => {
    const locations = [...chosen.tables.locations, ...rows.slice(batch * room, (batch + 1) * room)];
    return calculate({ ...chosen, tables: { ...chosen.tables, locations } }).outcomes;
  }).flat();
}

test.each([
  [0.25, 1 + 1e-9, 14],
  [0.1, 1.02, 6],
])("no point of a brute force at every %d m is worse than the scan's rows, times %d", (step, margin, numRuns) =>
  fc.assert(
    fc.property(designs, (design) => {
      const chosen = located(design);
      const { outcomes, verdict } = calculate(chosen);
      const milder = bruteForce(chosen, step).filter(({ check, unity, status }) => {
        const own = outcomes.find((each) => each.check === check);
        return !(unity <= margin * own?.unity) || (status === "voldoet niet" && own.status === "aanvaard");
      });
      expect([milder.map(({ check }) => check.definition.key), verdict === "onvolledig"]).toEqual([[], false]);
    }),
    { numRuns },
  ),
);

test("a screen passes what a scan passes, and nothing else", () =>
  fc.assert(
    fc.property(designs, (design) => {
      const { passes } = finish(new Screen("en").judge(onSite(design, design.site)));
      expect(passes).toBe(calculate(located(design)).verdict === "voldoet");
    }),
    { numRuns: 15 },
  ));

/** Each number of a file that a scan used or wrote, as its holder and its key. */
const numbersIn = (holder) =>
  Object.entries(holder).flatMap(([key, value]) =>
    typeof value === "object" && value && key !== "proposed"
      ? numbersIn(value)
      : typeof value === "number" && key !== "format"
        ? [[holder, key]]
        : [],
  );

const edits = fc.tuple(
  oneOf("input", "segments", "crossings", "locations", "site"),
  fc.nat(),
  oneOf(-1, -0.1, 0.002, 0.1, 1, "drop"),
);

test("no edit after a scan gives a verdict", () =>
  fc.assert(
    fc.property(designs, fc.array(fc.noBias(edits), { minLength: 25, maxLength: 25 }), (design, all) => {
      const text = JSON.stringify(writeCase(located(design)));
      for (const [part, pick, change] of all) {
        const file = JSON.parse(text);
        const numbers = numbersIn(file[part] ?? file.locations);
        const [holder, key] = numbers[pick % numbers.length];
        if (change === "drop") file.locations.splice(pick % file.locations.length, 1);
        else holder[key] += change;
        let verdict = "refused";
        try {
          verdict = attempt(readCase(file)).calculation?.verdict ?? verdict;
        } catch (error) {
          if (!error.faults) throw error;
        }
        expect([part, key, verdict]).toEqual([part, key, expect.stringMatching(/onvolledig|refused/)]);
      }
    }),
    { numRuns: 10 },
  ));

test("a project's texts, and the wording of a reason, leave a scan as it is", () => {
  const chosen = located(readCase(flatFile({ accept_breakout: "A vacuum truck stands by" })));
  const worded = withInputs(chosen, { project: "Another name", accept_breakout: "Two vacuum trucks stand by" });
  const unreasoned = withInputs(chosen, { accept_breakout: undefined });
  expect([chosen, worded, unreasoned].map((each) => calculate(each).verdict)).toEqual([
    "voldoet",
    "voldoet",
    "onvolledig",
  ]);
});

test("a route is read from its text, with either decimal sign", () =>
  fc.assert(
    fc.property(
      fc.subarray(Object.keys(flatRoute), { minLength: 1 }),
      fc.nat(99),
      oneOf(",", "."),
      oneOf(",", ";", " ", ", "),
      (keys, cents, sign, between) => {
        const route = Object.fromEntries(keys.map((key) => [key, Number((flatRoute[key] + cents / 100).toFixed(2))]));
        const text = keys.map((key) => `${key}=${String(route[key]).replace(".", sign)}`).join(between);
        expect(parseRoute(text)).toEqual(route);
      },
    ),
  ));
