import { element, fill } from "../dom";
import { mountPane } from "../pane";
import { ExcelWorkbook } from "./workbook";

/** Older versions give the theme's colours alone. */
function isDark(): boolean | undefined {
  const [, red] = /^#?([\da-f]{2})/i.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "") ?? [];
  return red === undefined ? undefined : parseInt(red, 16) < 128;
}

void Office.onReady(({ host }) => {
  const root = document.getElementById("pane") as HTMLElement;
  if (host) mountPane(root, new ExcelWorkbook(), isDark);
  else
    fill(
      root,
      element(
        "p",
        {},
        "Deze pagina hoort in Excel. Zonder Excel is er de ",
        element("a", { href: "index.html" }, "sandbox"),
        ".",
      ),
    );
});
