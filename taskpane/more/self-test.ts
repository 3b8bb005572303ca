import type { Text } from "../../src/formula/language";
import type { PaneContext } from "../context";
import { button, buttonRow, copyBox, heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";

export function selfTestControls(pane: PaneContext): Child {
  const { say, workbook, language } = pane;
  const result = element("div");

  async function start(): Promise<Text | void> {
    fill(result);
    const { failures, text } = await (await import("../self-test/run")).runSelfTest(workbook, language);
    fill(result, copyBox(say(["Uitslag, om te kopiëren", "Result, to copy"]), text, 12));
    if (failures === 0) return ["De zelftest is geslaagd.", "The self-test has passed."];
    workbook.notify({
      kind: "warning",
      text: [
        `Fouten in de zelftest: ${failures}. Zie de uitslag.`,
        `Faults in the self-test: ${failures}. See the result.`,
      ],
    });
  }

  return [
    heading(say(["Zelftest", "Self-test"])),
    hint(
      say([
        "Probeert de functies en de voorbeelden in uw eigen Excel, in bladen die daarna weer weg zijn. Er wordt niets verstuurd.",
        "Tries the functions and the examples in your own Excel, in sheets that are gone again afterwards. Nothing is sent.",
      ]),
    ),
    buttonRow(
      button(say(["Start de zelftest", "Start the self-test"]), () => pane.act(start)),
      button(say(["Sla een proefbestand op", "Save a trial file"]), () =>
        pane.act(async () => workbook.handOver((await import("../self-test/trial-file")).trialFile())),
      ),
    ),
    result,
  ];
}
