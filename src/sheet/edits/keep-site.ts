import type { Case } from "../../engine/case";
import { refusal } from "../../method/fault";
import { measureOf } from "../../method/ground/measure";
import type { Site } from "../../method/ground/site";
import { withEntry } from "../../site/measure";
import { routeTablesOf } from "../../site/route-tables";
import { draftOf } from "../build";
import { groundCells } from "../layout/ground-points";
import type { SheetEdit } from "../model/snapshot";
import { editable, type OpenedSheet } from "../stored/open";
import { siteParts, sitePositions } from "../stored/site";
import { inputChanges } from "./change-inputs";

/** The hidden cells that keep a case's site, and draw its ground. */
export function siteContents(sheet: OpenedSheet, input: Case): NonNullable<SheetEdit["contents"]> {
  const { options } = editable(sheet);
  const [parts, draft] = [siteParts(input.site), draftOf(sheet.input, options)];
  return [
    ...sitePositions(options.positions).map((position, index) => ({ ...position, value: parts[index] })),
    ...[...groundCells(input)].map(([id, value]) => ({ ...draft.position(id), value })),
  ];
}

/** Puts a site in a sheet. Where its entry has moved, the sheet's crossings count from the new one. */
export function keepingSite(sheet: OpenedSheet, site: Site): SheetEdit {
  const { input } = sheet;
  const moved = { ...withEntry(input, measureOf(site)), site };
  const { crossings } = routeTablesOf(input.report);
  const ends = (moved.tables[crossings] ?? []).map(({ from, to }, index) => ({
    entries: Object.fromEntries(Object.entries({ from, to }).filter(([, at]) => typeof at === "number")),
    table: crossings,
    rowId: sheet.options.rowIds[crossings]?.[index],
  }));
  const changes = inputChanges(sheet, ends);
  if (changes.some(({ from }) => from.formula))
    throw refusal([
      "De intrede kan niet verschuiven, want het begin of het einde van een kruising is een formule. Vervang die eerst door een getal.",
      "The entry cannot move, since the start or the end of a crossing is a formula. Replace that by a number first.",
    ]);
  return { contents: [...changes, ...siteContents(sheet, moved)] };
}
