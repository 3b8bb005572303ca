import { say } from "../src/formula/language";
import { allowedValues } from "../src/method/quantity";
import type { InputDefinition } from "../src/reports/definition";
import type { Report } from "../src/reports/report";
import { reports } from "../src/reports/reports";

function whenBlank({ default: fallback, hint, required, applies }: InputDefinition): string {
  if (typeof fallback === "string" && !hint) return fallback.replaceAll("'", "");
  const condition = [applies, required].filter(Boolean).join(" && ").replaceAll("||", "or").replaceAll("&&", "and");
  const need =
    required === false ? "optional" : fallback ? "" : condition ? `required if \`${condition}\`` : "required";
  return [need, hint && say(hint, "en").replace(/^blank: /, "")].filter(Boolean).join("; ");
}

function rowsOf(input: InputDefinition, prefix = ""): string[] {
  const { quantity, columns = [] } = input;
  const cells = [`\`${prefix}${quantity.key}\``, ...quantity.label, allowedValues(quantity, "en"), whenBlank(input)];
  return [`| ${cells.join(" | ")} |`, ...columns.flatMap((column) => rowsOf(column, `${quantity.key}[].`))];
}

const tableOf = ({ id, name, groups }: Report): string =>
  [
    `## ${say(name, "en")}: \`${id}\`\n`,
    "| Key | Dutch | English | Allowed | When blank |",
    "| --- | --- | --- | --- | --- |",
    ...groups.flatMap(({ inputs }) => inputs.flatMap((input) => rowsOf(input))),
  ].join("\n");

export const inputReference = (): string =>
  `# Inputs\n\nGenerated from the reports by \`npm run docs\`. \`given(x_typed)\` means that \`x\` is typed.\n\n${reports.map(tableOf).join("\n\n")}\n`;
