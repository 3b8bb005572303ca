import { readFileSync } from "node:fs";
import vm from "node:vm";
import { LocaleType, LogLevel, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { AstTreeBuilder, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import "@univerjs/sheets/facade";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets-formula/facade";
import { FunctionHost, registerFunctions } from "../../taskpane/sandbox/functions";
import { UniverWorkbook } from "../../taskpane/sandbox/workbook";

export const metadata = JSON.parse(readFileSync("dist/functions.json", "utf8"));

/** The built bundle's functions. */
export const host = new FunctionHost();
// An empty realm with a global of its own: one that stands for an object is slow to reach.
const realm = Object.assign(vm.createContext(vm.constants.DONT_CONTEXTIFY), { CustomFunctions: host });
vm.runInContext(readFileSync("dist/functions.js", "utf8"), realm);

/** Univer's engine without a browser. With `addIn: false` it knows no NEN functions. */
export function startEngine({ addIn = true, keepsAllParsed = false } = {}) {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.SILENT,
  });
  for (const plugin of [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsFormulaPlugin])
    univer.registerPlugin(plugin);
  const api = FUniver.newAPI(univer);
  const book = api.createWorkbook({});
  if (addIn) registerFunctions(univer.__getInjector(), metadata, host);
  // Beyond 5,000 formulas, Univer would parse each of them twice in every calculation.
  if (keepsAllParsed) univer.__getInjector().get(AstTreeBuilder).cacheService._asts.limit = Infinity;
  return {
    api,
    book,
    workbook: new UniverWorkbook(api, book, univer.__getInjector()),
    calculated: () => api.getFormula().onCalculationResultApplied(550_000),
    stop: () => univer.dispose(),
  };
}
