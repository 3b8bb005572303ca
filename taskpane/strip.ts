import { outcomeLabels, type ShownVerdict } from "../src/engine/verdict";
import { capitalised, type Text } from "../src/formula/language";
import type { OpenedSheet } from "../src/sheet/stored/open";
import { version } from "../src/version";
import type { PaneContext } from "./context";
import { button, link } from "./controls";
import { type Child, element, refill } from "./dom";
import { plainWords } from "./plain-words";
import type { Seen, StepId } from "./seen";

const tones: Partial<Record<ShownVerdict, string>> = { voldoet: "good", "voldoet niet": "bad" };

/** Stands above the steps: the active report's verdict and permit line, and the one thing to do next. */
export function verdictStrip(
  pane: PaneContext,
  show: (step: StepId) => void,
): { node: HTMLElement; follow(seen: Seen): void } {
  const { say, language } = pane;
  const node = element("section", { class: "strip", "aria-label": say(["Oordeel", "Verdict"]), "aria-live": "polite" });
  const next = (text: Text, step: StepId): HTMLElement =>
    element(
      "p",
      { class: "next" },
      say(["Nu: ", "Next: "]),
      link(say(text), () => show(step)),
    );

  const upgrade = (): void => pane.act(async () => (await import("./upgrade")).upgradeActive(pane));
  function olderNotice({ marker }: OpenedSheet): HTMLElement {
    const text: Text = [
      `Dit blad komt uit versie ${marker.version}, en mist de toetsen en correcties van ${version}. Het oordeel hier is van deze versie.`,
      `This sheet comes from version ${marker.version}, and lacks the checks and corrections of ${version}. The verdict here is this version's.`,
    ];
    return element(
      "div",
      { class: "notice" },
      element("p", {}, say(text)),
      button(say(["Bijwerken", "Upgrade"]), upgrade, "primary"),
    );
  }

  function contentFor({ report, isList, error }: Seen): Child {
    if (error) return plainWords(error, language).map((line) => element("p", {}, line));
    if (isList)
      return [
        element("p", { class: "verdict" }, say(["Leidingenlijst", "Pipe list"])),
        next(["Vul de lijst aan, of open een rij als rapport", "Add to the list, or open a row as a report"], "start"),
      ];
    if (!report)
      return [
        element("p", { class: "verdict" }, say(["Nog geen rapport", "No report yet"])),
        next(["Kies wat u wilt toetsen", "Choose what to check"], "start"),
      ];
    const { name } = report.sheet.snapshot;
    const draft = pane.drafts.of(name);
    if (draft)
      return [
        element("p", { class: "verdict" }, say(["Nog niet getoetst", "Not checked yet"]), element("span", {}, name)),
        next(draft, "input"),
      ];
    return [
      element("p", { class: "verdict" }, capitalised(say(outcomeLabels[report.verdict])), element("span", {}, name)),
      say(report.permit) && element("p", { "data-key": "permit" }, say(report.permit)),
      next(report.next.text, report.next.step),
      !report.sheet.isCurrent && olderNotice(report.sheet),
    ];
  }

  function follow(seen: Seen): void {
    const { report, error } = seen;
    const tone = report && !pane.drafts.of(report.sheet.snapshot.name) ? tones[report.verdict] : undefined;
    node.dataset.tone = report ? (tone ?? "doubt") : error ? "doubt" : "";
    node.dataset.outdated =
      report && seen.isOutdated ? say(["Het blad wordt opnieuw gelezen…", "Reading the sheet again…"]) : "";
    refill(node, contentFor(seen));
  }
  follow({});
  return { node, follow };
}
