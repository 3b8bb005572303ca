import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { inputsOf, readCase, writeCase } from "../../src/input/case-file";
import { emptyCase } from "../../src/engine/case";
import { reports } from "../../src/reports/reports";
import { plainLines } from "../../src/sheet/layout/chain";
import { deepestChain } from "../support/chain";
import { randomCase } from "../support/random-cases";
import { changed, faultsOf, references, resultFor } from "../support/references";
import { differences, modelOf, openReport, sharedReport, valuesIn } from "../support/sheets";

const errorsIn = ({ cells }) => cells.flat().filter((cell) => /^#[A-Z]/.test(cell?.value));

/** Types a case over whatever a sheet of the same shape holds. */
const typeCase = (sheet, file) => sheet.put(modelOf(file).cells.filter(({ isInput }) => isInput));

describe.each(reports)("the $id sheet", (report) => {
  test("follows its inputs through every branch, with no new insert", async () => {
    const files = fc.sample(randomCase(report.id), 15);
    const sheet = await sharedReport(files[0]);
    for (const file of files.slice(1)) {
      await typeCase(sheet, file);
      const snapshot = await sheet.snapshot();
      expect(differences(resultFor(file), valuesIn(snapshot, sheet.model, file))).toEqual([]);
      expect(errorsIn(snapshot)).toEqual([]);
    }
  });

  test("is onvolledig when empty, and shows no error value", async () => {
    const sheet = await sharedReport(emptyCase(report));
    const values = await sheet.values();
    expect([values("verdict"), values("reason")]).toEqual([
      "onvolledig",
      expect.stringMatching(/ontbreekt.*niet klopt: \d+$/),
    ]);
    expect(errorsIn(await sheet.snapshot())).toEqual([]);
  });

  test("is onvolledig exactly when the command refuses the input, and names the same input", async () => {
    const file = writeCase(readCase(fc.sample(randomCase(report.id), 1)[0]));
    const sheet = await sharedReport(file);
    const keys = inputsOf(report)
      .filter(({ columns }) => !columns)
      .map(({ quantity }) => quantity.key);
    const changes = fc.sample(
      fc.noBias(fc.tuple(fc.constantFrom(...keys), fc.constantFrom(undefined, 0, -1, 90, 1e7, "?"))),
      25,
    );
    let undo = {};
    for (const [key, value] of changes) {
      const typed = readCase(file).input[key];
      const faults = faultsOf({ ...file, input: { ...file.input, [key]: value ?? null } }, "nl");
      const values = await sheet.type({ ...undo, [key]: value });
      // The command adds the key to the input's name.
      const named = `${values("reason").split(": ")[0]} (`;
      const agrees = faults.length
        ? faults.some((fault) => fault.includes(named)) && values("verdict") === "onvolledig"
        : values("faults") === 0;
      expect([key, value, agrees]).toEqual([key, value, true]);
      undo = { [key]: typed };
    }
  });

  test("has every step call its function, but for the few that the chain limit needs plain", () => {
    const { cells } = modelOf(emptyCase(report));
    const calling = new Set(
      cells.filter(({ formula }) => formula?.includes("NEN.")).map(({ subject }) => subject?.name),
    );
    const steps = [...report.lineOf]
      .filter(([{ sources }]) => sources.some(({ from }) => from.fn))
      .map(([, line]) => line);
    expect(steps.filter(({ name }) => !calling.has(name))).toEqual(
      steps.filter((line) => plainLines(report).has(line)),
    );
    expect(plainLines(report).size).toBeLessThan(steps.length / 5);
  });
});

test.each(references)("no chain of custom functions in $name is deeper than 8", (reference) => {
  const depth = deepestChain(modelOf(reference.case));
  expect(depth).toBeLessThanOrEqual(8);
  expect(depth).toBeGreaterThan(2);
});

test.each(references)("$name gives the same numbers in English", async (reference) => {
  const values = await (await sharedReport(reference.case, { language: "en" })).values();
  const result = resultFor(reference.case);
  expect(
    differences({ ...result, verdict: { voldoet: "passes", onvolledig: "incomplete" }[result.verdict] }, values),
  ).toEqual([]);
});

describe("the trench sheet", () => {
  test("takes material and wall from the drop-downs, and a typed value over them", async () => {
    const sheet = await sharedReport(
      changed("trench-2020", { MRS: undefined, dn: undefined, t_bend: undefined, material: "PE100", SDR: 11 }),
    );
    const before = await sheet.values();
    expect([before("MRS"), before("dn")]).toEqual([10, 11.4]);
    const values = await sheet.type({ material: "PE80", SDR: 13.6, dn: 10 });
    expect([values("MRS"), values("dn")]).toEqual([8, 10]);
    expect((await sheet.type({ dn: undefined }))("dn")).toBe(9.2);
  });

  test("never reads a blank as zero", async () => {
    const sheet = await sharedReport(changed("trench-2020"));
    const values = await sheet.type({ fz: undefined });
    expect([values("verdict"), values("reason"), values("Qd_late")]).toEqual([
      "onvolledig",
      expect.stringContaining("zettingsverschil: ontbreekt"),
      "",
    ]);
  });

  test("withholds its verdict for an error in any cell", async () => {
    const sheet = await sharedReport(changed("trench-2020"));
    await sheet.put([{ ...sheet.model.find("DK"), formula: "=1/0" }]);
    expect((await sheet.values())("verdict")).toBe("onvolledig");
  });

  test("shows warnings beside the verdict, and withholds it for a stale reading", async () => {
    const sheet = await sharedReport(changed("trench-2012"));
    expect((await sheet.values())("warnings")).toMatch(/^! Voorlopig: V = 11/m);
    const values = await sheet.type({ H: 1 });
    expect([values("verdict"), values("reason")]).toEqual([
      "onvolledig",
      expect.stringContaining("dekking van 0.8 m, maar H is 1 m"),
    ]);
  });

  test("fills the numbers into a step's formula", async () => {
    const sheet = await sharedReport(changed("trench-2020"));
    const { row, column } = sheet.model.find("qp");
    expect((await sheet.snapshot()).cells[row][column - 1].value).toBe("16.72 · (1 + 0.30 · 0.80 / 0.125)");
  });
});

test("a sheet that the tests take over from each other is, cell for cell, the one that a new insert gives", async () => {
  const filled = async (sheet) =>
    (await sheet.snapshot()).cells.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (cell.formula || cell.value !== "" ? { row, column, ...cell } : [])),
    );
  const earlier = await sharedReport(changed("trench-2012"));
  await earlier.put([
    { ...earlier.model.find("DK"), value: 1 },
    { row: earlier.model.rows.length + 2, column: 3, value: "notitie" },
  ]);
  const later = await sharedReport(changed("trench-2020"));
  expect(later.book.getId()).toBe(earlier.book.getId());
  expect(await filled(later)).toEqual(await filled(await openReport(changed("trench-2020"))));
});
