import { type Input, type Remark, scalarInputs } from "../../engine/report";
import type { Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import { isAssumed, isConfirmed } from "./assumed";
import type { Draft } from "./draft";
import { excel, firstOf, gated, ids, messageFormula, notApplicable } from "./formulas";
import { isPrintView } from "./print-view";
import { remarkId } from "./warnings";

// What the cell beside an input says: its fault, what a blank means, or what a typed value takes precedence over.

/** What leaving the input blank means. */
export function blankMeaning({ definition }: Input): Text {
  if (definition.hint) return definition.hint;
  return definition.default === undefined ? ["mag leeg blijven", "may stay blank"] : ["standaardwaarde", "default"];
}

/** Choosing "ja" where "nee" is the default, or typing a ballast where there is none, overrules nothing that needs saying. */
export const canOverrule = ({ fallback, quantity, definition }: Input): boolean =>
  fallback !== undefined &&
  definition.default !== "0" &&
  (quantity.kind === "number" || definition.origin !== undefined);

const isTyped = (draft: Draft, { name }: Input): string => `TRIM(${draft.ref(ids.typed(name))})<>""`;

const isIdle = (draft: Draft, { applies }: Input): string =>
  applies ? `IFERROR(NOT(${excel(draft, applies.tree)}),FALSE)` : "FALSE";

/** The default that the typed value takes precedence over, or empty text. */
export function overruledValue(draft: Draft, input: Input): string {
  const [used, fallback] = [input.name, ids.fallback(input.name)].map((id) => draft.ref(id));
  const { origin } = input.definition;
  const tests = [
    isTyped(draft, input),
    `${fallback}<>""`,
    `${used}<>${fallback}`,
    ...(origin ? [`${draft.ref(origin.key)}<>""`] : []),
    ...(input.applies ? [`NOT(${isIdle(draft, input)})`] : []),
  ];
  return `IFERROR(IF(AND(${tests.join(",")}),${input.quantity.options ? fallback : `ROUND(${fallback},6)`},""),"")`;
}

/** The inputs that this one fills in from a catalogue. */
export const filledBy = (draft: Draft, { name }: Input): Input[] =>
  scalarInputs(draft.report).filter(({ definition }) => definition.origin?.key === name);

/** The symbols of the typed values that stand in the way of this choice, or empty text. */
export function overruledBy(draft: Draft, chooser: Input): string {
  const symbols = filledBy(draft, chooser).map(({ name, quantity }) => {
    const symbol = quantity.options ? draft.say(quantity.label) : quantity.symbol.replaceAll("_", "");
    return `IF(${draft.ref(ids.overruled(name))}="","",${excelText(`, ${symbol}`)})`;
  });
  return `MID(${symbols.join("&")},3,99)`;
}

function overruling(draft: Draft, input: Input): [test: string, outcome: string][] {
  const { origin, overridesResult } = input.definition;
  if (overridesResult)
    return [["TRUE", excelText(draft.say(["gaat voor op de berekende waarde", "overrules the calculated value"]))]];
  const isChooser = filledBy(draft, input).length > 0;
  if (!isChooser && !canOverrule(input)) return [];
  const cell = draft.ref(ids.overruled(input.name));
  const unit = input.quantity.unit && ` ${input.quantity.unit}`;
  const [before, after]: [Text, Text] = isChooser
    ? [
        ["geldt niet voor wat is ingevuld: ", "is overruled by what is typed: "],
        ["", ""],
      ]
    : origin
      ? [
          ["gaat voor op ", "overrules "],
          [`${unit} uit ${origin.name[0]}`, `${unit} from ${origin.name[1]}`],
        ]
      : [
          ["gaat voor op de standaardwaarde ", "overrules the default of "],
          [unit, unit],
        ];
  return [[`${cell}<>""`, `${excelText(draft.say(before))}&${cell}&${excelText(draft.say(after))}`]];
}

export const doubtsOf = ({ report }: Draft, { quantity }: Input): Remark[] =>
  report.remarks.filter(({ definition, table }) => !table && definition.doubts === quantity.key);

export function isDoubted(draft: Draft, input: Input): string {
  const warnings = doubtsOf(draft, input).map((remark) => draft.ref(remarkId(draft, remark)));
  return `IFERROR(${warnings.join("&")}<>"",FALSE)`;
}

/** A pressure in bar, before the rest. */
function inSpokenUnit(draft: Draft, { name, definition: { saidIn } }: Input): string {
  if (!saidIn) return "";
  const typed = draft.ref(ids.typed(name));
  return `IF(ISNUMBER(${typed}),ROUND(${typed}*${10 ** -saidIn.shift},3)&${excelText(` ${saidIn.name} · `)},"")&`;
}

export function inputStatus(draft: Draft, input: Input): string {
  const problem = draft.ref(ids.problem(input.name));
  const whereFrom = input.fallback
    ? `IF(OR(${draft.ref(input.name)}="",${isIdle(draft, input)}),"",${excelText(draft.say(["niet ingevuld: afgeleid of standaard", "not typed: derived or default"]))})`
    : '""';
  const said = (text: Text): string => excelText(draft.say(text));
  const flag = said(["verdacht, ", "suspect, "]);
  const suspicion = doubtsOf(draft, input).length ? `IF(${isDoubted(draft, input)},${flag},"")&` : "";
  const offer = input.offer ? `&${gated(draft, `"; "&${messageFormula(draft, input.offer)}`)}` : "";
  return (
    inSpokenUnit(draft, input) +
    suspicion +
    firstOf(
      [
        [`${problem}<>""`, problem],
        [`AND(${isPrintView(draft)},NOT(${isTyped(draft, input)}))`, whereFrom],
        ...(input.applies ? [[isIdle(draft, input), excelText(draft.say(notApplicable))] as const] : []),
        [`TRIM(${draft.ref(ids.typed(input.name))})=""`, excelText(draft.say(blankMeaning(input))) + offer],

        [isAssumed(draft, input), said(["aangenomen: bevestig of vervang", "assumed: confirm or replace"])],
        [isConfirmed(draft, input), said(["overgenomen, en bevestigd", "borrowed, and confirmed"])],
        ...overruling(draft, input),
      ],
      suspicion ? `IF(${isDoubted(draft, input)},${said(["zie de waarschuwing", "see the warning"])},"ok")` : '"ok"',
    )
  );
}
