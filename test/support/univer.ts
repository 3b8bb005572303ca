import { readFileSync } from "node:fs";
import vm from "node:vm";
import { LocaleType, LogLevel, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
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
vm.runInNewContext(readFileSync("dist/functions.js", "utf8"), { CustomFunctions: host });

/** Univer's engine without a browser. With `addIn: false` it knows no NEN functions. */
export function startEngine({ addIn = true } = {}) {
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
  return {
    api,
    book,
    workbook: new UniverWorkbook(api, book, univer.__getInjector()),
    calculated: () => api.getFormula().onCalculationResultApplied(170_000),
    stop: () => univer.dispose(),
  };
}
