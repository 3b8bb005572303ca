import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { fingerprintOf } from "../../src/engine/fingerprint";
import { readCase, writeCase } from "../../src/input/case-file";
import { isOverwritten } from "../../src/sheet/audit/finding";
import { verify } from "../../src/sheet/audit/verify";
import { addressOf } from "../../src/sheet/model/address";
import { cellAt } from "../../src/sheet/model/snapshot";
import { openSheet } from "../../src/sheet/stored/open";
import { upgrade } from "../../src/sheet/stored/upgrade";
import { withCell } from "../support/older-sheets";
import { engineForTest, valuesIn } from "../support/sheets";
import { readXlsx } from "../support/xlsx";

// Release 0.2.0 wrote these files. Never write them again: every later release must open them.
const folder = "test/fixtures/format-2";
const files = readdirSync(folder).sort();
const names = files.filter((file) => file.endsWith(".xlsx")).map((file) => file.replace(".xlsx", ""));

const caseOf = (name) => JSON.parse(readFileSync(`${folder}/${name}.json`, "utf8"));
const snapshots = new Map(names.map((name) => [name, readXlsx(readFileSync(`${folder}/${name}.xlsx`))[0]]));

test("the fixtures are byte for byte those that were released", () => {
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(`${folder}/${file}`));
  expect(hash.digest("hex")).toBe("5a05d94556b7001203e19c1310977554dcc011c96e48cfa70a33b547e3718c99");
});

// What release 0.2.0 prints in a report, which may have been signed.
test.each([
  ["bore-2020-duct-english", {}, "774161"],
  ["bore-canal-located-calls", {}, "620983"],
  ["casing-concrete-calls-english", {}, "444668"],
  ["casing-steel-vehicle", {}, "876306"],
  ["hdd-2012-calls", {}, "649358"],
  ["trench-2020-liquid", {}, "043134"],
  ["trench-2020-liquid", { SDR: 11, dn: undefined }, "617641"],
  ["trench-2020-liquid", { SDR: 17, dn: undefined }, "265676"],
])("%s with %j keeps its fingerprint", (name, changes, expected) => {
  const file = caseOf(name);
  expect(fingerprintOf(readCase({ ...file, input: { ...file.input, ...changes } }))).toBe(expected);
});

describe.each(names)("%s, of format 2", (name) => {
  const snapshot = snapshots.get(name);

  test("opens whole as a case file", () => expect(writeCase(readCase(caseOf(name)))).toEqual(caseOf(name)));

  test("opens whole as a sheet, whose every formula and result is still right", async () => {
    const sheet = await openSheet(snapshot);
    expect([sheet.marker.version, sheet.missingRows, writeCase(sheet.input)]).toEqual(["0.2.0", [], caseOf(name)]);
    // A scan of that release could miss what governs, so its verdict is withheld.
    const corrected = name.includes("located") ? [["verdict", "corrected", "onvolledig"]] : [];
    expect(verify(sheet).map(({ key, kind, rightValue }) => [key, kind, rightValue])).toEqual(corrected);
  });

  test("shows a formula that is changed, and blames no other cell", async () => {
    const { layout } = await openSheet(snapshot);
    const cells = [...layout.positions.keys()].flatMap((key) => layout.cellsIn(key)).filter(({ seal }) => seal);
    for (const cell of fc.sample(fc.noBias(fc.constantFrom(...cells)), 2)) {
      const changed = withCell(snapshot, cell, ({ value, formula }) => ({ value, formula: `${formula}*1.001` }));
      const findings = verify(await openSheet(changed)).filter(isOverwritten);
      expect(findings.map((finding) => [addressOf(finding), finding.kind])).toEqual([
        [addressOf(cell), "formula changed"],
      ]);
    }
  });

  test("upgrades to a current sheet with the same case, and leaves nothing behind", async () => {
    const { model, leftBehind } = upgrade(await openSheet(snapshot));
    const cells = [];
    for (const { row, column, value = "", formula } of model.cells) (cells[row] ??= [])[column] = { value, formula };
    const sheet = await openSheet({ name: model.name, cells });
    expect([sheet.isCurrent, leftBehind, writeCase(sheet.input)]).toEqual([true, [], caseOf(name)]);
  });
});

test("an upgraded sheet calculates what the stored one showed, also in the user's own row", async () => {
  const stored = await openSheet(snapshots.get("trench-assumed-calls-english-own-row"));
  const { model } = upgrade(stored);
  const { workbook, calculated } = engineForTest();
  const name = await workbook.insertSheet(model);
  await calculated();
  const snapshot = await workbook.readSheet(name);
  const [before, after] = [valuesIn(stored.snapshot, stored.layout), valuesIn(snapshot, model)];
  expect([verify(await openSheet(snapshot)), after("verdict")]).toEqual([[], before("verdict")]);
  expect(cellAt(snapshot, { row: model.find("Qn").row + 1, column: 5 }).value).toBeCloseTo(12 * before("Qn"), 9);
});
