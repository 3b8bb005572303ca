import { type Child, element, fill } from "../dom";
import { download, safeFileName } from "../download";
import type { OutgoingFile } from "../workbook";
import { fileIn } from "./link";

const [offer, note] = [element("p"), element("p", { role: "status" })];

const saveButton = (file: OutgoingFile): HTMLElement =>
  element(
    "button",
    { onclick: () => fill(note, download(file).join(" / ")) },
    `Opslaan / Save: ${safeFileName(file.name)}`,
  );

function pasteBox(): Child {
  const box = element<HTMLTextAreaElement>("textarea", { rows: "6", cols: "60" });
  box.addEventListener("input", () => {
    const pasted = fileIn(box.value.trim());
    fill(offer, pasted && saveButton(pasted));
    fill(note, !pasted && "Dit is niet de hele tekst. / This is not the whole text.");
  });
  const words = "Plak hier de tekst uit het taakvenster. / Paste the text from the task pane here.";
  return element("label", {}, element("p", {}, words), box);
}

const file = fileIn(location.hash);
// The file need not stay in the browser's history.
history.replaceState(null, "", location.pathname);
fill(offer, file && saveButton(file));
fill(document.querySelector("main") as HTMLElement, element("h1", {}, "NEN 3650"), !file && pasteBox(), offer, note);
