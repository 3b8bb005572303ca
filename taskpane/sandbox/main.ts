import { behaveAsExcel } from "./as-in-excel";
import { LocaleType, LogLevel, mergeLocales, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { IDescriptionService } from "@univerjs/engine-formula";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingLocale from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreLocale from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationLocale from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingLocale from "@univerjs/preset-sheets-drawing/locales/en-US";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import { mountPane } from "../pane";
import { BrowserWorkbook } from "./browser-workbook";
import { descriptionsOf, FunctionHost, type Metadata, registerFunctions } from "./functions";
import "./sandbox.css";
import { type Work, keepOnChange } from "./keeping";
import { keptWork } from "./storage";

/** Loads the very files that Excel loads. */
async function loadFunctions(): Promise<[Metadata, FunctionHost]> {
  const host = new FunctionHost();
  Object.assign(window, { CustomFunctions: host });
  const loaded = new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src: "functions.js", onload, onerror }));
  });
  const [response] = await Promise.all([fetch("functions.json"), loaded]);
  return [(await response.json()) as Metadata, host];
}

function startUniver(): Univer {
  const locales = { [LocaleType.EN_US]: mergeLocales(coreLocale, formattingLocale, validationLocale, drawingLocale) };
  const univer = new Univer({ locale: LocaleType.EN_US, locales, logLevel: LogLevel.WARN });
  const presets = [
    UniverSheetsCorePreset({
      container: "sheet",
      toolbar: false,
      sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    }),
    UniverSheetsConditionalFormattingPreset(),
    UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
    UniverSheetsDrawingPreset(),
  ];
  // Presets overlap, and a later one's settings for a plug-in win.
  const plugins = presets
    .flatMap((preset) => preset.plugins)
    .map((entry) => (Array.isArray(entry) ? entry : ([entry, undefined] as const)));
  for (const [plugin, settings] of new Map(plugins.map((entry) => [entry[0].pluginName, entry])).values())
    univer.registerPlugin(plugin, settings);
  return univer;
}

async function start(): Promise<void> {
  const [[metadata, host], kept] = await Promise.all([loadFunctions(), keptWork<Work>()]);
  const univer = startUniver();
  const api = FUniver.newAPI(univer);
  const book = api.createWorkbook(kept?.book ?? { name: "nen3650" });
  const injector = univer.__getInjector();
  registerFunctions(injector, metadata, host);
  injector.get(IDescriptionService).registerDescriptions(descriptionsOf(metadata));

  const workbook = new BrowserWorkbook(api, book, injector);
  const active = kept && book.getSheetBySheetId(kept.active);
  if (active) book.setActiveSheet(active);
  api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
    if (stage !== api.Enum.LifecycleStages.Rendered) return;
    workbook.charts.restore(book, kept?.charts ?? []);
    // What a function spills is not kept.
    if (kept) api.getFormula().executeCalculation();
  });
  keepOnChange(api, book, workbook.charts, document.getElementById("keeping") as HTMLElement);
  behaveAsExcel(injector);
  const drafts = mountPane(document.getElementById("pane") as HTMLElement, workbook);
  addEventListener("beforeunload", (event) => drafts.sheets.length > 0 && event.preventDefault());
  // The grid is a canvas, so a script that drives the sandbox reads its cells through this.
  Object.assign(window, { sandbox: { workbook, api } });
}

void start();
