import type { Language, Text } from "../../src/formula/language";
import { matchesPrinted } from "../../src/reports/published/figures";
import { areaAddress, lastOf } from "../../src/sheet/model/address";
import { type CellValue, isError } from "../../src/sheet/model/snapshot";
import { mostCellsInCall } from "../../src/sheet/tools/list-calls";
import { keepingBlanks, type PlainCell, simpleSheet } from "../../src/sheet/tools/simple-sheet";
import { newestCall } from "../excel/functions-known";
import { readUntil } from "../waiting";
import type { Workbook } from "../workbook";
import { inScratchSheet, outcome, type Outcome, patience } from "./outcome";

interface Probe {
  readonly what: Text;
  readonly cell: Omit<PlainCell, "row" | "column">;
  /** Nothing where every answer is one that the product copes with. */
  isGood(value: CellValue): boolean | undefined;
}

const gives = (printed: string) => (value: CellValue) => matchesPrinted(value, printed);

/** Blank, but for the header in its corner. */
const listBlock = { row: 40, column: 3, rows: mostCellsInCall / 50 - 1, columns: 50 };

/** Column A stays empty. The figures are those of the published trench of 2020. */
const probes: readonly Probe[] = [
  { what: ["een functie", "a function"], cell: { formula: "=NEN.POLANG(350,123.46,113.6)" }, isGood: gives("0.28") },
  {
    what: ["een naam van twee letters", "a name of two letters"],
    cell: { formula: "=NEN.QK(16.72,48.82,0.075,125,0.0051,0.03)" },
    isGood: gives("6.10"),
  },
  {
    what: ["tekst met een decimale komma als argument", "text with a decimal comma as an argument"],
    cell: { formula: '=NEN.POLANG(350,"123,46","113,6")' },
    isGood: gives("0.28"),
  },
  {
    what: [
      "een lege cel voor een verplicht argument geeft een fout",
      "an empty cell for a required argument gives an error",
    ],
    cell: { formula: "=NEN.POLANG(A1,123.46,113.6)" },
    isGood: isError,
  },
  {
    what: ["een fout als argument geeft een fout", "an error as an argument gives an error"],
    cell: { formula: "=NEN.POLANG(1/0,123.46,113.6)" },
    isGood: isError,
  },
  {
    what: ["een lege cel, doorgegeven zoals een blad dat doet", "an empty cell, handed over as a sheet does"],
    cell: { formula: `=NEN.QN.DRUK(1.5,1.1,17,${keepingBlanks("A1")},19)-NEN.QN.DRUK(1.5,1.1,17)` },
    isGood: (value) => value === 0,
  },
  {
    what: [
      "een lege cel als argument (28,05: weggelaten; 16,35: als 0)",
      "an empty cell as an argument (28.05: left out; 16.35: as 0)",
    ],
    cell: { formula: "=ROUND(NEN.QN.DRUK(1.5,1.1,17,A1,19),2)" },
    isGood: () => undefined,
  },
  { what: ["de nieuwste functie", "the newest function"], cell: { formula: newestCall }, isGood: gives("14.60") },
  {
    what: ["een aanroep zo groot als een blok van een lijst", "a call as large as a block of a list"],
    cell: { formula: `=ROWS(NEN.LIJST(${keepingBlanks(areaAddress(listBlock))}))` },
    isGood: (value) => value === listBlock.rows,
  },
  { what: ["tekst blijft tekst", "text stays text"], cell: { value: "=1+1" }, isGood: (value) => value === "=1+1" },
];

const [column, levels] = [1, 8];
const rows = { number: probes.length, text: probes.length + 1, chain: probes.length + 2 };
const lastRow = rows.chain + levels;

/** Each level takes the one above it as its modulus, so all give the first one's value. */
const chain = Array.from({ length: levels }, (_, level): PlainCell => {
  const row = rows.chain + level + 1;
  return { row, column, formula: `=NEN.POLANG(B${row},123.46,113.6)*0+B${row}` };
});

const cells: PlainCell[] = [
  ...probes.map(({ cell }, row) => ({ ...cell, row, column })),
  { row: rows.number, column, style: "number", format: "0.00", value: 1.5 },
  { row: rows.text, column, formula: "=FIXED(1.5,2,TRUE)" },
  { row: rows.chain, column, value: 350 },
  ...chain,
  { row: listBlock.row, column: listBlock.column, value: "De" },
  { row: listBlock.row, column: listBlock.column + 1, value: "H" },
  { ...lastOf(listBlock), value: "" },
];

/** Tries single functions and cells. */
export function tryCells(workbook: Workbook, language: Language): Promise<Outcome[]> {
  const area = { row: 0, column, rows: lastRow + 1, columns: 1 };
  const layout = { widths: [20, 120], heights: {}, printArea: area, titleRow: 0, frozen: { rows: 1, columns: 0 } };
  const model = simpleSheet({ name: "", language, cells, cursor: area, ...layout });
  return inScratchSheet(workbook, model, async (sheet) => {
    const read = async (): Promise<CellValue[]> =>
      Array.from((await workbook.readSheet(sheet)).cells, (line) => line?.[column]?.value ?? "");
    const values = await readUntil(read, (all) => all[lastRow] === 350, patience);
    const { shownText } = await workbook.inspect(sheet, { row: rows.number, column });

    let isHeard = false;
    const willTell = await workbook.onChanged(() => (isHeard = true));
    const start = Date.now();
    await workbook.editSheet(sheet, { contents: [{ row: rows.chain, column, value: 400 }] });
    const hasArrived = (await readUntil(read, (all) => all[lastRow] === 400, patience))[lastRow] === 400;
    const perLevel = Math.round((Date.now() - start) / levels);
    return [
      ...probes.map(({ what, isGood }, row) => outcome(what, isGood(values[row] ?? ""), values[row])),
      outcome(
        [
          "getallen en ingevulde formules hebben hetzelfde decimaalteken",
          "numbers and filled-in formulas have the same decimal sign",
        ],
        shownText === values[rows.text],
        `${shownText} | ${values[rows.text]}`,
      ),
      outcome(["wachttijd per niveau van functies", "wait per level of functions"], hasArrived, `${perLevel} ms`),
      outcome(
        ["een wijziging wordt aan het taakvenster gemeld", "a change is reported to the task pane"],
        (willTell && isHeard) || undefined,
      ),
    ];
  });
}
