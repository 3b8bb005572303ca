import type { Calculation } from "../../src/engine/calculate";
import { wayToAccept } from "../../src/engine/result";
import type { Text } from "../../src/formula/language";
import { InputError, valueFault } from "../../src/method/fault";
import type { Site } from "../../src/method/ground/site";
import { accepts } from "../../src/method/quantity";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import type { Located } from "../../src/site/locate";
import { isScanned } from "../../src/site/release";
import { routeOf, routeWith } from "../../src/site/route";
import { searchFloor } from "../../src/site/search";
import { unchanged } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, folded, heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { entriesIn, fieldFor } from "../fields";
import { longWork } from "../long-work";
import { floorAnswer } from "../route/floor-answer";
import { applyOffer, putInSheet } from "../route/put-in-sheet";
import type { SeenReport } from "../seen";
import { suggestions } from "./suggestions";

/** A field for each reason with which all that fails could be accepted. */
function acceptance(pane: PaneContext, sheet: OpenedSheet, calculation: Calculation): Child {
  const { say, language } = pane;
  const [sentence] = wayToAccept(calculation, language);
  if (!sentence || !sheet.isCurrent) return undefined;
  const failing = calculation.outcomes.filter(({ status }) => status === "voldoet niet");
  const reasons = new Set(failing.flatMap(({ check }) => check.acceptance?.reason.quantity ?? []));
  const fields = [...reasons].map((quantity) => ({ quantity, ...fieldFor(pane, quantity) }));
  function accept(): Promise<Text | void> {
    const faults = fields.flatMap(({ quantity, read }) =>
      accepts(quantity, read() ?? "") ? [] : valueFault(quantity, read()),
    );
    if (faults.length) throw new InputError(faults);
    return applyOffer(pane, sheet, entriesIn(fields));
  }
  return folded(
    say(["Of aanvaard dit als risico", "Or accept this as a risk"]),
    hint(sentence),
    element(
      "div",
      { "data-stored": true },
      fields.map(({ node }) => node),
    ),
    buttonRow(button(say(["Aanvaard het risico", "Accept the risk"]), () => pane.act(accept))),
  );
}

/** What would make a report pass, or matters most in one that does. A bore's floor comes first. */
export function whatHelps(pane: PaneContext): { node: HTMLElement; follow(report?: SeenReport): void } {
  const { say, language } = pane;
  const [node, floor] = [element("div"), element("div")];
  const [levers, working] = [suggestions(pane, "levers"), longWork(pane)];

  async function searchFloorOf(from: OpenedSheet): Promise<void> {
    const sheet = await unchanged(pane, from);
    const site = sheet.input.site as Site;
    levers.clear();
    const found = await working.run(searchFloor(sheet.input, routeWith(sheet.input, site, {}, false), site, language));
    const apply = ({ input }: Located): void =>
      pane.act(async () => putInSheet(pane, await unchanged(pane, sheet), input));
    await unchanged(pane, sheet);
    fill(floor, floorAnswer(pane, found, apply));
    if (!found.shallowest) levers.find(sheet);
  }

  /** Each trial of a scanned bore is a scan of its own, so the search waits until it is asked for. */
  function searchButtons(sheet: OpenedSheet, fails: boolean): Child {
    const words: Text = fails
      ? ["Zoek een vloer die voldoet", "Find a floor that passes"]
      : ["Zoek de ondiepste vloer", "Find the shallowest floor"];
    return buttonRow(
      routeOf(sheet.input) &&
        sheet.isCurrent &&
        button(say(words), () => pane.act(() => searchFloorOf(sheet)), fails ? "primary" : "outline"),
      button(say(["Probeer andere waarden", "Try other values"]), () => levers.find(sheet)),
    );
  }

  function follow(report?: SeenReport): void {
    levers.clear();
    fill(floor);
    const { sheet, calculation } = report ?? {};
    if (!sheet || !calculation?.verdict.startsWith("voldoet")) return void fill(node);
    const [fails, isSlow] = [
      calculation.verdict === "voldoet niet",
      isScanned(sheet.input) && sheet.input.site !== undefined,
    ];
    const title: Text = fails ? ["Wat helpt", "What helps"] : ["Wat het meeste uitmaakt", "What matters most"];
    fill(
      node,
      heading(say(title)),
      isSlow && searchButtons(sheet, fails),
      working.node,
      floor,
      levers.node,
      acceptance(pane, sheet, calculation),
    );
    if (!isSlow) levers.find(sheet);
  }
  return { node, follow };
}
