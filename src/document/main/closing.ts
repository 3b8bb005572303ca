import { capitalised, say, type Text } from "../../formula/language";
import { author, checker } from "../../method/project";
import { version } from "../../version";
import { type Block, columnsOf, paragraph, plain } from "../model";
import { statementsFor, type Subject } from "../subject";

export function signingBlocks({ input, language }: Subject, fingerprint: string): Block[] {
  const record: Text = [
    `Berekend met nen3650 ${version}. De vingerafdruk van de invoer is ${fingerprint}; een werkblad met dezelfde ingevulde getallen en keuzes toont dezelfde.`,
    `Calculated with nen3650 ${version}. The fingerprint of the inputs is ${fingerprint}; a worksheet with the same typed numbers and choices shows the same.`,
  ];
  const columns = columnsOf(
    language,
    [["", ""], 20],
    [["naam", "name"], 28],
    [["datum", "date"], 17],
    [["handtekening", "signature"], 35],
  );
  const rows = [author, checker].map(({ key, label }) => ({
    cells: [capitalised(say(label, language)), String(input.input[key] ?? ""), "", ""].map(plain),
    look: "roomy" as const,
  }));
  return [
    paragraph("heading1", say(["Ondertekening", "Signatures"], language)),
    { ...paragraph("body", say(record, language)), keepsNext: true },
    { kind: "table", columns, rows },
  ];
}

export const sourceBlocks = (subject: Subject): Block[] => [
  paragraph("heading1", say(["Bronnen", "Sources"], subject.language)),
  ...statementsFor(subject, "source").map((source) => paragraph("item", source)),
];
