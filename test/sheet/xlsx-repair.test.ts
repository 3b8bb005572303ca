import { describe, expect, test } from "@jest/globals";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { emptyCase } from "../../src/engine/case";
import { examples } from "../../src/reports/examples";
import { reports } from "../../src/reports/reports";
import { positionOf } from "../../src/sheet/model/address";
import { cellAt } from "../../src/sheet/model/snapshot";
import { changed } from "../support/references";
import { plainModel, readXlsx, savedWorkbook } from "../support/xlsx";

// What is known to make Excel offer a repair, from the documentation and the issues of XlsxWriter and openpyxl.

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const plain = (xml) => xml.replaceAll("&quot;", '"').replace(/&\w+;/g, "x");
const repeated = (list) => [...new Set(list)].length < list.length;

function cellsOf(ref) {
  const [first, last = first] = ref.split(":").map(positionOf);
  const cells = [];
  for (let row = first.row; row <= last.row; row++)
    for (let column = first.column; column <= last.column; column++) cells.push(`${row} ${column}`);
  return cells;
}

/** ECMA-376, CT_Worksheet. */
const sheetOrder =
  "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells conditionalFormatting dataValidations printOptions pageMargins pageSetup headerFooter rowBreaks drawing";

function repairsFor(bytes) {
  const parts = Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, data]) => [name, new TextDecoder().decode(data)]),
  );
  for (const [name, xml] of Object.entries(parts)) if (!name.endsWith("/")) new SaxesParser().write(xml).close();
  const [sheet, book, strings] = ["worksheets/sheet1", "workbook", "sharedStrings"].map(
    (name) => parts[`xl/${name}.xml`],
  );
  const formulas = all(sheet, /<f>([^<]*)<\/f>/g).map(plain);
  const places = sheetOrder
    .split(" ")
    .map((name) => sheet.search(new RegExp(`<${name}[ >/]`)))
    .filter((at) => at >= 0);
  const targets = Object.keys(parts)
    .filter((name) => name.endsWith(".rels"))
    .flatMap((name) =>
      all(parts[name], /Target="([^"]+)"/g).map((target) =>
        new URL(target, `file:///${name.replace("_rels/", "")}`).pathname.slice(1),
      ),
    );
  const styleCount = Number(/<cellXfs count="(\d+)"/.exec(parts["xl/styles.xml"])[1]);
  const found = {
    "an empty text run": /<r>(?:(?!<\/r>).)*?<t(?: [^>]*)?(?:\/>|><\/t>)/s.test(strings),
    "a run of spaces that is not preserved": /<t>\s+<\/t>/.test(strings),
    "a text above 32,767 characters": all(strings, /<t[^>]*>([^<]*)/g).some((text) => plain(text).length > 32_767),
    "merged areas that overlap": repeated(all(sheet, /<mergeCell ref="([^"]+)"/g).flatMap(cellsOf)),
    "a merged area of one cell": /<mergeCell ref="(\w+)(:\1)?"/.test(sheet),
    "validations that overlap": repeated(
      all(sheet, /<dataValidation [^>]*sqref="([^"]+)"/g).flatMap((refs) => refs.split(" ").flatMap(cellsOf)),
    ),
    "a validation's text above 255": all(sheet, / (?:error|prompt)="([^"]*)"/g).some(
      (text) => plain(text).length > 255,
    ),
    "a validation's title above 32": all(sheet, / (?:error|prompt)Title="([^"]*)"/g).some(
      (text) => plain(text).length > 32,
    ),
    "a cell that is written twice": repeated(all(sheet, /<c r="(\w+)"/g)),
    "a style that does not exist": all(sheet, /<c [^>]*\bs="(\d+)"/g).some((index) => Number(index) >= styleCount),
    "a stored error value": /t="e"/.test(sheet),
    "a number that is none": /<c (?![^>]*\bt=)[^>]*>(?:<f>[^<]*<\/f>)?<v>(?![-\d.eE+]+<)/.test(sheet),
    "a formula above 8,192 characters": formulas.some(({ length }) => length > 8192),
    "a text above 255 in a formula": formulas
      .flatMap((each) => all(each, /"((?:[^"]|"")*)"/g))
      .some(({ length }) => length > 255),
    "a formula with its = or in Dutch notation": formulas.some((each) =>
      /^=|;/.test(each.replace(/"[^"]*"|\{[^}]*\}/g, "")),
    ),
    "a newer function without _xlfn": formulas.some((each) =>
      /\b(?<!_xlfn\.)(IFS|MAXIFS|MINIFS|CONCAT|TEXTJOIN|XLOOKUP|LET|SWITCH|IFNA)\(/.test(each),
    ),
    "a selection in a pane that is not there":
      /<selection pane="(topRight|bottomRight)"/.test(sheet) && !/xSplit="[1-9]/.test(sheet),
    "a footer above 255 characters": all(sheet, /<oddFooter>([^<]*)/g).some((text) => plain(text).length > 255),
    "a sheet name that is not allowed": all(book, /<sheet [^>]*name="([^"]*)"/g).some(
      (name) => !/^[^\\/?*[\]:]{1,31}$/.test(plain(name)),
    ),
    "a name that is defined twice": repeated(all(book, /<definedName name="([^"]+)"/g)),
    "elements out of order": places.some((at, index) => at < places[index - 1]),
    "a relationship to nothing": targets.some((target) => !(target in parts)),
  };
  return Object.keys(found).filter((name) => found[name]);
}

describe.each(["nl", "en"])("in %s, Excel has nothing to repair in", (language) => {
  test.each([
    ...examples.map(({ name, file }) => [name[1], file]),
    ...reports.map((report) => [`an empty ${report.id}`, emptyCase(report)]),
  ])("%s", async (_, file) => expect(repairsFor(await savedWorkbook(file, language))).toEqual([]));
});

test("users' text with control characters and escapes is stored whole", async () => {
  const file = changed("casing-steel", { project: "a\u0001b", part: "_x0041_ <&>" });
  const bytes = await savedWorkbook(file);
  expect(repairsFor(bytes)).toEqual([]);
  expect(cellAt(readXlsx(bytes)[0], plainModel(file).find("typed:part")).value).toBe("_x0041_ <&>");
});

test("a Dutch file stores its filled-in formulas with decimal commas, and users' points as they are", async () => {
  const file = changed("trench-2020", { project: "Dijk 1.2" });
  const textsIn = async (language) =>
    readXlsx(await savedWorkbook(file, language))[0]
      .cells.flat()
      .filter(({ formula, value }) => formula?.includes("FIXED(") && typeof value === "string")
      .map(({ value }) => value);
  const dutch = await textsIn("nl");
  expect(dutch.filter((text) => /\d,\d/.test(text)).length).toBeGreaterThan(50);
  expect(dutch.filter((text) => /\d\.\d/.test(text))).toEqual([]);
  expect((await textsIn("en")).filter((text) => /\d,\d/.test(text))).toEqual([]);
  expect(cellAt(readXlsx(await savedWorkbook(file))[0], plainModel(file).find("project")).value).toBe("Dijk 1.2");
});
