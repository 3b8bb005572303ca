import { refusal } from "../../method/fault";
import { addressOf } from "../model/address";
import { type OpenedSheet, whole } from "../stored/open";
import { describeFinding, type Finding } from "./finding";
import { verify } from "./verify";

/** Refuses a sheet that may show other results than a document that is made from its inputs. */
export function requireNoFindings(sheet: OpenedSheet, findings: readonly Finding[] = verify(whole(sheet))): void {
  const [first] = findings;
  if (!first) return;
  const where = `${sheet.snapshot.name}!${addressOf(first)}`;
  throw refusal([
    `De controle van het blad heeft bevindingen (${findings.length}), zoals in ${where}: ${describeFinding(first, "nl")}. Herstel die eerst, of werk een ouder blad bij, in het taakvenster.`,
    `The check of the sheet has findings (${findings.length}), such as in ${where}: ${describeFinding(first, "en")}. Restore those first, or upgrade an older sheet, in the task pane.`,
  ]);
}
