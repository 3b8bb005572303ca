import { element, fill } from "../dom";
import { mountPane } from "../pane";
import { ExcelWorkbook } from "./workbook";

void Office.onReady(({ host }) => {
  const root = document.getElementById("pane") as HTMLElement;
  if (host) mountPane(root, new ExcelWorkbook());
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
