import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { readCase } from "../../src/input/case-file";
import { emptyCase, withInputs } from "../../src/engine/case";
import { fingerprintOf } from "../../src/engine/fingerprint";
import { reports } from "../../src/reports/reports";
import { styles } from "../../src/sheet/model/styles";
import { randomCase } from "../support/random-cases";
import { changed } from "../support/references";
import { modelOf, sharedReport } from "../support/sheets";

test.each(reports.map((report) => [report.id, report]))(
  "a %s sheet prints at 8 pt or more, and shows the fingerprint",
  async (id, report) => {
    const { print, cells } = modelOf(emptyCase(report));
    const smallest = Math.min(...new Set(cells.filter(({ style }) => style).map(({ style }) => styles[style].size)));
    expect((smallest * print.scale) / 100).toBeGreaterThanOrEqual(8);

    const [file] = fc.sample(randomCase(id), 1);
    const values = await (await sharedReport(file, { language: id === "hdd" ? "en" : "nl" })).values();
    expect(values("fingerprint")).toBe(Number(fingerprintOf(readCase(file))));
  },
);

test("the fingerprint changes with each number and with the order of rows, and not with a name", () => {
  const input = readCase(changed("bore"));
  const numbers = Object.entries(input.input).filter(([key, value]) => typeof value === "number" && key !== "edition");
  const others = [
    ...numbers.map(([key, value]) => withInputs(input, { [key]: value * 1.0001 + 0.001 })),
    { ...input, tables: { ...input.tables, segments: input.tables.segments.toReversed() } },
  ];
  expect(others.map(fingerprintOf)).not.toContain(fingerprintOf(input));
  expect(fingerprintOf(withInputs(input, { project: "Kade" }))).toBe(fingerprintOf(input));
});

test("the print view leaves out the prompts, and changes no result", async () => {
  const file = changed("trench-2020");
  const sheet = await sharedReport(file);
  const prompts = async () =>
    (await sheet.snapshot()).cells.flat().filter((cell) => /^leeg:|mag leeg/.test(cell?.value));
  expect((await prompts()).length).toBeGreaterThan(5);
  await sheet.workbook.editSheet(sheet.name, { contents: [{ ...modelOf(file).find("printView"), value: "x" }] });
  expect((await sheet.type({ fz: 15 }))("verdict")).toBe("voldoet");
  expect(await prompts()).toEqual([]);
});
