import { download } from "../download";
import { base64Of, fragmentOf, longestFragment } from "../save-page/link";
import type { Notice, OutgoingFile } from "../workbook";

/** On the web the new window may be blocked unnoticed, and a policy may forbid it anywhere. */
async function opensInExcel({ name, content }: OutgoingFile): Promise<boolean> {
  if (!name.endsWith(".xlsx") || String(Office.context.platform) === "OfficeOnline") return false;
  return Excel.createWorkbook(base64Of(content)).then(
    () => true,
    () => false,
  );
}

/** A small file travels in the page's address. The pane cannot see it arrive, so there is always a text to paste too. */
function bySavePage(file: OutgoingFile): Notice {
  const fragment = fragmentOf(file);
  const fits = fragment.length <= longestFragment;
  Office.context.ui.openBrowserWindow(new URL(fits ? `save.html#${fragment}` : "save.html", location.href).href);
  return {
    kind: "info",
    toCopy: fragment,
    text: fits
      ? [
          `Uw browser opent een pagina om "${file.name}" op te slaan. Vraagt die om een tekst, kopieer dan deze:`,
          `Your browser opens a page to save "${file.name}". If that asks for a text, copy this one:`,
        ]
      : [
          `"${file.name}" is nog niet opgeslagen. Kopieer deze tekst, en plak hem in de pagina die uw browser opent:`,
          `"${file.name}" is not saved yet. Copy this text, and paste it into the page that your browser opens:`,
        ],
  };
}

/** A download does nothing in Office on a Mac, so there a file goes by way of Excel or of the user's own browser. */
export async function handOver(file: OutgoingFile): Promise<Notice> {
  if (await opensInExcel(file))
    return {
      kind: "info",
      text: [
        `Excel opent de werkmap in een nieuw venster. Sla die daar op, bijvoorbeeld als "${file.name}".`,
        `Excel opens the workbook in a new window. Save it there, for instance as "${file.name}".`,
      ],
    };
  const { platform, requirements } = Office.context;
  const needsPage = String(platform) === "Mac" && requirements.isSetSupported("OpenBrowserWindowApi", "1.1");
  return needsPage ? bySavePage(file) : { kind: "info", text: download(file) };
}
