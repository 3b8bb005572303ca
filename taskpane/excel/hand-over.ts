import type { Text } from "../../src/formula/language";
import { download } from "../download";
import { base64Of, fragmentOf } from "../save-page/link";
import type { OutgoingFile } from "../workbook";

/** A download does nothing in Office on a Mac, so there a file goes by way of Excel or of the user's own browser. */
export async function handOver(file: OutgoingFile): Promise<Text> {
  if (file.name.endsWith(".xlsx")) {
    await Excel.createWorkbook(base64Of(file.content));
    return [
      `Excel opent de werkmap in een nieuw venster. Sla die daar op, bijvoorbeeld als "${file.name}".`,
      `Excel opens the workbook in a new window. Save it there, for instance as "${file.name}".`,
    ];
  }
  const { platform, requirements, ui } = Office.context;
  if (String(platform) !== "Mac" || !requirements.isSetSupported("OpenBrowserWindowApi", "1.1")) return download(file);
  ui.openBrowserWindow(new URL(`save.html#${fragmentOf(file)}`, location.href).href);
  return [
    `Uw browser opent een pagina waar u "${file.name}" kunt opslaan.`,
    `Your browser opens a page where you can save "${file.name}".`,
  ];
}
