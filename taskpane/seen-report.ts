import { attempt, type Trial } from "../src/design/trial";
import { assumedInputs, type Case } from "../src/engine/case";
import { scalarInputs } from "../src/engine/report";
import { permitLine, shownVerdict } from "../src/engine/result";
import { inBoth } from "../src/formula/language";
import { type Fault, valueFault } from "../src/method/fault";
import { routeInputs } from "../src/method/hdd/route";
import type { Snapshot } from "../src/sheet/model/snapshot";
import { type OpenedSheet, openSheet } from "../src/sheet/stored/open";
import { isScanned, isStale } from "../src/site/release";
import { inputsOf } from "./active-report";
import type { Next, SeenReport } from "./seen";

function askingForChoosers({ report, input }: Case, faults: readonly Fault[]): Fault[] {
  const inputs = scalarInputs(report);
  const asked = faults.map((fault) => {
    const key = inputs.find(({ name }) => name === fault.key)?.definition.origin?.key;
    const isOpen = fault.isBlank && !fault.table && key !== undefined && input[key] === undefined;
    return isOpen ? valueFault(report.variables.get(key).quantity, undefined) : fault;
  });
  return [...new Map(asked.map((fault) => [fault.text[0], fault])).values()];
}

/** What laying out a route and scanning it will fill in or replace. */
function isForScan(input: Case, { key = "", table, isBlank }: Fault): boolean {
  const { route } = input.report;
  if (!route) return false;
  if (table) return table === route.locations && isScanned(input);
  return isBlank === true && [route.segments, route.locations, ...routeInputs.map((each) => each.key)].includes(key);
}

function nextFor(sheet: OpenedSheet, { calculation }: Trial, toMend: readonly Fault[], needsScan: boolean): Next {
  const [fault] = toMend;
  const assumed = assumedInputs(sheet.input).length;
  if (!sheet.isCurrent)
    return {
      step: "result",
      text: ["Werk het blad bij, met de knop hieronder", "Upgrade the sheet, with the button below"],
    };
  if (fault) {
    const { label } = sheet.input.report.variables.find(fault.table ?? fault.key ?? "")?.quantity ?? {};
    const more = toMend.length > 1 ? ` (+${toMend.length - 1})` : "";
    const [nl, en] = fault.isBlank ? ["Vul in", "Fill in"] : ["Verbeter", "Correct"];
    return {
      step: "input",
      text: [`${nl}: ${label?.[0] ?? "de invoer"}${more}`, `${en}: ${label?.[1] ?? "the inputs"}${more}`],
    };
  }
  if (needsScan)
    return isScanned(sheet.input)
      ? { step: "input", text: ["Kies de locaties opnieuw", "Choose the locations again"] }
      : { step: "input", text: ["Geef de grond en het tracé", "Give the ground and the route"] };
  if (calculation?.verdict === "onvolledig")
    return { step: "input", text: ["Vul de invoer aan", "Complete the inputs"] };
  if (calculation?.verdict !== "voldoet") return { step: "result", text: ["Bekijk wat helpt", "See what helps"] };
  if (assumed)
    return { step: "input", text: [`Bevestig wat is aangenomen (${assumed})`, `Confirm what is assumed (${assumed})`] };
  return { step: "report", text: ["Maak het rapport in Word", "Make the report in Word"] };
}

/** Gives `before` again where the inputs are the same, so that what was found for them can stay. */
export async function seenReport(snapshot: Snapshot, before?: SeenReport): Promise<SeenReport> {
  const sheet = await openSheet(snapshot);
  const { input } = sheet;
  const inputs = [snapshot.name, sheet.isCurrent, inputsOf(sheet)].join();
  if (before?.inputs === inputs) return Object.assign(before, { sheet });
  const trial = attempt(input);
  const { calculation, faults = [] } = trial;
  const toMend = askingForChoosers(
    input,
    faults.filter((fault) => !isForScan(input, fault)),
  );
  const needsScan = faults.some((fault) => isForScan(input, fault)) || isStale(input);
  return {
    ...{ ...trial, sheet, inputs, toMend, needsScan },
    next: nextFor(sheet, trial, toMend, needsScan),
    verdict: shownVerdict(calculation),
    permit: inBoth((language) => (calculation ? permitLine(calculation, language).join(" ") : "")),
  };
}
