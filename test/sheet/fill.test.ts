import { expect, test } from "@jest/globals";
import { readCase, writeCase } from "../../src/input/case-file";
import { soilTypes } from "../../src/method/ground/soil-table";
import { describeChange } from "../../src/sheet/edits/change-inputs";
import { soilChanges } from "../../src/sheet/edits/fill-soil";
import { openSheet } from "../../src/sheet/stored/open";
import { replaceRows } from "../../src/sheet/edits/table-rows";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { standInExcel } from "../support/excel-stand-in";
import { changed, drillingWith } from "../support/references";
import { engineForTest, openReport, sharedReport } from "../support/sheets";
import { confirmedInputs } from "../../src/engine/case";

const allOf = (name) => [{ top: 0, bottom: 30, type: soilTypes.find((type) => type.name === name) }];
const opened = async (sheet) => openSheet(await sheet.snapshot());

test("a trench gets its soil and the file's name, and keeps no cu of the soil before", async () => {
  const sheet = await sharedReport(changed("trench-2020"), { language: "en" });
  const { changes, marks, notes } = soilChanges(
    await opened(sheet),
    { layers: allOf("zand schoon matig"), file: "=S1.gef" },
    [],
  );
  expect(notes.at(-1)[1]).toContain(
    "unchanged: lowest vertical bedding constant; mean vertical bedding constant; construction subsidence difference; compaction of the backfill, as a fraction",
  );
  expect(changes.map((change) => describeChange(change, "en"))).toEqual(
    expect.arrayContaining(["soil: clay → sand", "undrained shear strength: 100 → blank"]),
  );
  await sheet.put([...changes, ...marks]);
  expect(confirmedInputs((await opened(sheet)).input).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["soil", "phi", "gamma_d"]),
  );
  expect(writeCase((await opened(sheet)).input).input).toMatchObject({
    soil: "zand",
    phi: 32.5,
    gamma_d: 18,
    cpt_file: "=S1.gef",
  });
});

test("only the chosen locations change, and the report records which file filled which", async () => {
  const file = changed("hdd");
  const sheet = await sharedReport(file);
  await sheet.put(
    soilChanges(await opened(sheet), { layers: allOf("klei schoon matig"), file: "a.gef" }, [1, 2]).changes,
  );
  await sheet.put(
    soilChanges(await opened(sheet), { layers: allOf("zand schoon los"), file: "b.xml" }, [2, 3]).changes,
  );
  const { input, locations } = writeCase((await opened(sheet)).input);
  expect(input.cpt_file).toBe("a.gef [B]; b.xml [C, D]");
  expect(locations).toMatchObject([
    { soil: "klei", cu: 50, arching: false },
    { phi: 30, arching: true },
    { phi: 30 },
    ...file.locations.slice(3),
  ]);
});

test("a longer and then a shorter table take the place of the locations", async () => {
  const engine = engineForTest();
  standInExcel(engine);
  const sheet = await openReport(drillingWith(3), {}, engine, new ExcelWorkbook());
  for (const file of [changed("hdd"), drillingWith(4)]) {
    const now = await opened(sheet);
    await sheet.workbook.editSheet(
      sheet.name,
      replaceRows(
        now,
        now.input.report.inputs.find(({ name }) => name === "locations"),
        readCase(file).tables.locations,
      ),
    );
    expect(writeCase((await opened(sheet)).input)).toEqual(file);
  }
});
