import type { Entries } from "../../engine/case";
import { inBoth, say, type Text } from "../../formula/language";
import { callStep } from "../../method/call";
import { InputError, refusal, valueFault } from "../../method/fault";
import { soilAt } from "../../method/ground/at-pipe";
import { fromLowerGround, type Layer } from "../../method/ground/layers";
import { ground_level } from "../../method/hdd/bore-inputs";
import { R0 } from "../../method/hdd/geometry";
import { kv_mean } from "../../method/pipe/inputs";
import { Do } from "../../method/pipe/section";
import { cpt_file } from "../../method/project";
import { accepts } from "../../method/quantity";
import { fv, kv_min, mu } from "../../method/trench/inputs";
import { inRow } from "../layout/draft";
import { cellAt } from "../model/snapshot";
import type { OpenedSheet } from "../stored/open";
import { type InputChange, inputChanges, marking } from "./change-inputs";

/** Inputs that depend on the soil, and for which no table is known. */
const untabled = [kv_min, kv_mean, fv, mu];

/** The file's name, after those that filled other locations before. */
function record(before: Entries[string], file: string | undefined, filled: readonly string[]): string | undefined {
  if (filled.length === 0) return file;
  const earlier = (typeof before === "string" ? before.split("; ") : []).flatMap((entry) => {
    const [, name, list] = /^(.*) \[(.*)\]$/.exec(entry) ?? [];
    const left = list?.split(", ").filter((location) => !filled.includes(location));
    return !left ? [entry] : left.length ? [`${name} [${left.join(", ")}]`] : [];
  });
  return [...earlier, ...(file ? [`${file} [${filled.join(", ")}]`] : [])].join("; ") || undefined;
}

/** A row's cover, groundwater and ground level as the sheet uses them, since they may follow from levels. */
function usedInRow({ layout, snapshot, input }: OpenedSheet, table: string, rowId: number): Entries {
  const used = ["H", "gws"].concat(input.report.soil?.groundLevel ?? []).map((key) => {
    const position = layout.find(inRow(`${table}.${key}`, rowId));
    return [key, position && cellAt(snapshot, position).value] as const;
  });
  return Object.fromEntries(used.filter(([, value]) => typeof value === "number")) as Entries;
}

export interface SoilSource {
  readonly layers: readonly Layer[];
  readonly file?: string;
  /** Of the layers' top, in m NAP. */
  readonly level?: number;
  readonly takesWeakest?: boolean;
}

/** What these layers change in a report's soil inputs, or in those of the locations with the given ids. */
export function soilChanges(
  sheet: OpenedSheet,
  { layers, file, level, takesWeakest }: SoilSource,
  rowIds: readonly number[],
): { changes: InputChange[]; marks: ReturnType<typeof marking>; notes: Text[] } {
  const { report, input, tables } = sheet.input;
  if (!report.soil)
    throw refusal([
      "Dit rapport heeft geen grondgegevens om in te vullen.",
      "This report has no soil inputs to fill in.",
    ]);
  const { table = "", groundLevel } = report.soil;
  const ids = sheet.options.rowIds[table];

  function needed(entries: Entries, key: string, isOptional = false): number | undefined {
    const [{ quantity }, value] = [report.variables.get(key), entries[key]];
    if (typeof value === "number" ? accepts(quantity, value) : value === undefined && isOptional)
      return value as number | undefined;
    throw new InputError([valueFault(quantity, value)]);
  }

  const pipe = {
    Do: callStep(Do, [needed(input, "De"), needed(input, "coating", true)]) as number,
    R0: ids && (callStep(R0, [needed(input, "D_hole")]) as number),
  };
  const targets = ids
    ? rowIds.map((rowId) => ({ rowId, entries: tables[table]?.[ids.indexOf(rowId)] ?? {} }))
    : [{ rowId: undefined, entries: input }];
  const proposals = targets.map(({ rowId, entries }) => {
    const levels = { ...entries, ...(ids && usedInRow(sheet, table, rowId as number)) };
    const ground = groundLevel && (levels[groundLevel] ?? entries[ground_level.key]);
    const linedUp =
      level !== undefined && typeof ground === "number" ? fromLowerGround(layers, level - ground) : layers;
    const site = { ...pipe, takesWeakest, H: needed(levels, "H") as number, gws: needed(levels, "gws", !ids) };
    return { table, rowId, before: entries, name: ids ? String(entries.name ?? rowId) : "", ...soilAt(linedUp, site) };
  });

  const filled = proposals.filter(({ entries }) => Object.keys(entries).length > 0);
  const recorded = filled.length
    ? [{ entries: { [cpt_file.key]: record(input[cpt_file.key], file, ids ? filled.map(({ name }) => name) : []) } }]
    : [];
  const keptModulus: Text[] =
    filled.length && input.E1 !== undefined
      ? [["De ingevulde E1 gaat voor op E100.", "The typed E1 takes precedence over E100."]]
      : [];
  const typed = untabled.filter(({ key }) => filled.some(({ before }) => before[key] !== undefined));
  const [nl, en] = inBoth((language) => typed.map(({ label }) => say(label, language)).join("; "));
  const keptOthers: Text[] = typed.length
    ? [
        [
          `Niet in de tabel, en dus ongewijzigd: ${nl}. Past dat bij deze grond?`,
          `Not in the table, and so unchanged: ${en}. Does that suit this soil?`,
        ],
      ]
    : [];
  const notes = proposals.flatMap(({ name, notes: own }) =>
    own.map((note) => inBoth((language) => (name && `${name}: `) + say(note, language))),
  );
  // The mark lets a document say which values still are those of the cone test.
  const marked = Object.entries((!ids && filled[0]?.entries) || {}).map(([key, value]) => [key, file && value]);
  return {
    changes: inputChanges(sheet, [...filled, ...recorded]),
    marks: marking(sheet, Object.fromEntries(marked) as Entries, "confirmed"),
    notes: [...notes, ...keptModulus, ...keptOthers],
  };
}
