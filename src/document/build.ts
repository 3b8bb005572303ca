import { calculate } from "../engine/calculate";
import type { Case } from "../engine/case";
import { fingerprintOf } from "../engine/fingerprint";
import { verdictLine } from "../engine/result";
import { capitalised, type Language, say, type Text } from "../formula/language";
import { type Basis, basisLabels, basisMeanings } from "../method/step";
import { version } from "../version";
import { type Block, type DocumentModel, paragraph } from "./model";
import { Sections } from "./sections";
import { startingPoints } from "./starting-points";
import { summaryBlocks, titleBlocks } from "./summary";

function closing({ report }: Case, fingerprint: string, language: Language): Block[] {
  const [nl, en] = report.publication;
  const [lead, end]: [Text, Text] = [
    [
      `De methode volgt ${nl}. Naast elke stap staat haar basis.`,
      `The method follows ${en}. Beside each step stands its basis.`,
    ],
    [
      `Berekend met nen3650 ${version}. De vingerafdruk van de invoer is ${fingerprint}; een werkblad met dezelfde ingevulde getallen en keuzes toont dezelfde, boven de invoer.`,
      `Calculated with nen3650 ${version}. The fingerprint of the inputs is ${fingerprint}; a worksheet with the same typed numbers and choices shows the same, above its inputs.`,
    ],
  ];
  const bases = (Object.keys(basisLabels) as Basis[]).map(
    (basis) => `${capitalised(say(basisLabels[basis], language))}: ${say(basisMeanings[basis], language)}.`,
  );
  return [
    paragraph("heading1", say(["Verantwoording", "Basis"], language)),
    paragraph("body", [say(lead, language), ...bases].join(" ")),
    paragraph("body", say(end, language)),
  ];
}

/** Calculates a case, and lays it out as a document. Throws an InputError that lists every fault. */
export function buildDocument(input: Case, language: Language, today = new Date()): DocumentModel {
  const calculation = calculate(input);
  const { project, part, project_number, revision, author = "" } = input.input;
  const fingerprint = fingerprintOf(input);
  const revised = revision && `${say(["revisie", "revision"], language)} ${revision}`;
  return {
    language,
    title: say(input.report.title, language),
    author: String(author),
    header: [project, part, project_number, revised].filter(Boolean).join(" · "),
    footer: [
      verdictLine(calculation, language),
      `nen3650 ${version}`,
      `${say(["invoer", "inputs"], language)} ${fingerprint}`,
    ].join(" · "),
    blocks: [
      ...titleBlocks(input, language, today),
      ...summaryBlocks(calculation, language),
      ...startingPoints(input, calculation, language),
      ...new Sections(input, calculation, language).blocks(),
      ...closing(input, fingerprint, language),
    ],
  };
}
