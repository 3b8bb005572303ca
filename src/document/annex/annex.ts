import { capitalised, say, type Text } from "../../formula/language";
import { type Basis, basisLabels, basisMeanings } from "../../method/step";
import { inputTables } from "../input-tables";
import { type Block, paragraph, plain } from "../model";
import type { Subject } from "../subject";
import { numberedSections } from "./sections";
import { leftOutSentence, rowsLeftOut } from "./shown-rows";

const lead: Text = [
  "Elke formule staat per hoofdstuk één keer. Bij een tabel zijn de getallen van één rij ingevuld, en heeft de maatgevende rij een ◄. Er is met de onafgeronde waarden doorgerekend. Naast elke formule staat haar basis.",
  "Each formula stands once in a section. For a table the numbers of one row are filled in, and the governing row has a ◄. The calculation goes on with the unrounded values. Beside each formula stands its basis.",
];

/** The calculation, in which a reviewer looks things up. */
export function annexBlocks(subject: Subject): Block[] {
  const { language } = subject;
  const hidden = rowsLeftOut(subject);
  const { blocks, leftOut } = numberedSections(subject, hidden);
  const bases = (Object.keys(basisLabels) as Basis[]).map(
    (basis) => `${capitalised(say(basisLabels[basis], language))}: ${say(basisMeanings[basis], language)}.`,
  );
  const locations = inputTables(subject, true);
  const title = plain(say(["Bijlage: berekening", "Annex: calculation"], language));
  return [
    { kind: "paragraph", style: "heading1", words: title, startsPage: true },
    paragraph("body", [say(lead, language), ...bases].join(" ")),
    ...[...leftOut, ...leftOutSentence(hidden).map((text) => say(text, language))].map((sentence) =>
      paragraph("body", sentence),
    ),
    ...(locations.length ? [paragraph("heading2", say(["Invoer per locatie", "Inputs per location"], language))] : []),
    ...locations,
    ...blocks,
  ];
}
