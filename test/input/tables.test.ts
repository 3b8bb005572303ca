import { zipSync } from "fflate";
import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { errorOf, listNames, PipeList } from "../../src/input/pipe-list";
import { calculate } from "../../src/engine/calculate";
import { resultOf } from "../../src/engine/result";
import { trench } from "../../src/reports/trench/report";
import { casesIn, gridIn } from "../../src/sheet/files";
import { command, scratchFile } from "../support/cli";
import { costOf, linearBound } from "../support/growth";
import { mangled, resultOrRefusal } from "../support/mangle";
import { changed, referenceNamed, resultFor } from "../support/references";
import { asCsv, asGrid, asXlsx } from "../support/tables";
import { savedWorkbook } from "../support/xlsx";

const files = [changed("trench-2020", { part: "Café – één", side_support: true }), changed("trench-2012")];
const grid = asGrid(files.map(({ input }) => input));
const clean = files.map((file) => resultFor(file));
const utf8 = (text) => new TextEncoder().encode(text);
const listIn = async (content) =>
  new PipeList(
    await gridIn(typeof content === "string" ? utf8(content) : content, listNames(trench), () => {}),
    trench,
  );

async function resultsOf(content) {
  const list = await listIn(content);
  return list.table.filled
    .map((row) => list.trialAt(row))
    .map((trial) => (trial.calculation ? resultOf(trial.calculation) : errorOf(trial, "en")));
}

const cells = (change) =>
  grid.map((row, index) => (index ? row.map((cell, column) => change(cell, grid[0][column])) : row));
const headed = (change, rows = grid) => [grid[0].map(change), ...rows.slice(1)];
const quantityOf = (key) => trench.inputs.find(({ quantity }) => quantity.key === key).quantity;
const withCommas = cells((cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : cell));
const scaled = (factors) =>
  cells((cell, key) => (factors[key] && cell !== "" ? Number((cell * factors[key]).toPrecision(12)) : cell));
const windows1252 = (text) => Buffer.from(text.replaceAll("–", "\x96"), "latin1");

