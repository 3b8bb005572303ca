import { describe, expect, test } from "@jest/globals";
import { readCase, writeCase } from "../../src/input/case-file";
import { listNames, listReports } from "../../src/input/pipe-list";
import { searchWordsFor } from "../../src/method/search-words";
import { steps } from "../../src/method/steps";
import { calculate } from "../../src/engine/calculate";
import { withInputs } from "../../src/engine/case";
import { leversOf } from "../../src/design/levers";
import { helpLines, promptFor } from "../../src/reports/help";
import { scalarInputs } from "../../src/engine/report";
import { reports } from "../../src/reports/reports";
import { guidedCase } from "../../src/design/guided";
import { trench } from "../../src/reports/trench/report";
import { baseline } from "../support/baseline";
import { changed, resultFor } from "../support/references";

describe.each(reports.map((report) => [report.id, report]))("%s", (_, report) => {
  test("every input has its meaning, safe side and source in both languages, and a prompt that Excel takes", () => {
    for (const input of report.inputs) {
      const [nl, en] = ["nl", "en"].map((language) => helpLines(report, input, language));
      for (const lines of [nl, en]) expect([input.name, lines.length >= 3]).toEqual([input.name, true]);
      for (const line of [...nl, ...en]) expect(line).toMatch(/^\S.{8,}\.$/);
      expect(nl[0]).not.toBe(en[0]);
      for (const language of ["nl", "en"]) expect(promptFor(report, input, language).length).toBeLessThanOrEqual(255);
    }
  });
});

test("a list's headers, and everyday words, find their inputs", () => {
  for (const report of listReports) {
    for (const { quantity } of scalarInputs(report)) {
      for (const label of quantity.label) {
        const found = listNames(report).find(label + (quantity.unit && ` [${quantity.unit}]`));
        expect([label, found?.quantity.key, found?.shift]).toEqual([label, quantity.key, 0]);
      }
    }
  }
  const names = listNames(listReports[0]);
  expect(["diameter", "druk", "grondwater"].map((word) => names.find(word).quantity.key)).toEqual(["De", "pd", "gws"]);
});

test.each([
  ["knik", "POLANG"],
  ["implosie", "POLANG"],
  ["doorbuiging", "DEFLECTIE"],
  ["muddruk", "HDD.PMAX"],
  ["blow-out", "HDD.PMAX"],
  ["opdrijven", "OPDRIJ"],
])("the word %s finds %s", (word, name) => {
  expect(steps.filter(({ fn }) => searchWordsFor(fn).includes(word)).map(({ fn }) => fn)).toContainEqual(
    expect.stringContaining(name),
  );
});

test("an assumed value stays marked in a case file and in the warnings, until it is replaced", () => {
  const answers = { medium: "vloeistof", pd: 0.4, material: "PE100", SDR: 11, De: 200, H: 1, gws: 0.5 };
  const rest = { soil_type: "klei schoon matig", traffic: "II", flood_defence: "nee" };
  const file = writeCase(guidedCase(trench, { ...answers, ...rest }, ["fv"]));
  expect(Object.keys(readCase(file).assumed)).toEqual(["edition", "S", "dT", "alpha", "beta", "fz", "mu"]);
  const warning = (each) => resultFor(each).warnings.find((line) => /aangenomen/i.test(line));
  expect(warning(file)).toContain("zettingsverschil");
  expect(warning(writeCase(withInputs(readCase(file), { fz: 20 })))).not.toContain("zettingsverschil");
});

/** By the straight-line version of the method, which shares no code with the calculation that makes the offers. */
function highestUnity(input) {
  const dn = input.dn ?? Math.ceil((10 * input.De) / input.SDR) / 10;
  return baseline({ ...input, dn, t_bend: input.t_bend ?? dn }).worst;
}

test.each([{ dn: 6 }, { H: 2.3 }, { pd: 1.3 }])("each value that is offered for %j makes the pipe pass", (changes) => {
  const file = changed("trench-2020", { ...changes, qv: undefined });
  const input = readCase(file);
  expect(calculate(input).verdict).toBe("voldoet niet");
  expect(highestUnity(file.input)).toBeGreaterThan(1);
  const levers = leversOf(input, calculate(input)).filter(({ passing }) => passing);
  expect(levers.length).toBeGreaterThan(0);
  for (const { quantity, value, passing } of levers) {
    expect(calculate(withInputs(input, passing.changes)).verdict).toBe("voldoet");
    const offered = { ...file.input, ...passing.changes };
    expect(highestUnity(offered)).toBeLessThanOrEqual(1);
    expect(highestUnity({ ...offered, [quantity.key]: passing.value })).toBe(highestUnity(offered));
    // But for a wall from the catalogue, it is the nearest value of three digits that passes.
    if (passing.changes.SDR) continue;
    const step = Math.sign(value - passing.value) * 10 ** (Math.floor(Math.log10(passing.value)) - 2);
    expect(highestUnity({ ...offered, [quantity.key]: passing.value + step })).toBeGreaterThan(1);
  }
});

test("a pressure in bar, typed as N/mm², is suspected", () => {
  expect(resultFor(changed("trench-2020", { pd: 6, dn: 6 })).warnings.join()).toContain("bar");
});
