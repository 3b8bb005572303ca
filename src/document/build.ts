import { calculate } from "../engine/calculate";
import type { Case } from "../engine/case";
import { fingerprintOf } from "../engine/fingerprint";
import { verdictLine } from "../engine/result";
import { type Language, say } from "../formula/language";
import { samplesOf } from "../site/samples";
import { version } from "../version";
import { annexBlocks } from "./annex/annex";
import { chartBlocks } from "./main/charts";
import { checkBlocks } from "./main/checks";
import { signingBlocks, sourceBlocks } from "./main/closing";
import { crossingBlocks } from "./main/crossings";
import { startingPoints } from "./main/starting-points";
import { summaryBlocks, titleBlocks } from "./main/summary";
import { type DocumentModel, paragraph } from "./model";

/** Calculates a case, and lays it out as a document. Throws an InputError that lists every fault. */
export function buildDocument(input: Case, language: Language, today = new Date()): DocumentModel {
  const calculation = calculate(input);
  const subject = { input, calculation, language, samples: samplesOf(input, calculation.values) };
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
      ...titleBlocks(subject, today),
      ...summaryBlocks(subject),
      paragraph("heading1", say(["Inhoud", "Contents"], language)),
      { kind: "contents" },
      ...crossingBlocks(subject),
      ...checkBlocks(subject),
      ...chartBlocks(subject),
      ...startingPoints(subject),
      ...signingBlocks(subject, fingerprint),
      ...sourceBlocks(subject),
      ...annexBlocks(subject),
    ],
  };
}
