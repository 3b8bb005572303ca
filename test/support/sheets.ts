import { onTestFinished } from "./lifetime";
import { readCase } from "../../src/input/case-file";
import { buildSheet } from "../../src/sheet/build";
import { cellAt } from "../../src/sheet/model/snapshot";
import { startEngine } from "./univer";

export function engineForTest(options?) {
  const engine = startEngine(options);
  onTestFinished(engine.stop);
  return engine;
}

export const modelOf = (file, options = {}) =>
  buildSheet(file.format ? readCase(file) : file, { language: "nl", form: "functions", ...options });

/** Reads a report's values by key, and in a table by the row's name. */
export function valuesIn(snapshot, model, file?) {
  return (key, rowName?, table = "locations") => {
    const row = file?.[table]?.findIndex(({ name }) => name === rowName) + 1;
    return cellAt(snapshot, model.find(rowName === undefined ? key : `${table}.${key}#${row}`)).value;
  };
}

/** A report in an engine, to type in and to read. */
export async function openReport(file, options = {}, engine = engineForTest(), workbook = engine.workbook) {
  const model = modelOf(file, options);
  const name = await workbook.insertSheet(model);
  await engine.calculated();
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

export const isClose = (a, b, tolerance = 1e-9) =>
  typeof a === "number" && Math.abs(a - b) <= Math.max(tolerance * Math.abs(b), 1e-11);

/** The values of a result that a sheet does not show. */
export function differences(result, valueOf) {
  const all = [
    [undefined, result.values],
    ...["locations", "segments"].flatMap((table) => Object.entries(result[table] ?? {}).map((row) => [...row, table])),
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
