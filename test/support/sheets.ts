import { onFileFinished, onTestFinished } from "./lifetime";
import { once } from "./once";
import { readCase } from "../../src/input/case-file";
import { buildSheet } from "../../src/sheet/build";
import { cellAt } from "../../src/sheet/model/snapshot";
import { startEngine } from "./univer";

export function engineForTest(options?) {
  const engine = startEngine({ keepsAllParsed: true, ...options });
  onTestFinished(engine.stop);
  return engine;
}

export const freshModel = (file, options = {}) =>
  buildSheet(file.format ? readCase(file) : file, { language: "nl", form: "functions", ...options });

/** Tests share it, so leave it unchanged. */
export const modelOf = (file, options = {}) =>
  file.format
    ? once("model", JSON.stringify([file, options]), () => freshModel(file, options), 30)
    : freshModel(file, options);

/** Reads a report's values by key, and in a table by the row's name. */
export function valuesIn(snapshot, model, file?) {
  return (key, rowName?, table = "locations") => {
    const row = file?.[table]?.findIndex(({ name }) => name === rowName) + 1;
    return cellAt(snapshot, model.find(rowName === undefined ? key : `${table}.${key}#${row}`)).value;
  };
}

function reportIn(engine, workbook, name, model, file) {
  const sheet = {
    ...engine,
    workbook,
    model,
    name,
    snapshot: () => workbook.readSheet(name),
    values: async () => valuesIn(await sheet.snapshot(), model, file),
    async put(contents) {
      await workbook.editSheet(name, { contents });
      await engine.calculated();
    },
    /** Types in input cells by key, such as `H` or `locations.H#2`. Undefined clears one. */
    async type(entries) {
      await sheet.put(Object.entries(entries).map(([key, value]) => ({ ...model.find(`typed:${key}`), value })));
      return sheet.values();
    },
  };
  return sheet;
}

/** A report that is newly inserted in an engine, to type in and to read. */
export async function openReport(file, options = {}, engine = engineForTest(), workbook = engine.workbook) {
  const model = modelOf(file, options);
  const name = await workbook.insertSheet(model);
  await engine.calculated();
  return reportIn(engine, workbook, name, model, file);
}

/** What to write so that a sheet holds the model's contents, and nothing else. */
function editsTowards(model, snapshot) {
  const contentOf = ({ formula, value }) => formula ?? value ?? "";
  const places = new Set(model.cells.map(({ row, column }) => `${row} ${column}`));
  const strays = snapshot.cells.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (contentOf(cell) === "" || places.has(`${row} ${column}`) ? [] : { row, column })),
  );
  const isRight = (cell, own) => !cell.formula === !own.formula && contentOf(cell) === contentOf(own);
  return [...strays, ...model.cells.filter((cell) => !isRight(cell, cellAt(snapshot, cell)))];
}

const inserted = new Map();
const mostInserted = 4;
onFileFinished(() => inserted.forEach(({ stop }) => stop()));

/**
 * As `openReport`, but it takes over an earlier sheet of this file that has the same rows, and rewrites each cell that
 * differs. That is three times as quick. It lasts until the next call, and is not for a test that moves rows or adds sheets.
 */
export async function sharedReport(file, { addIn = true, ...options } = {}) {
  const model = modelOf(file, options);
  const { language = "nl", form = "functions" } = options;
  const shape = JSON.stringify([addIn, language, form, model.name, model.rows.map(({ key }) => key)]);
  const earlier = inserted.get(shape);
  const engine = earlier ?? startEngine({ addIn, keepsAllParsed: true });
  inserted.delete(shape);
  inserted.set(shape, engine);
  for (const [oldest, { stop }] of [...inserted].slice(0, -mostInserted)) {
    inserted.delete(oldest);
    stop();
  }
  if (!earlier) return openReport(file, options, engine);

  const sheet = reportIn(engine, engine.workbook, model.name, model, file);
  const edits = editsTowards(model, await sheet.snapshot());
  if (edits.length > 0) await sheet.put(edits);
  return sheet;
}

export const isClose = (a, b, tolerance = 1e-9) =>
  typeof a === "number" && Math.abs(a - b) <= Math.max(tolerance * Math.abs(b), 1e-11);

/** The values of a result that a sheet does not show. */
export function differences(result, valueOf) {
  const all = [
    [undefined, result.values],
    ...["locations", "segments", "crossings"].flatMap((table) =>
      Object.entries(result[table] ?? {}).map((row) => [...row, table]),
    ),
  ];
  const numbers = all.flatMap(([location, values, table]) =>
    Object.entries(values).map(([key, expected]) => ({
      key,
      location,
      expected,
      found: valueOf(key, location, table),
    })),
  );
  const verdict =
    valueOf("verdict") === result.verdict
      ? []
      : [{ expected: result.verdict, found: valueOf("verdict"), reason: valueOf("reason") }];
  return [...verdict, ...numbers.filter(({ expected, found }) => !isClose(found, expected))].slice(0, 5);
}
