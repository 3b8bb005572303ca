import { type Adviser, advisers, type Suggestion } from "../../src/design/advice";
import { resultTables } from "../../src/engine/report";
import { writeCase } from "../../src/input/case-file";
import { InputError } from "../../src/method/fault";
import { ids } from "../../src/sheet/layout/formulas";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { renewing } from "../../src/site/renew";
import { cellLink } from "../cell-link";
import type { PaneContext } from "../context";
import { button, hint } from "../controls";
import { element, fill } from "../dom";
import { plainWords } from "../plain-words";
import { applyOffer } from "../route/put-in-sheet";
import type { Reply, Request } from "./worker";

export interface Suggestions {
  readonly node: HTMLElement;
  /** Starts a search, in the place of any that runs. */
  find(sheet: OpenedSheet): void;
  /** Stops it, and takes its answers away. */
  clear(): void;
}

/** Answers that a search finds for a report, each with a button to apply it. A search that may be long shows that it runs, and can be stopped. */
export function suggestions(pane: PaneContext, adviser: Adviser): Suggestions {
  const { say, language } = pane;
  const node = element("div", { "data-adviser": adviser });
  let worker: Worker | undefined;

  function clear(): void {
    worker?.terminate();
    fill(node);
  }

  function card(sheet: OpenedSheet, { key, label, from, to, notes, changes }: Suggestion): HTMLElement {
    const apply = (): void => pane.act(() => applyOffer(pane, sheet, changes ?? {}));
    return element(
      "div",
      { class: "answer", "data-key": key },
      element(
        "div",
        {},
        cellLink(pane, sheet, label, sheet.layout.find(ids.typed(key))),
        element("div", {}, from, from && to && " → ", to && element("strong", {}, to)),
      ),
      changes && sheet.isCurrent && button(say(["Toepassen", "Apply"]), apply),
      notes.map((note) => hint(note)),
    );
  }

  function show(sheet: OpenedSheet, find: () => Suggestion[]): void {
    clear();
    try {
      const found = find();
      const nothing = hint(
        say(["Geen enkele invoer verandert dit merkbaar.", "No single input changes this noticeably."]),
      );
      fill(node, found.length ? found.map((each) => card(sheet, each)) : nothing);
    } catch (error) {
      fill(
        node,
        plainWords(error, language).map((line) => element("p", { class: "alert" }, line)),
      );
    }
  }

  function find(sheet: OpenedSheet): void {
    const { input } = sheet;
    const here = (): void => show(sheet, () => advisers[adviser](renewing(input, language), language));
    if (resultTables(input.report).length === 0) return here();
    clear();
    const progress = element("progress", { "aria-label": say(["Zoeken", "Searching"]) });
    fill(node, element("div", { class: "working" }, progress, button(say(["Stoppen", "Stop"]), clear)));
    worker = new Worker("search.js");
    // Where a web view will not start it, the pane waits instead.
    worker.onerror = here;
    worker.onmessage = ({ data }: MessageEvent<Reply>): void =>
      show(sheet, () => {
        if ("faults" in data) throw new InputError(data.faults);
        return data.found;
      });
    worker.postMessage({ adviser, file: writeCase(input), language } satisfies Request);
  }
  return { node, find, clear };
}
