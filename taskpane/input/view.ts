import { assumedInputs } from "../../src/engine/case";
import { reasonOf } from "../../src/engine/result";
import { isScanned } from "../../src/site/release";
import type { View } from "../context";
import { button, buttonRow, folded, hint } from "../controls";
import { type Child, element, fill, refill } from "../dom";
import { type RouteControls, routeControls } from "../route/controls";
import type { Seen, SeenReport } from "../seen";
import { noReport } from "../stored-fields";
import { allInputs } from "./all-inputs";
import { openInputs } from "./open-inputs";
import { soilView } from "./soil";

/** What is missing, assumed or stale, and the ground where the report has it. */
export const inputView: View = {
  render(pane) {
    const { say, language } = pane;
    const [open, all, routePlace] = [openInputs(pane), allInputs(pane), element("div")];
    /** Each bore has forms of its own, so that what is typed in them stays with its sheet. */
    const routes = new Map<number, RouteControls>();
    const [lead, absent] = [element("div"), noReport(pane)];
    const soil = folded(
      say(["Grond uit een sondering of de grondtabel", "Soil from a cone test or the soil table"]),
      soilView.render(pane).content,
    );
    const older = hint(
      say([
        "Werk het blad eerst bij; daarna kunt u het hier wijzigen.",
        "Upgrade the sheet first; then you can change it here.",
      ]),
    );
    const own = element("div", {}, lead, open.content, routePlace, all.node, soil);
    let shown: SeenReport | undefined;

    function routeOf({ snapshot: { name } }: SeenReport["sheet"]): RouteControls {
      const key = pane.drafts.keyOf(name);
      const route = routes.get(key) ?? routeControls(pane, key);
      routes.set(key, route);
      return route;
    }

    function leadFor({ sheet, toMend, needsScan, calculation }: SeenReport): Child {
      if (toMend.length > 0) return undefined;
      if (needsScan && isScanned(sheet.input))
        return [
          element(
            "p",
            {},
            say([
              "De invoer is gewijzigd sinds de locaties zijn gekozen.",
              "The inputs have changed since the locations were chosen.",
            ]),
          ),
          buttonRow(
            button(
              say(["Kies de locaties opnieuw", "Choose the locations again"]),
              // The button stays for another sheet that needs it too.
              () => pane.act(routeOf((shown as SeenReport).sheet).place),
              "primary",
            ),
          ),
        ];
      if (calculation?.verdict === "onvolledig")
        return element("p", { class: "alert" }, reasonOf(calculation, language));
      return (
        calculation &&
        assumedInputs(sheet.input).length === 0 &&
        hint(say(["Er ontbreekt niets.", "Nothing is missing."]))
      );
    }

    function follow({ report }: Seen, isEntered: boolean): void {
      const isEditable = report?.sheet.isCurrent === true;
      [absent.hidden, older.hidden, own.hidden] = [Boolean(report), !report || isEditable, !isEditable];
      if (!report || !isEditable || (report === shown && !isEntered)) return;
      const { sheet } = report;
      open.follow(
        report,
        isEntered ||
          sheet.snapshot.name !== shown?.sheet.snapshot.name ||
          sheet.input.report !== shown.sheet.input.report,
      );
      shown = report;
      refill(lead, leadFor(report));
      all.follow(report);
      soil.hidden = !sheet.input.report.soil;
      const route = sheet.input.report.route && routeOf(sheet);
      // Putting it in again would take the focus from its field.
      if (route?.content !== routePlace.firstChild) fill(routePlace, route?.content);
      route?.follow(sheet);
    }
    return { content: element("div", {}, absent, older, own), follow };
  },
};
