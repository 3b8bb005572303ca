import type { CatalogueEntry } from "../../src/reports/catalogue";
import type { Form } from "../../src/sheet/stored/marker";
import type { View } from "../context";
import { button, buttonRow, folded, heading, hint, labelled, optionsOf, select } from "../controls";
import { type Child, element, fill } from "../dom";
import { fileButton } from "../files";
import type * as Inserting from "../insert";
import type { Seen } from "../seen";
/** Laying out a sheet is loaded when it is first needed, to keep the first load small. */
const inserting = (): Promise<typeof Inserting> => import("../insert");

/** Written by the build. */
declare const builtCatalogue: readonly CatalogueEntry[];
const catalogue = builtCatalogue;

const listId = "list";

/** A report by questions, from an example, empty, or from a file; or a list. */
export const startView: View = {
  render(pane) {
    const { say } = pane;
    const kinds = [
      ...catalogue.map(({ id, name }) => [id, say(name)] as const),
      [listId, say(["Leidingenlijst", "Pipe list"])] as const,
    ];
    const kind = select(kinds, () => void showKind());
    const start = select([]);
    const form = select([
      ["functions", say(["NEN-functies", "NEN functions"])],
      ["plain", say(["Gewone Excel-formules", "Plain Excel formulas"])],
    ]);
    const [questions, standing, list] = [element("div"), hint(), element("div")];
    const chosenForm = (): Form => form.value as Form;
    let isAsking = false;
    /** A look at another kind of report loses no answers. */
    const forms = new Map<string, Child>();

    async function ask(): Promise<void> {
      const { guidedForm } = await import("./guided");
      if (!forms.has(kind.value)) forms.set(kind.value, guidedForm(pane, kind.value, chosenForm));
      fill(questions, forms.get(kind.value));
      isAsking = true;
    }

    function showReport(report: CatalogueEntry): void {
      const own = report.examples.map(({ index, name }) => [String(index), say(name)] as const);
      const published = element(
        "optgroup",
        { label: say(["Gepubliceerde voorbeelden", "Published examples"]) },
        optionsOf(own),
      );
      fill(start, optionsOf([["", say(["Leeg blad", "Empty sheet"])]]), published).value = "";
      fill(standing, say(report.standing));
      const begin = button(say(["Begin met vragen", "Start with questions"]), () => pane.act(ask), "primary");
      fill(questions, report.invitation && [hint(say(report.invitation)), buttonRow(begin)]);
    }

    async function showKind(): Promise<void> {
      const report = catalogue.find(({ id }) => id === kind.value);
      [isAsking, ofReport.hidden, list.hidden] = [false, !report, Boolean(report)];
      if (report) {
        showReport(report);
        return forms.has(report.id) ? ask() : undefined;
      }
      const { listView } = await import("./list");
      if (!list.hasChildNodes()) list.append(listView.render(pane).content);
    }

    function insert(): void {
      pane.act(async () => (await inserting()).insertNew(pane, kind.value, Number(start.value || NaN), chosenForm()));
    }

    const ofReport = element(
      "div",
      {},
      questions,
      heading(say(["Leeg, of met een voorbeeld", "Empty, or from an example"])),
      labelled(say(["Begin met", "Start from"]), start),
      buttonRow(button(say(["Invoegen", "Insert"]), insert)),
      heading(say(["Uit een bestand", "From a file"])),
      hint(
        say([
          "Zet een invoerbestand (.json), of de invoer uit een werkmap, in een nieuw blad.",
          "Puts a case file (.json), or the inputs of a workbook, in a new sheet.",
        ]),
      ),
      buttonRow(
        fileButton(say(["Bestand openen…", "Open a file…"]), ".json,.xlsx", (file) =>
          pane.act(async () => (await inserting()).openFile(pane, file, chosenForm())),
        ),
      ),
      folded(say(["Soort formules", "Kind of formulas"]), labelled(say(["Rekent met", "Calculates with"]), form)),
      standing,
    );

    const before = pane.carriedOver("start", () => ({ id: kind.value, isAsking }));
    kind.value = before?.id ?? kind.value;
    const ready = showKind().then(() => (before?.isAsking ? ask() : undefined));
    let wasList = false;
    function follow({ isList = false }: Seen, isEntered: boolean): void {
      if (isList && (isEntered || !wasList) && !isAsking) {
        kind.value = listId;
        void showKind();
      }
      wasList = isList;
    }
    return {
      content: element(
        "div",
        {},
        labelled(say(["Wat wilt u toetsen?", "What do you want to check?"]), kind),
        ofReport,
        list,
      ),
      ready,
      follow,
    };
  },
};
