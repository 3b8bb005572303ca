import { inBoth, say as sayIn, type Text } from "../../src/formula/language";
import type { Scalar } from "../../src/formula/tree";
import { shifted } from "../../src/input/units";
import { InputError, missing } from "../../src/method/fault";
import { between, type Quantity } from "../../src/method/quantity";
import { askedKeys, guidedCase, offeredValues } from "../../src/reports/trench/guided";
import { trench } from "../../src/reports/trench/report";
import { validate } from "../../src/engine/validate";
import { typedValue } from "../../src/sheet/audit/explanation";
import type { Form } from "../../src/sheet/stored/marker";
import type { PaneContext } from "../context";
import { button, buttonRow, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { entriesIn, fieldFor } from "../fields";
import { insertReport } from "../insert";
import { inputHelp } from "./input-help";

const quantityOf = (key: string): Quantity => trench.variables.get(key).quantity;

/** Shorter words than the sheet's, and the pressure as engineers say it. */
const asAsked: Record<string, Partial<Quantity>> = {
  pd: { unit: "bar", range: between(0, 100) },
  De: { label: ["diameter", "diameter"] },
  soil_type: { label: ["grond bij de leiding", "soil at the pipe"] },
  gws: { label: ["grondwaterdiepte", "groundwater depth"] },
  traffic: { label: ["verkeer", "traffic"] },
  flood_defence: { label: ["in of bij een dijk", "in or near a dike"] },
};

/** Asks what an engineer knows of a pipe in a trench, and offers published values for the rest. */
export function guidedForm(pane: PaneContext, form: () => Form): Child {
  const { say, language } = pane;
  const rows = askedKeys.map((keys) => keys.map((key) => fieldFor(pane, { ...quantityOf(key), ...asAsked[key] })));
  const help = element("div");
  for (const { key, control } of rows.flat()) {
    const input = trench.inputs.find(({ name }) => name === key);
    control.addEventListener("focusin", () => fill(help, input && inputHelp(pane, trench, input)));
  }
  const offered = Object.entries(offeredValues).map(([key, value]) => {
    const box = element<HTMLInputElement>("input", { type: "checkbox", value: key });
    const quantity = quantityOf(key);
    return {
      box,
      node: element("label", {}, box, `${say(quantity.label)}: ${typedValue(value as Scalar, quantity, language)}`),
    };
  });

  async function insert(): Promise<Text> {
    const { pd, ...answers } = entriesIn(rows.flat());
    const confirmed = offered.filter(({ box }) => box.checked).map(({ box }) => box.value);
    const input = guidedCase({ ...answers, pd: pd === undefined ? undefined : shifted(pd as number, -1) }, confirmed);
    const unanswered = rows
      .flat()
      .filter(
        ({ key }) => ["material", "SDR", "soil_type", "flood_defence"].includes(key) && answers[key] === undefined,
      );
    const faults = unanswered.length
      ? unanswered.map(({ key }) => ({
          text: inBoth(
            (each) => `${sayIn({ ...quantityOf(key), ...asAsked[key] }.label, each)}: ${sayIn(missing, each)}`,
          ),
        }))
      : validate(input).faults.filter(({ key = "", isBlank }) => !isBlank || askedKeys.flat().includes(key));
    if (faults.length) throw new InputError(faults);
    await insertReport(pane, input, form());
    return [
      "Het rapport is ingevoegd. Bij Uitleg ziet u waarom het wel of niet voldoet, en bevestigt u de aannamen.",
      "The report is inserted. Explain tells why it passes or not, and lets you confirm what is assumed.",
    ];
  }

  return [
    rows.map((fields) =>
      element(
        "div",
        { class: "side-by-side" },
        fields.map(({ node }) => node),
      ),
    ),
    element(
      "details",
      {},
      element(
        "summary",
        {},
        say([
          `Voor de rest: ${offered.length} waarden uit een gepubliceerd rapport`,
          `For the rest: ${offered.length} values from a published report`,
        ]),
      ),
      hint(
        say([
          "Van een persleiding in klei uit 2020; het zijn geen normwaarden. Vink aan wat ook voor u geldt. De andere blijven gemerkt als aangenomen.",
          "Of a pressure main in clay from 2020; they are no norm values. Tick what holds for you too. The others stay marked as assumed.",
        ]),
      ),
      element(
        "div",
        { class: "choices stacked" },
        offered.map(({ node }) => node),
      ),
    ),
    buttonRow(button(say(["Maak het rapport", "Make the report"]), () => pane.act(insert), "primary")),
    help,
  ];
}
