import type { InputDefinition, InputGroup } from "./definition";
import type { Report } from "./report";

/** Whether a user must decide it. The others have a default, are a description, or are filled in by the product. */
function isUsual({ guide, sizing }: Report, { quantity, help, ...definition }: InputDefinition): boolean {
  const asked = [...(guide?.questions.flat() ?? []), ...sizing.questions];
  // A soil report gives these in the place of the soil table's.
  if (asked.some(({ key }) => key === quantity.key) || (help.source === "soil" && definition.origin)) return true;
  if (help.source === "product" || (quantity.kind === "text" && !definition.countsAs)) return false;
  return definition.isExpected === true || (definition.default === undefined && !definition.overridesResult);
}

/** A report's groups with only the inputs that a user must decide, or with only the others. */
export const groupsOf = (report: Report, usual: boolean): InputGroup[] =>
  report.groups
    .map((group) => ({ ...group, inputs: group.inputs.filter((input) => isUsual(report, input) === usual) }))
    .filter(({ inputs }) => inputs.length > 0);
