import type { Text } from "../../src/formula/language";
import type { ConeTest } from "../../src/input/cpt/cone-test";
import { describeConeTest } from "../../src/input/cpt/summary";
import { readOptionalNumber } from "../../src/input/value";
import { type Layer, proposeLayers } from "../../src/method/ground/layers";
import { gws } from "../../src/method/pipe/inputs";
import type { PaneContext, View } from "../context";
import { buttonRow, heading, hint, labelled, select, textInput } from "../controls";
import { type Child, element, fill } from "../dom";
import { bytesOf, fileButton } from "../files";
import { conePlot } from "./cone-plot";
import { fillSoilControls } from "./fill-soil";
import { layerEditor, soilNamed, soilOptions } from "./layer-editor";

function openedTest(pane: PaneContext, file: string, test: ConeTest, groundwater?: number): Child {
  const { say } = pane;
  const [plot, editor] = [element("div"), element("div")];
  let layers: readonly Layer[] = [];

  function show(changed: readonly Layer[], focus?: string): void {
    layers = changed;
    const scrolled = editor.firstElementChild?.scrollTop ?? 0;
    fill(plot, conePlot(test.readings, layers, file));
    fill(editor, layerEditor(pane, layers, show)).firstElementChild?.scrollTo(0, scrolled);
    if (focus) document.getElementById(focus)?.focus();
  }

  show(proposeLayers(test.readings, test.predrilled, groundwater));
  return [
    element("p", {}, element("strong", {}, file)),
    hint(describeConeTest(test, pane.language)),
    plot,
    hint(
      say([
        "De lagen zijn een voorstel. Verbeter hier de onderkant [m] en de grond. De diepten gelden vanaf het maaiveld van de sondering.",
        "The layers are a proposal. Correct the bottom [m] and the soil here. Depths count from the test's own ground level.",
      ]),
    ),
    editor,
    fillSoilControls(pane, ["Vul de grond in…", "Fill in the soil…"], () => ({ layers, file })),
  ];
}

export const soilView: View = {
  render(pane) {
    const { say } = pane;
    const groundwater = textInput(
      say([
        "Geef eerst het grondwater onder maaiveld [m], voor de pakking van zand",
        "First give the groundwater depth [m], for the density of sand",
      ]),
      { placeholder: say(["leeg: droge grond", "blank: dry soil"]) },
    );
    const opened = element("div");
    const type = select(soilOptions(pane));

    async function open(file: File): Promise<Text | void> {
      fill(opened);
      const depth = readOptionalNumber(gws, groundwater.value);
      const { readConeTest } = await import("../../src/input/cpt/read");
      fill(opened, openedTest(pane, file.name, readConeTest(await bytesOf(file)), depth));
    }

    const content = element(
      "div",
      {},
      heading(say(["Sondering", "Cone penetration test"])),
      groundwater,
      buttonRow(
        fileButton(say(["GEF of BRO-XML…", "GEF or BRO XML…"]), ".gef,.xml", (file) => pane.act(() => open(file))),
      ),
      opened,
      heading(say(["Zonder sondering", "Without a test"])),
      labelled(say(["Eén grond uit NEN 9997-1, tabel 2.b", "One soil from NEN 9997-1, table 2.b"]), type),
      fillSoilControls(pane, ["Vul deze grond in…", "Fill in this soil…"], () => ({
        layers: [{ top: 0, bottom: Infinity, type: soilNamed(type.value) }],
      })),
    );
    return { content };
  },
};
