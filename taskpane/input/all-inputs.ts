import { type Input, type Report, scalarInputs } from "../../src/engine/report";
import { validate } from "../../src/engine/validate";
import type { PaneContext } from "../context";
import { folded, heading } from "../controls";
import { element, fill } from "../dom";
import type { SeenReport } from "../seen";
import { storedFields, type StoredFields } from "../stored-fields";
import { remarksOn } from "./open-inputs";

/** Every input of a report by its group, to change it without going to the sheet. A group is drawn once it is opened. */
export function allInputs(pane: PaneContext): { node: HTMLElement; follow(report: SeenReport): void } {
  const node = element("div");
  let groups: { details: HTMLDetailsElement; fields: StoredFields; inputs: Input[] }[] = [];
  let seen: SeenReport | undefined;

  function showOpen(): void {
    const report = seen as SeenReport;
    const open = groups.filter(({ details }) => details.open);
    if (open.length === 0) return;
    const [{ values }, remarks] = [validate(report.sheet.input), remarksOn(pane, report)];
    for (const { fields, inputs } of open)
      fields.show(
        report.sheet,
        inputs.filter(({ applies }) => values.holds(applies)),
        remarks,
      );
  }

  function groupsFor(report: Report): typeof groups {
    const typed = scalarInputs(report).filter(
      ({ definition }) => !["project", "product"].includes(definition.help.source),
    );
    return report.groups.flatMap(({ title, inputs: definitions }) => {
      const [inputs, fields] = [typed.filter(({ definition }) => definitions.includes(definition)), storedFields(pane)];
      const details = folded(pane.say(title), fields.node);
      details.ontoggle = showOpen;
      return inputs.length ? { details, fields, inputs } : [];
    });
  }

  function follow(next: SeenReport): void {
    const { report } = next.sheet.input;
    if (report !== seen?.sheet.input.report) {
      groups = groupsFor(report);
      fill(
        node,
        heading(pane.say(["Alle invoer", "All inputs"])),
        groups.map(({ details }) => details),
      );
    }
    seen = next;
    showOpen();
  }
  return { node, follow };
}
