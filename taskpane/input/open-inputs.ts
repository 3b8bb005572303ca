import { assumedInputs, confirmedInputs } from "../../src/engine/case";
import type { Offer } from "../../src/engine/guide";
import { type Input, scalarInputs } from "../../src/engine/report";
import { validate } from "../../src/engine/validate";
import type { Scalar, Value } from "../../src/formula/tree";
import type { Fault } from "../../src/method/fault";
import { typedValue } from "../../src/sheet/audit/explanation";
import { placeOfFault } from "../../src/sheet/audit/place-of-fault";
import { inputChanges, marking } from "../../src/sheet/edits/change-inputs";
import { blankMeaning } from "../../src/sheet/layout/input-status";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { routeIn } from "../../src/site/route";
import { activeReport, changedMeanwhile } from "../active-report";
import { cellLink } from "../cell-link";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, link } from "../controls";
import { type Child, element, fill } from "../dom";
import { withoutKey } from "../plain-words";
import type { SeenReport } from "../seen";
import { type Remarks, storedFields } from "../stored-fields";

const mostFaults = 30;

const offersIn = ({ input }: OpenedSheet): Record<string, Offer> =>
  input.report.guide?.offers({ ...input.input, span: input.report.route && routeIn(input).span }) ?? {};

// These read the active sheet when they are pressed, since what was typed just before may have changed it.

async function assume(pane: PaneContext, key: string, value: Scalar): Promise<void> {
  const sheet = await activeReport(pane);
  if (sheet.input.input[key] !== undefined) throw changedMeanwhile;
  const contents = [
    ...inputChanges(sheet, [{ entries: { [key]: value } }]),
    ...marking(sheet, { [key]: value }, "assumed"),
  ];
  await pane.workbook.editSheet(sheet.snapshot.name, { contents });
}

/** One input, or all that are assumed. */
async function confirm(pane: PaneContext, only?: Input): Promise<void> {
  const sheet = await activeReport(pane);
  const inputs = assumedInputs(sheet.input).filter((input) => input === (only ?? input));
  const entries = Object.fromEntries(inputs.map(({ quantity: { key } }) => [key, sheet.input.input[key]]));
  await pane.workbook.editSheet(sheet.snapshot.name, { contents: marking(sheet, entries, "confirmed") });
}

function blankNote({ say, language }: PaneContext, input: Input, used: Value): HTMLElement {
  const value =
    typeof used === "number" || typeof used === "string" ? ` (${typedValue(used, input.quantity, language)})` : "";
  return hint(say(blankMeaning(input)) + value);
}

/** What stands under an input's field: its fault, its offer, or its mark with the source. */
export function remarksOn(pane: PaneContext, { sheet, toMend }: SeenReport): Remarks {
  const { say, language } = pane;
  const [assumed, confirmed] = [assumedInputs(sheet.input), confirmedInputs(sheet.input)];
  const [offers, { values }] = [offersIn(sheet), validate(sheet.input)];
  return (input) => {
    const { quantity, definition } = input;
    const [fault, offer] = [toMend.find(({ key, table }) => key === quantity.key && !table), offers[quantity.key]];
    if (fault && !fault.isBlank) return element("p", { class: "alert" }, withoutKey(fault, language));
    if (fault && !offer) return hint(say(definition.help.meaning));
    if (fault && offer) {
      const value = typedValue(offer.value, quantity, language);
      const take = (): void => pane.act(() => assume(pane, quantity.key, offer.value));
      return hint(link(say([`Neem ${value} aan`, `Assume ${value}`]), take), `. ${say(offer.source)}`);
    }
    if (confirmed.includes(input)) return hint(say(["Overgenomen, en bevestigd.", "Borrowed, and confirmed."]));
    if (!assumed.includes(input))
      return sheet.input.input[quantity.key] === undefined && blankNote(pane, input, values.of(input));
    const yes = link(say(["Bevestig", "Confirm"]), () => pane.act(() => confirm(pane, input)));
    yes.ariaLabel = `${say(["Bevestig", "Confirm"])} ${say(quantity.label)}`;
    // A proposal follows from other inputs, which may have changed since.
    const value =
      offer && offer.value !== sheet.input.input[quantity.key] && typedValue(offer.value, quantity, language);
    const now =
      value &&
      say([`Bij de huidige invoer is het voorstel ${value}. `, `For the present inputs the proposal is ${value}. `]);
    return hint(say(["Aangenomen. ", "Assumed. "]), now, offer && `${say(offer.source)} `, yes);
  };
}

/** The inputs that are missing, wrong or assumed. One that is mended stays in view until the step is entered again. */
export function openInputs(pane: PaneContext): {
  content: Child;
  follow(report: SeenReport, startsAnew: boolean): void;
} {
  const { say, language } = pane;
  const [toFill, toConfirm] = [storedFields(pane), storedFields(pane)];
  const inTables = element("ul", { class: "findings" });
  const confirmAll = buttonRow(button(say(["Bevestig alle", "Confirm all"]), () => pane.act(() => confirm(pane))));
  const lacking = element(
    "div",
    {},
    heading(say(["Dit ontbreekt of klopt niet", "This is missing or wrong"])),
    toFill.node,
    inTables,
  );
  const assumptions = element(
    "div",
    {},
    heading(say(["Aangenomen", "Assumed"])),
    hint(say(["Bevestig deze waarden, of typ de uwe.", "Confirm these values, or type your own."])),
    confirmAll,
    toConfirm.node,
  );
  let [faulty, marked]: [Input[], Input[]] = [[], []];

  function follow(report: SeenReport, startsAnew: boolean): void {
    const { sheet, toMend, calculation } = report;
    const inputs = scalarInputs(sheet.input.report);
    const inputOf = ({ key, table }: Fault): Input | undefined =>
      inputs.find(({ quantity }) => !table && quantity.key === key);
    // A check without its limit withholds the verdict, as a blank does.
    const limits = (calculation?.outcomes ?? []).flatMap(({ status, check }) =>
      status === "niet getoetst" ? inputs.filter(({ name }) => check.definition.limit === name) : [],
    );
    const assumed = assumedInputs(sheet.input);
    faulty = [
      ...new Set([...(startsAnew ? [] : faulty), ...toMend.flatMap((fault) => inputOf(fault) ?? []), ...limits]),
    ];
    marked = [...new Set([...(startsAnew ? [] : marked), ...assumed])].filter((input) => !faulty.includes(input));
    const remarks = remarksOn(pane, report);
    toFill.show(sheet, faulty, remarks);
    toConfirm.show(sheet, marked, remarks);

    const others = toMend.filter((fault) => !inputOf(fault)).slice(0, mostFaults);
    fill(
      inTables,
      others.map((fault) =>
        element("li", {}, cellLink(pane, sheet, withoutKey(fault, language), placeOfFault(sheet, fault))),
      ),
    );
    confirmAll.hidden = assumed.length === 0;
    lacking.hidden = faulty.length + others.length === 0;
    assumptions.hidden = marked.length === 0;
  }
  return { content: [lacking, assumptions], follow };
}
