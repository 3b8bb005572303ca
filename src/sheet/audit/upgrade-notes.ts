import { type Language, say, type Text } from "../../formula/language";
import { attempt } from "../../design/trial";
import { warningsOf } from "../../engine/result";
import { addressOf } from "../model/address";
import type { OpenedSheet } from "../stored/open";
import type { Upgrade } from "../stored/upgrade";
import { describeCorrection, describeFinding, type Finding, isFromAge, isOverwritten } from "./finding";
import { verify } from "./verify";

/** A heading with what falls under it. */
export interface NoteGroup {
  readonly title: string;
  readonly lines: readonly string[];
}

/** What an upgrade changes and why, and what becomes of the user's own cells. */
export function upgradeNotes(sheet: OpenedSheet, { carried, leftBehind }: Upgrade, language: Language): NoteGroup[] {
  const said = (text: Text): string => say(text, language);
  const findings = sheet.missingRows.length ? [] : verify(sheet);
  const isOutcome = ({ kind, key }: Finding): boolean => kind === "new check" || key === "verdict";
  const outcomes = findings.filter((finding) => isOutcome(finding) && !isOverwritten(finding));
  const listed = (finding: Finding): string => `${addressOf(finding)}: ${describeFinding(finding, language)}`;

  const byReason = new Map<string, string[]>();
  for (const finding of findings.filter((each) => isFromAge(each) && !isOutcome(each))) {
    const reason = (finding.change?.reasons ?? []).map(said).join(" ");
    byReason.set(reason, [...(byReason.get(reason) ?? []), describeCorrection(finding, language)]);
  }

  const { calculation } = attempt(sheet.input);
  const unchanged: Text = sheet.missingRows.length
    ? [
        "Niet te vergelijken: uit het oude blad is een rij verwijderd.",
        "Cannot be compared: a row is deleted from the old sheet.",
      ]
    : findings.length
      ? ["Het oordeel blijft gelijk.", "The verdict stays the same."]
      : ["Het oordeel en alle uitkomsten blijven gelijk.", "The verdict and all results stay the same."];
  const own: Text = [
    `${carried.length} eigen cellen en formules, zonder hun opmaak: ${carried.map((cell) => addressOf(cell)).join(", ")}.`,
    `${carried.length} cells and formulas of your own, without their formatting: ${carried.map((cell) => addressOf(cell)).join(", ")}.`,
  ];
  const groups: NoteGroup[] = [
    {
      title: said(["Oordeel", "Verdict"]),
      lines: [
        ...(outcomes.some(({ key }) => key === "verdict") ? [] : [said(unchanged)]),
        ...outcomes.map((finding) => (isFromAge(finding) ? describeFinding(finding, language) : listed(finding))),
      ],
    },
    { title: said(["Waarschuwingen", "Warnings"]), lines: calculation ? warningsOf(calculation, language, false) : [] },
    ...[...byReason].map(([title, lines]) => ({ title, lines })),
    {
      title: said(["Wordt opnieuw berekend", "Is calculated afresh"]),
      lines: findings.filter((each) => !isFromAge(each) && !outcomes.includes(each)).map(listed),
    },
    { title: said(["Gaat mee", "Comes along"]), lines: carried.length ? [said(own)] : [] },
    { title: said(["Gaat niet mee", "Does not come along"]), lines: leftBehind.map(said) },
  ];
  return groups.filter(({ lines }) => lines.length > 0);
}
