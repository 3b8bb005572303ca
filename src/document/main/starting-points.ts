import type { Input } from "../../engine/report";
import { crossSection } from "../../figures/cross-section";
import { dikeFigure } from "../../figures/dike";
import { say } from "../../formula/language";
import { symbolRuns } from "../../formula/print-text";
import type { Scalar } from "../../formula/tree";
import { inputTables, shownInput } from "../input-tables";
import { type Block, columnsOf, figureWidth, paragraph, plain, type TableRow } from "../model";
import type { Subject } from "../subject";
import { loadModels, soilInvestigation } from "./grounds";
import { originOf } from "./origins";

function inputRow(each: Input, subject: Subject): TableRow {
  const { input, calculation, language } = subject;
  const { quantity } = each;
  const value = calculation.values.of(each) as Scalar;
  const hasSymbol = typeof value === "number" && !(quantity.options && quantity.symbol === quantity.key);
  const shown = shownInput(value, quantity, input.input[quantity.key] !== undefined, language);
  return {
    cells: [
      plain(say(quantity.label, language)),
      hasSymbol ? symbolRuns(quantity.symbol) : [],
      ...[shown, quantity.unit, say(originOf(each, subject), language)].map(plain),
    ],
  };
}

function scalarTable(subject: Subject): Block {
  const { calculation, language } = subject;
  const { report, values } = calculation;
  // What a scan records of itself is no starting point.
  const isShown = (each: Input): boolean =>
    ["number", "choice"].includes(each.quantity.kind) &&
    each.definition.help.source !== "product" &&
    values.of(each) !== undefined &&
    values.holds(each.applies);
  const rows = report.groups.flatMap(({ title, inputs }): TableRow[] => {
    const own = inputs
      .flatMap((definition) => report.inputs.filter((each) => each.definition === definition && isShown(each)))
      .map((each) => inputRow(each, subject));
    return own.length ? [{ cells: [plain(say(title, language))], look: "group" }, ...own] : [];
  });
  return {
    kind: "table",
    caption: say(["Invoer, met de herkomst van elke waarde", "Inputs, with the origin of each value"], language),
    columns: columnsOf(
      language,
      [["invoer", "input"], 38],
      [["symbool", "symbol"], 10],
      [["waarde", "value"], 16, true],
      [["eenheid", "unit"], 10],
      [["herkomst", "origin"], 26],
    ),
    rows,
  };
}

export function startingPoints(subject: Subject): Block[] {
  const { calculation, language } = subject;
  const figures = [crossSection(calculation, language, 400), dikeFigure(calculation, language, figureWidth)];
  return [
    paragraph("heading1", say(["Uitgangspunten", "Starting points"], language)),
    paragraph("body", loadModels(subject)),
    paragraph("body", soilInvestigation(subject)),
    ...figures.flatMap((figure): Block[] => (figure ? [{ kind: "figure", figure }] : [])),
    scalarTable(subject),
    ...inputTables(subject, false),
  ];
}