const encodings = {
  "UTF-8 with a byte order mark": (text) => utf8(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16, big-endian": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": windows1252,
};

test.each(Object.entries(encodings))(
  "a table and a case file in %s give the same result and the same text",
  async (_, encode) => {
    expect(await resultsOf(encode(asCsv(grid)))).toEqual(clean);
    expect((await listIn(encode(asCsv(grid)))).caseAt(1).input.part).toBe("Café – één");
    const [{ input }] = await casesIn(encode(JSON.stringify(files[0])));
    expect([resultOf(calculate(input)), input.input.part]).toEqual([clean[0], "Café – één"]);
  },
);

test.each(
  Object.entries({
    tabs: asCsv(grid, "\t"),
    commas: asCsv(grid, ","),
    "decimal commas": asCsv(withCommas),
    "decimal commas in quotes": asCsv(withCommas, ","),
    "Excel's sep line": `sep=;\n${asCsv(grid)}`,
    "a title and empty rows": asCsv([
      ["Leidingen, dijkvak 3", ""],
      [],
      ["dekking", "zie tekening"],
      grid[0],
      [],
      grid[1],
      ["", " "],
      grid[2],
      [],
    ]),
    "any case and stray spaces": asCsv(grid.map((row) => row.map((cell) => ` ${String(cell).toUpperCase()}\u00a0`))),
    "Dutch labels and ja/nee": asCsv(
      headed(
        (key) => quantityOf(key).label[0],
        cells((cell) => ({ true: "ja", false: "Nee" })[cell] ?? cell),
      ),
    ),
    "English labels with their units": asCsv(
      headed((key) => `${quantityOf(key).label[1]} [${quantityOf(key).unit || "-"}]`),
    ),
    "labels with their keys": asCsv(headed((key) => `${quantityOf(key).label[0]} (${key})`)),
    "bar, mm and m": asCsv(
      headed(
        (key) => ({ pd: "pd [bar]", H: "dekking (mm)", L: "L in m", cu: "cu [MPa]" })[key] ?? key,
        scaled({ pd: 10, H: 1000, L: 0.001, cu: 0.001 }),
      ),
    ),
    "a row of units": asCsv([
      grid[0],
      grid[0].map((key) => (key === "pd" ? "[mbar]" : quantityOf(key).unit)),
      ...scaled({ pd: 10000 }).slice(1),
    ]),
    "a column of remarks": asCsv(grid.map((row, index) => [...row, index ? "zie 1.250" : "Opmerking"])),
    "a skipped column": asCsv(grid.map((row, index) => [index ? "x" : "#opmerking", ...row])),
  }),
)("a table with %s gives the same result as a clean one", async (_, text) =>
  expect(await resultsOf(text)).toEqual(clean),
);

test("an xlsx gives the same result, with numbers as text and beside a sheet of notes", async () => {
  expect(await resultsOf(await asXlsx([["Toelichting"]], [["Titel"], ...withCommas]))).toEqual(clean);
  expect(await resultOrRefusal(async () => resultsOf(await asXlsx(grid, grid)))).toContain(
    'several sheets have a table: "Blad1", "Blad2"',
  );
});

test("a case file takes labels, units and any case too", () => {
  const spelled = changed(
    "trench-2020",
    { H: undefined, pd: undefined, De: undefined, " Dekking ": "0,8", "pd [bar]": 3, DE: 125 },
    { report: "Trench" },
  );
  expect(resultFor(spelled)).toEqual(resultFor(changed("trench-2020")));
});

test.each([
  ["De;dn;fz\n125;11;1.250", 'C2: settlement difference (fz): "1.250" is ambiguous: write 1250 or 1.25'],
  ["De,dn,H\n125,11,4,0,8", 'D2: "0" stands in a column without a header'],
  [
    "De;pd [psi]\n125;40",
    'B1: design pressure (pd): the unit "psi" is not possible; allowed: N/mm², bar, mbar, MPa, kPa, Pa',
  ],
  ["De;H [bar]\n125;1", 'the unit "bar" is not possible; allowed: m, km, dm, cm, mm'],
  ["De;mu [%]\n125;2", 'the unit "%" is not possible'],
  ["De;dn;gsw\n125;11;1", 'C1: unknown key "gsw"; did you mean "groundwater depth" (gws)?'],
  ["De;H;dekking\n125;1;2", 'C1: "dekking" also stands in column B'],
  ['De;dn\n125;"11\n160;14', "row 2: a quotation mark is not closed"],
  ["a;b\n1;2", "lack a header"],
  ["De;dn\n125;11\nDe;dn\n160;14", "row 1 and row 3 are both a header"],
  ["De;dn\n125;11\n\nDe;dn;H\n160;14;1", "row 1 and row 4 are both a header"],
  ["%PDF-1.4", "the file is a PDF; expected: a table"],
  ['{"format":1}', "the file is JSON"],
  [new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), "an old or password-protected Office file"],
  [zipSync({ "word/document.xml": utf8("<a/>") }), "a zip file, but not an xlsx workbook"],
])("refusal %#", async (content, expected) =>
  expect(String(await resultOrRefusal(() => resultsOf(content)))).toContain(expected),
);

test("a row of labels and a row of units may stand above the keys", async () => {
  expect((await listIn("uitwendige middellijn;dekking\nmm;m\nDe;H\n125;1")).table.filled).toEqual([3]);
});

test("the other cells settle an ambiguous number", async () => {
  expect((await listIn("De;dn;L\n125;11,4;40.000")).caseAt(1).input.L).toBe(40000);
});

