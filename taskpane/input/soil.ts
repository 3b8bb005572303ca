import { seriesColours } from "../../src/engine/definition";
import { coneTestFigure, type DepthMark } from "../../src/figures/cone-test";
import type { Text } from "../../src/formula/language";
import type { ConeTest } from "../../src/input/cpt/cone-test";
import { type InTest, pipeInTest } from "../../src/input/cpt/pipe-in-test";
import type { NamedTest } from "../../src/input/cpt/read";
import { describeConeTest, notesOn } from "../../src/input/cpt/summary";
import { readOptionalNumber } from "../../src/input/value";
import { type Layer, proposeLayers } from "../../src/method/ground/layers";
import { gws } from "../../src/method/pipe/inputs";
import { activeReport, reportOnSheet } from "../active-report";
import type { PaneContext, View } from "../context";
import { buttonRow, heading, hint, labelled, select, textInput } from "../controls";
import { type Child, element, fill } from "../dom";
import { drawn } from "../figure";
import { bytesOf, fileButton } from "../files";
import { layerEditor, soilNamed, soilOptions } from "../route/layer-editor";
import { fillSoilControls } from "./fill-soil";

interface Opened extends InTest {
  readonly file: string;
  readonly test: ConeTest;
  layers: readonly Layer[];
}

function openedTest(pane: PaneContext, opened: Opened): Child {
  const { file, test, groundwater, axes } = opened;
  const { say } = pane;
  const [plot, editor] = [element("div"), element("div")];
  let { layers } = opened;

  const marks: DepthMark[] = [
    ...(groundwater === undefined
      ? []
      : [{ name: say(["grondwater", "groundwater"]), colour: seriesColours.blue, depth: groundwater }]),
    ...axes.map((depth) => ({ name: say(["leiding", "pipe"]), colour: seriesColours.dark, depth })),
  ];
  const level = test.datum === undefined ? test.groundLevel : undefined;

  function show(changed: readonly Layer[], focus?: string): void {
    layers = opened.layers = changed;
    const scrolled = editor.firstElementChild?.scrollTop ?? 0;
    fill(plot, drawn(coneTestFigure(test.readings, layers, file, marks, pane.language)));
    fill(editor, layerEditor(pane, layers, show)).firstElementChild?.scrollTo(0, scrolled);
    if (focus) document.getElementById(focus)?.focus();
  }

  show(layers);
  return [
    element("p", {}, element("strong", {}, file)),
    hint(describeConeTest(test, pane.language)),
    notesOn(test).map((note) => element("p", { class: "alert" }, say(note))),
    groundwater === undefined &&
      hint(
        say([
          "Zonder grondwaterstand is de grond droog aangenomen.",
          "Without a groundwater depth the soil is taken to be dry.",
        ]),
      ),
    plot,
    hint(
      say([
        "De lagen zijn een voorstel. Verbeter hier de onderkant [m] en de grond. De diepten gelden vanaf het maaiveld van de sondering.",
        "The layers are a proposal. Correct the bottom [m] and the soil here. Depths count from the test's own ground level.",
      ]),
    ),
    editor,
    fillSoilControls(pane, ["Vul de grond in…", "Fill in the soil…"], () => ({ layers, file, level }), true),
  ];
}

export const soilView: View = {
  render(pane) {
    const { say } = pane;
    const groundwater = textInput(
      say([
        "Grondwater onder maaiveld [m], voor de pakking van zand",
        "Groundwater depth [m], for the density of sand",
      ]),
      { placeholder: say(["leeg: uit het blad", "blank: from the sheet"]) },
    );
    let current: Opened | undefined = pane.carriedOver("cone test", () => current);
    const opened = element("div", {}, current && openedTest(pane, current));
    const choice = element("div");
    const type = select(soilOptions(pane));

    async function open(file: File): Promise<Text | void> {
      current = undefined;
      fill(opened);
      fill(choice);
      const { readConeTests } = await import("../../src/input/cpt/read");
      const tests = readConeTests(await bytesOf(file), file.name, pane.tell);
      const list = select(
        tests.map(({ name }, index) => [String(index), name]),
        () => pane.act(() => show(tests[Number(list.value)] as NamedTest)),
      );
      fill(choice, tests.length > 1 && labelled(say(["Sondering in de zip", "Test in the zip"]), list));
      await show(tests[0] as NamedTest);
    }

    async function show({ name, test }: NamedTest): Promise<void> {
      const depth = readOptionalNumber(gws, groundwater.value);
      const isReport = await reportOnSheet(pane, (await pane.workbook.selectedCell()).sheet);
      const seen = isReport ? pipeInTest((await activeReport(pane)).input, test) : { axes: [] };
      const water = depth ?? seen.groundwater;
      current = {
        ...seen,
        file: name,
        test,
        groundwater: water,
        layers: proposeLayers(test.readings, test.predrilled, water),
      };
      fill(opened, openedTest(pane, current));
    }

    const content = element(
      "div",
      {},
      heading(say(["Sondering", "Cone penetration test"])),
      groundwater,
      buttonRow(
        fileButton(say(["GEF, BRO-XML of zip…", "GEF, BRO XML or zip…"]), ".gef,.xml,.zip", (file) =>
          pane.act(() => open(file)),
        ),
      ),
      choice,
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
