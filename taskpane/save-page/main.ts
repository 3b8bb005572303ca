import { element, fill } from "../dom";
import { download, safeFileName } from "../download";
import { fileIn } from "./link";

const file = fileIn(location.hash);
const note = element("p", { role: "status" });
// The file need not stay in the browser's history.
history.replaceState(null, "", location.pathname);

fill(
  document.querySelector("main") as HTMLElement,
  element("h1", {}, "NEN 3650"),
  file
    ? element(
        "button",
        { onclick: () => fill(note, download(file).join(" / ")) },
        `Opslaan / Save: ${safeFileName(file.name)}`,
      )
    : element("p", {}, "Het bestand is niet heel aangekomen. / The file did not arrive whole."),
  note,
);
