import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "@jest/globals";
import { readCase, writeCase } from "../../src/input/case-file";
import { between, number } from "../../src/method/quantity";
import { input, value } from "../../src/engine/definition";
import { hdd } from "../../src/reports/drilling/five-part/report";
import { defineReport } from "../../src/engine/resolve";
import { addressOf } from "../../src/sheet/model/address";
import { explainInReport } from "../../src/sheet/audit/explain-report";
import { describeFinding, isOverwritten } from "../../src/sheet/audit/finding";
import { switchForm } from "../../src/sheet/audit/switch-form";
import { upgradeNotes } from "../../src/sheet/audit/upgrade-notes";
import { verify } from "../../src/sheet/audit/verify";
import { withReferences } from "../../src/sheet/formulas/text";
import { cellAt } from "../../src/sheet/model/snapshot";
import { openSheet } from "../../src/sheet/stored/open";
import { upgrade } from "../../src/sheet/stored/upgrade";
import { command, scratchFolder } from "../support/cli";
import { asModel, fixture, storedSheet, withCell } from "../support/older-sheets";
import { changed, resultFor } from "../support/references";
import { differences, engineForTest, valuesIn } from "../support/sheets";
import { readXlsx, savedWorkbook } from "../support/xlsx";

// Release 0.1.0 wrote these files. Never write them again: every later release must open them.
const fixtures = {
  "trench-2020-liquid": [],
  "trench-2020-calls-english": [],
  "hdd-2012-bundle": [],
  "hdd-2012-calls": [],
  "casing-steel": [],
  "trench-floats-calls-own-rows": ["corrected verdict", "new check uplift"],
  "trench-sand-graph-1-english": ["corrected qv_graph", "corrected E100_norm", "corrected sigma_y2_early"],
  "hdd-clay-calls-english-own-rows": [
    "corrected verdict",
    "corrected locations.p_max",
    "corrected locations.G",
    "corrected p_min",
  ],
  "casing-stony-english": ["corrected verdict", "corrected g_soil", "corrected safety"],
  "casing-buckles-calls": ["corrected verdict", "new check buckling"],
};

const caseOf = (name) => JSON.parse(readFileSync(fixture(name, "json"), "utf8"));
const kindsIn = async (snapshot, among?) =>
  verify(await openSheet(snapshot, among)).map(({ kind, key }) => `${kind} ${key}`);

test("the fixtures are byte for byte those that were released", () => {
  const hash = createHash("sha256");
  for (const file of readdirSync("test/fixtures/format-1").sort())
    hash.update(readFileSync(`test/fixtures/format-1/${file}`));
  expect(hash.digest("hex")).toBe("817348bf22b94449c11f0d74303b9729f6d0e299b376c1c25a8af6404764b8df");
});