describe("an xlsx", () => {
  const parts = (sheet) => ({
    "xl/workbook.xml": utf8('<workbook xmlns:r="r"><sheet name="a" r:id="1"/></workbook>'),
    "xl/_rels/workbook.xml.rels": utf8(
      '<Relationships><Relationship Id="1" Type="x/worksheet" Target="s.xml"/></Relationships>',
    ),
    "xl/s.xml": utf8(sheet),
  });
  /** The zip, with another unpacked size for its last part in the directory. */
  const claiming = (zip, size) =>
    Buffer.from(zip).fill(
      Buffer.from(new Uint32Array([size]).buffer),
      Buffer.from(zip).lastIndexOf("PK\x01\x02") + 24,
      Buffer.from(zip).lastIndexOf("PK\x01\x02") + 28,
    );
  const padded = zipSync(parts(`<worksheet>${" ".repeat(5e6)}</worksheet>`));

  test.each([
    [
      "that unpacks too large",
      claiming(padded, 600 * 2 ** 20),
      "the unpacked workbook is too large (600.0 MB); allowed: 500 MB",
    ],
    ["that unpacks larger than it says", claiming(padded, 1000), "xl/s.xml > 1000 bytes"],
    [
      "with too many rows",
      zipSync(parts(`<worksheet>${"<row></row>".repeat(250_000)}</worksheet>`)),
      "more than 200000 rows",
    ],
    [
      "with an entity",
      zipSync(parts('<!DOCTYPE w [<!ENTITY e "De">]><worksheet><row><c t="str"><v>&e;</v></c></row></worksheet>')),
      "undefined entity",
    ],
  ])("%s is refused", async (_, bytes, expected) =>
    expect(await resultOrRefusal(() => resultsOf(bytes))).toContain(expected),
  );

  test("that is mangled gives a case or a clear error", async () => {
    await fc.assert(
      fc.asyncProperty(
        mangled(await savedWorkbook(changed("casing-steel"))),
        async (bytes) => void expect((await resultOrRefusal(() => casesIn(bytes))).length).toBeGreaterThan(0),
      ),
      { numRuns: 150 },
    );
  });
});

describe.each([
  ["CSV", (rows) => utf8(asCsv(rows))],
  ["xlsx", asXlsx],
])("the %s reader", (_, save) => {
  test("gives results or a clear error for any mangled file", async () => {
    await fc.assert(
      fc.asyncProperty(mangled(await save(withCommas)), async (bytes) => {
        const results = [await resultOrRefusal(() => resultsOf(bytes))].flat();
        expect(results.filter((result) => !result.verdict && result.length < 10)).toEqual([]);
      }),
      { numRuns: 600 },
    );
  });

  test("takes time and memory in step with its input, from 1,000 rows to 10,000", async () => {
    const costs = [];
    for (const count of [10_000, 1000]) {
      const bytes = await save([
        grid[0],
        ...Array.from({ length: count }, (_, index) => grid[1].with(grid[0].indexOf("H"), 1 + index / 1e4)),
      ]);
      costs.push(await costOf(async () => (await listIn(bytes)).entries()));
    }
    expect(costs[0].time / costs[1].time).toBeLessThan(linearBound);
    expect(costs[0].memory / costs[1].memory).toBeLessThan(linearBound);
  });
});

describe("--locations", () => {
  const drilling = referenceNamed("hdd").case;
  const calc = (table) =>
    command(
      "calc",
      scratchFile({ ...drilling, locations: undefined }),
      "--locations",
      scratchFile(table, "rijen.csv"),
      "--json",
    );

  test("gives the same result as the locations in the case file", async () => {
    const table = asGrid(drilling.locations);
    for (const content of [asCsv(table), await asXlsx(table)])
      expect(JSON.parse((await calc(content)).stdout)).toEqual(resultFor(drilling));
  });

  test("names the file and the cell of a fault", async () => {
    expect((await calc("naam;x;dekking\nA;1;2\nB;5;diep")).stderr).toMatch(
      /rijen.csv: C3: dekking \(H\): "diep" is geen getal/,
    );
  });
});
