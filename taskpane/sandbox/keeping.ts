import { CommandType, type IWorkbookData } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { element, fill } from "../dom";
import type { Charts, KeptChart } from "./charts";
import { clearWork, keepWork, Overtaken } from "./storage";

export interface Work {
  readonly book: IWorkbookData;
  readonly charts: readonly KeptChart[];
  readonly active: string;
}

const quietTime = 400;

/** Keeps the work after each change, says so in `status`, and offers to clear it. */
export function keepOnChange(api: FUniver, book: FWorkbook, charts: Charts, status: HTMLElement): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isCleared = false;
  const state = element("span", { "data-kept": "true" });

  function show(isKept: boolean, words: string): void {
    state.dataset.kept = String(isKept);
    fill(state, words);
  }

  async function keep(): Promise<void> {
    timer = undefined;
    const saved = book.save();
    // The charts are drawn anew.
    const resources = saved.resources?.filter(({ name }) => !name.includes("DRAWING"));
    const work: Work = {
      book: { ...saved, resources },
      charts: charts.kept(),
      active: book.getActiveSheet().getSheetId(),
    };
    if (!isCleared) await keepWork(work);
    if (timer === undefined) show(true, "Uw werkmap blijft in deze browser bewaard.");
  }

  function showFailure(error: unknown): void {
    const inOtherTab = "Niet bewaard: de sandbox is in een ander tabblad gewijzigd. Sla dit werk op als bestand.";
    show(false, error instanceof Overtaken ? inOtherTab : "Deze browser bewaart uw werk niet.");
  }

  api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
    if (
      (type !== CommandType.MUTATION || !/^(sheet|data-validation)\./.test(id)) &&
      !id.endsWith("set-worksheet-active")
    )
      return;
    show(false, "Bewaren…");
    clearTimeout(timer);
    timer = setTimeout(() => void keep().catch(showFailure), quietTime);
  });
  addEventListener("beforeunload", (event) => state.dataset.kept === "false" && !isCleared && event.preventDefault());

  async function clear(): Promise<void> {
    if (!confirm("Alle bladen van de sandbox wissen?")) return;
    isCleared = true;
    await clearWork().catch(() => undefined);
    location.reload();
  }
  show(true, "Uw werkmap blijft in deze browser bewaard.");
  fill(status, state, " ", element("button", { type: "button", onclick: () => void clear() }, "Alles wissen"));
}