describe.each(Object.entries(fixtures))("the format 1 sheet %s", (name, expected) => {
  const snapshot = storedSheet(name);

  test("opens with every input", async () => {
    const sheet = await openSheet(snapshot);
    expect([sheet.isCurrent, sheet.missingRows, writeCase(sheet.input)]).toEqual([
      false,
      [],
      writeCase(readCase(caseOf(name))),
    ]);
  });

  test("has nothing but what the method has changed since, each with its reason", async () => {
    const findings = verify(await openSheet(snapshot));
    expect(findings.map(({ kind, key }) => `${kind} ${key}`)).toEqual(
      expected.length ? expect.arrayContaining(expected) : [],
    );
    expect(findings.filter(({ kind, change }) => kind !== "new check" && !change?.reasons.length)).toEqual([]);
  });

  test("shows any formula that is typed over or changed, and blames no other cell", async () => {
    const { layout } = await openSheet(snapshot);
    const cells = [...layout.positions.keys()].flatMap((key) => layout.cellsIn(key)).filter(({ seal }) => seal);
    const tamperings = {
      "typed over": ({ value }) => ({ value }),
      "formula changed": ({ value, formula }) => ({
        value,
        formula: formula.replace(/(?<=^[^"]*[A-Z]\$?)\d+(?![\w.]*\()|$/, (row) => (row ? Number(row) + 1 : "*1.001")),
      }),
    };
    for (const [cell, kind] of fc.sample(
      fc.noBias(fc.tuple(fc.constantFrom(...cells), fc.constantFrom(...Object.keys(tamperings)))),
      12,
    )) {
      const findings = verify(await openSheet(withCell(snapshot, cell, tamperings[kind]))).filter(isOverwritten);
      expect(findings.map((finding) => [addressOf(finding), finding.kind])).toEqual([[addressOf(cell), kind]]);
    }
  });

  test("is explained, cell by cell", async () => {
    const sheet = await openSheet(snapshot);
    const cells = [...sheet.layout.positions.keys()]
      .filter((key) => !/#([3-9]|\d\d)$/.test(key))
      .flatMap((key) => sheet.layout.cellsIn(key))
      .filter(({ id, column }) => id && id !== "verdict" && column < sheet.layout.record.edge);
    for (const cell of fc.sample(fc.noBias(fc.constantFrom(...cells)), 40)) {
      const { formulas, filledIn = "", warning = "" } = explainInReport(sheet, cell, "en");
      expect(warning).toMatch(/^$|corrected in version 0.2.0/);
      expect([...formulas, filledIn].map((tex) => katex.renderToString(tex, { strict: false })).join()).not.toMatch(
        /NaN|undefined/,
      );
    }
  });

  test("upgrades to a current sheet with the same inputs, and today's results", async () => {
    const engine = engineForTest();
    const { model, leftBehind } = upgrade(await openSheet(snapshot));
    const added = await engine.workbook.insertSheet(model);
    await engine.calculated();
    const sheet = await openSheet(await engine.workbook.readSheet(added));
    expect([sheet.isCurrent, leftBehind, verify(sheet)]).toEqual([true, [], []]);
    expect(resultFor(writeCase(sheet.input)).checks.map(({ status }) => status)).toEqual(
      resultFor(caseOf(name)).checks.map(({ status }) => status),
    );
    const differing = differences(resultFor(caseOf(name)), valuesIn(sheet.snapshot, model, caseOf(name)));
    expect(differing.filter(({ key }) => key)).toEqual([]);
  });
});

describe("in a format 1 sheet", () => {
  const sand = storedSheet("trench-sand-graph-1-english");
  const at = async (snapshot, id) => (await openSheet(snapshot)).layout.find(id);

  test("a stale or edited value is no correction, also where a correction applies", async () => {
    const stale = withCell(sand, await at(sand, "typed:fm"), () => ({ value: 0.2 }));
    expect(await kindsIn(stale)).toEqual(
      expect.arrayContaining(["wrong value qp", "wrong value Qp", "corrected qv_graph"]),
    );
    const edited = withCell(sand, await at(sand, "Qv"), (cell) => ({ ...cell, value: 1 }));
    expect(await kindsIn(edited)).toEqual(expect.arrayContaining(["wrong value Qv", "corrected qv"]));
    const liquid = storedSheet("trench-2020-liquid");
    expect(await kindsIn(withCell(liquid, await at(liquid, "qv_graph"), (cell) => ({ ...cell, value: 1 })))).toContain(
      "wrong value qv_graph",
    );
    expect(
      await kindsIn(withCell(liquid, await at(liquid, "verdict"), (cell) => ({ ...cell, value: "voldoet niet" }))),
    ).toEqual(["wrong value verdict"]);
  });

  test("input that is refused now says so", async () => {
    const liquid = storedSheet("trench-2020-liquid");
    const withClass = withCell(
      withCell(liquid, await at(liquid, "typed:SDR"), () => ({ value: 26 })),
      await at(liquid, "SDR"),
      (cell) => ({ ...cell, value: 26 }),
    );
    expect(verify(await openSheet(withClass)).map((finding) => describeFinding(finding, "en"))).toEqual([
      expect.stringMatching(/^corrected: verdict: voldoet → onvolledig. Now refused: wall thickness \(dn\): 11.4 mm/),
    ]);
  });

  test("Explain says which step is corrected, and which cell is overwritten", async () => {
    expect(explainInReport(await openSheet(sand), await at(sand, "qv_graph"), "en").warning).toContain("28% too low");
    const typedOver = await openSheet(withCell(sand, await at(sand, "qp"), () => ({ value: 1 })));
    expect(explainInReport(typedOver, await at(sand, "qp"), "en").warning).toContain("overwritten");
  });

  test("nothing is written: the pane asks for an upgrade first", async () => {
    const sheet = await openSheet(sand);
    expect(() => switchForm(sheet)).toThrow("Druk op Bijwerken");
  });

  test.each(["trench-2020-calls-english", "hdd-2012-calls"])(
    "the calls of %s still give its stored values, after rows are inserted and removed",
    async (name) => {
      const engine = engineForTest();
      const added = await engine.workbook.insertSheet(asModel(storedSheet(name)));
      const { layout } = await openSheet(storedSheet(name));
      const own = engine.book.getActiveSheet();
      // As that release removed a table's first row.
      const first = [...layout.positions].filter(
        ([key]) => key.endsWith("#1") && layout.record.tables[key.slice(0, -2)],
      );
      for (const [, row] of first.reverse()) own.deleteRows(row, 1);
      own.insertRows(layout.positions.get("input:dn"), 3);
      await engine.calculated();
      expect(await kindsIn(await engine.workbook.readSheet(added))).toEqual([]);
    },
  );
});

describe("the command", () => {
  const floats = fixture("trench-floats-calls-own-rows");

  test("calculates by today's method, says so, and writes today's workbook", async () => {
    expect(await command("calc", floats)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("drijft op"),
      stderr: expect.stringContaining("versie 0.1.0"),
    });
    const out = `${scratchFolder()}/new.xlsx`;
    expect([(await command("workbook", floats, "-o", out)).status, (await command("verify", out)).status]).toEqual([
      0, 0,
    ]);
  });

  test("verify tells a new failing check from tampering", async () => {
    const { status, stdout } = await command("verify", floats, "--json");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      [
        { kind: "corrected", key: "verdict", value: "voldoet", rightValue: "voldoet niet" },
        { kind: "new check", key: "uplift", message: "nieuwe toets: opdrijven voldoet niet, 3,117 tegen 1,123 N/mm." },
      ],
    ]);
  });
});

describe("an upgrade", () => {
  const floats = storedSheet("trench-floats-calls-own-rows");

  test("brings along own rows, notes and the formulas in input cells, which follow the new rows", async () => {
    const engine = engineForTest();
    const { model } = upgrade(await openSheet(floats));
    const name = await engine.workbook.insertSheet(model);
    const rowOf = (text) => model.cells.find((cell) => cell.value === text).row;
    await engine.workbook.editSheet(name, {
      contents: [{ row: rowOf("bovenkant buis [m NAP]"), column: 5, value: -4.2 }],
    });
    await engine.calculated();
    const snapshot = await engine.workbook.readSheet(name);
    const values = valuesIn(snapshot, model);
    expect([values("H"), values("Hn")]).toEqual([3, 3]);
    expect(cellAt(snapshot, { row: rowOf("over 12 m [kN]"), column: 5 }).value).toBeCloseTo(12 * values("Qn"), 9);
    expect([rowOf("over 12 m [kN]"), rowOf("volgens zettingsadvies")]).toEqual([
      model.find("Qn").row + 1,
      model.find("typed:fz").row,
    ]);
  });

  test("lists what changes and why, and what stays behind", async () => {
    const { layout } = await openSheet(floats);
    const own = layout.find("Qn").row + 1;
    let snapshot = withCell(floats, { row: own, column: 6 }, () => ({
      value: 1,
      formula: `=SUM(${addressOf(layout.find("Di"))}:${addressOf(layout.find("Qd_late"))})`,
    }));
    snapshot = withCell(snapshot, layout.find("typed:dT"), () => ({ value: 10, formula: `=10*G${own + 1}` }));
    snapshot = withCell(snapshot, layout.find("DK"), () => ({ value: 2 }));
    const sheet = await openSheet(snapshot);
    const upgraded = upgrade(sheet);
    const notes = Object.fromEntries(
      upgradeNotes(sheet, upgraded, "en").map(({ title, lines }) => [title, lines.join("\n")]),
    );
    expect(notes).toMatchObject({
      Verdict: expect.stringContaining("new check: flotation fails"),
      Warnings: expect.stringContaining("a ballast of 2 N/mm"),
      "Is calculated afresh": expect.stringContaining("the formula is typed over (2)"),
      "Does not come along": expect.stringMatching(/=10\*G\d+ refers to .* Only its value comes along.\n.*=SUM/),
    });
    expect(
      upgraded.model.cells.find((cell) => addressOf(cell) === addressOf(upgraded.model.find("typed:dT"))),
    ).toMatchObject({ value: 10, formula: undefined });

    const clay = await openSheet(storedSheet("hdd-clay-calls-english-own-rows"));
    expect(upgradeNotes(clay, upgrade(clay), "en")).toContainEqual({
      title: expect.stringContaining("the drained and the undrained"),
      lines: expect.arrayContaining([expect.stringMatching(/^allowable mud pressure \(D\): [\d.]+ → 19.66 kPa$/)]),
    });
  });

  test("moves references to its own sheet only, and leaves texts and names alone", () => {
    const moved = (formula) =>
      withReferences(formula, "Jan's", (corners) => corners.map((corner) => `${corner}0`).join(":"));
    expect(moved(`=LOG10($A$1)+'Jan''s'!B2:B3&"C4"+Ander!D5:D6+E7`)).toBe(`=LOG10($A$10)+B20:B30&"C4"+Ander!D5:D6+E70`);
    expect([moved("=SUM(F:F)"), moved("=SUM(3:4)"), moved("=SUM(Ander!F:F)")]).toEqual([
      undefined,
      undefined,
      "=SUM(Ander!F:F)",
    ]);
  });
});

describe("after an input, a column and a step are added to a report, a format 2 sheet written before", () => {
  // Keys of another report, which have their help.
  const help = { safe: "fact", source: "design", meaning: ["Verzonnen.", "Made up."] };
  const extra = (key) => input(number(key, key, "m", [key, key], between(0, 9)), { default: "1", help });
  const [first, ...groups] = hdd.groups;
  const withTable = groups.find(({ preview }) => preview);
  const [table] = withTable.inputs;
  const later = defineReport({
    ...hdd,
    groups: [
      { ...first, inputs: [extra("R_bend"), ...first.inputs] },
      ...groups.filter((group) => group !== withTable),
      { ...withTable, inputs: [{ ...table, columns: table.columns.toSpliced(1, 0, extra("t_bend")) }] },
    ],
    sections: hdd.sections.map((section, index) =>
      index
        ? section
        : { ...section, items: [value(number("twice", "t", "m", ["t", "t"]), "2 * R_bend"), ...section.items] },
    ),
  });
  const written = async () => readXlsx(await savedWorkbook(changed("hdd")))[0];

  test("opens with every input, verifies, and upgrades", async () => {
    const sheet = await openSheet(await written(), [later]);
    expect([sheet.isCurrent, writeCase(sheet.input), verify(sheet)]).toEqual([false, changed("hdd"), []]);
    const { model } = upgrade(sheet);
    expect(model.cells.find((cell) => addressOf(cell) === addressOf(model.find("typed:locations.x#2")))).toMatchObject({
      column: 3,
      value: 35.12,
    });
  });

  test("still shows tampering, also with its record", async () => {
    const snapshot = await written();
    const { layout } = await openSheet(snapshot);
    const changedCell = withCell(snapshot, layout.find("locations.qn#3"), (cell) => ({
      ...cell,
      formula: `${cell.formula}*1`,
    }));
    expect(await kindsIn(changedCell, [later])).toEqual(["formula changed locations.qn"]);
    const cleared = withCell(snapshot, { row: 0, column: layout.record.edge + 1 }, () => ({ value: "" }));
    expect(await kindsIn(cleared)).toEqual(["typed over marker"]);
    await expect(openSheet(cleared, [later])).rejects.toThrow("verborgen cellen in rij 1");
  });
});
