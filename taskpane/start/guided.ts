import { guidedCase, offersFor, openQuestions } from "../../src/design/guided";
import type { Entries } from "../../src/engine/case";
import type { Offer } from "../../src/engine/guide";
import type { Input, Report } from "../../src/engine/report";
import { validate } from "../../src/engine/validate";
import { say as sayIn, type Text } from "../../src/formula/language";
import type { Scalar } from "../../src/formula/tree";
import { faultOn, InputError, missing } from "../../src/method/fault";
import { reportWithId } from "../../src/reports/reports";
import { typedValue } from "../../src/sheet/audit/explanation";
import type { Form } from "../../src/sheet/stored/marker";
import type { PaneContext } from "../context";
import { button, buttonRow, checkbox, heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { entriesIn, type Field, fieldFor } from "../fields";
import { inputHelp } from "../input-help";
import { insertReport } from "../insert";
import { boreQuestions } from "./bore-questions";
/** The values that are offered for the rest, by their source, each with a box to confirm it. */
function offerList(
  pane: PaneContext,
  report: Report,
): { node: HTMLElement; show(answers: Entries): void; confirmed(): string[] } {
  const { say, language } = pane;
  const [title, list] = [element("summary"), element("div", { "data-stored": true })];
  const ticked = new Map<string, Scalar>();
  let offers: [string, Offer][] = [];

  function item([key, { value }]: [string, Offer]): HTMLElement {
    const { quantity } = report.variables.get(key);
    const words = `${say(quantity.label)}: ${typedValue(value, quantity, language)}`;
    return checkbox(words, ticked.get(key) === value, (checked) =>
      checked ? ticked.set(key, value) : ticked.delete(key),
    );
  }

  function show(answers: Entries): void {
    offers = Object.entries(offersFor(report, answers));
    node.hidden = offers.length === 0;
    fill(
      title,
      say([`Voor de rest: ${offers.length} voorgestelde waarden`, `For the rest: ${offers.length} proposed values`]),
    );
    const sources = [...new Set(offers.map(([, { source }]) => say(source)))];
    fill(
      list,
      sources.map((words) => [hint(words), offers.filter(([, { source }]) => say(source) === words).map(item)]),
    );
  }

  const advice: Text = [
    "Vink aan wat ook voor u geldt. De andere blijven gemerkt als aangenomen.",
    "Tick what holds for you too. The others stay marked as assumed.",
  ];
  const node = element("details", {}, title, hint(say(advice)), list);
  return {
    node,
    show,
    confirmed: () => offers.filter(([key, { value }]) => ticked.get(key) === value).map(([key]) => key),
  };
}

function answerSoFar({ key, read }: Field): Entries {
  try {
    return { [key]: read() };
  } catch {
    return {};
  }
}

/** Asks what an engineer knows, and offers values for the rest. */
export function guidedForm(pane: PaneContext, id: string, form: () => Form): Child {
  const { say } = pane;
  const report = reportWithId(id) as Report;
  const help = element("div");
  const rows = (report.guide?.questions ?? []).map((pair) => {
    const own = pair.map((question) => {
      const input = report.inputs.find(({ quantity }) => quantity.key === question.key) as Input;
      const quantity = { ...input.quantity, label: question.label ?? input.quantity.label };
      return { ...question, input, quantity, ...fieldFor(pane, quantity, input.definition.saidIn) };
    });
    const node = element(
      "div",
      { class: "side-by-side" },
      own.map((field) => field.node),
    );
    for (const { control, input } of own)
      control.addEventListener("focusin", () => node.after(fill(help, inputHelp(pane, report, input, true))));
    return { node, own };
  });
  const fields = rows.flatMap(({ own }) => own);
  const offered = offerList(pane, report);
  const bore = report.route && boreQuestions(pane);

  function follow(): void {
    const answers = Object.assign({}, ...[...fields, ...(bore ? [bore.span] : [])].map(answerSoFar)) as Entries;
    const open = openQuestions(report, answers).map(({ key }) => key);
    for (const { key, node } of fields) node.hidden = !open.includes(key);
    offered.show(answers);
  }

  async function insert(): Promise<Text | void> {
    const asked = fields.filter(({ node }) => !node.hidden);
    const answers = entriesIn([...asked, ...(bore ? [bore.span] : [])]);
    const input = guidedCase(report, answers, offered.confirmed());
    const unanswered = asked.filter(({ key, isNeeded }) => isNeeded && answers[key] === undefined);
    const faults = unanswered.length
      ? unanswered.map(({ quantity }) => faultOn(quantity, (language) => sayIn(missing, language)))
      : validate(input).faults.filter(({ key = "", isBlank }) => !isBlank || key in answers);
    if (faults.length) throw new InputError(faults);
    return insertReport(pane, bore ? await bore.designed(input) : input, form());
  }

  follow();
  return element(
    "div",
    { "data-key": "questions", onchange: follow, oninput: follow },
    bore && heading(say(["De leiding", "The pipe"])),
    rows.map(({ node }) => node),
    bore?.content,
    offered.node,
    buttonRow(button(say(["Maak het rapport", "Make the report"]), () => pane.act(insert), "primary")),
    hint(
      say([
        "Dit maakt een nieuw blad. Een bestaand rapport wijzigt u bij Invoer.",
        "This makes a new sheet. Change an existing report under Input.",
      ]),
    ),
    bore?.progress,
  );
}
