import { say } from "../src/formula/language";
import { allowedValues } from "../src/method/quantity";
import type { InputDefinition } from "../src/engine/definition";
import { helpLines } from "../src/reports/help";
import type { Input, Report } from "../src/engine/report";
import { reports } from "../src/reports/reports";

function whenBlank({ default: fallback, hint, required, applies }: InputDefinition): string {
  if (typeof fallback === "string" && !hint) return fallback.replaceAll("'", "");
  const condition = [applies, required].filter(Boolean).join(" && ").replaceAll("||", "or").replaceAll("&&", "and");
  const need =
    required === false ? "optional" : fallback ? "" : condition ? `required if \`${condition}\`` : "required";
  return [need, hint && say(hint, "en").replace(/^blank: /, "")].filter(Boolean).join("; ");
}

function rowsOf(report: Report, among: readonly Input[], definition: InputDefinition, prefix = ""): string[] {
  const { quantity, columns = [] } = definition;
  const input = among.find((each) => each.definition === definition) as Input;
  const cells = [
    `\`${prefix}${quantity.key}\``,
    ...quantity.label,
    allowedValues(quantity, "en"),
    whenBlank(definition),
    helpLines(report, input, "en").join(" "),
  ];
  return [
    `| ${cells.join(" | ")} |`,
    ...columns.flatMap((column) => rowsOf(report, input.columns, column, `${quantity.key}[].`)),
  ];
}

const tableOf = (report: Report): string =>
  [
    `## ${say(report.name, "en")}: \`${report.id}\`\n`,
    "| Key | Dutch | English | Allowed | When blank | Help |",
    "| --- | --- | --- | --- | --- | --- |",
    ...report.groups.flatMap(({ inputs }) => inputs.flatMap((input) => rowsOf(report, report.inputs, input))),
  ].join("\n");

export const inputReference = (): string =>
  `# Inputs\n\nGenerated from the reports by \`npm run docs\`. \`given(x_typed)\` means that \`x\` is typed.\n\n${reports.map(tableOf).join("\n\n")}\n`;
