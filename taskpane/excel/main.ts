import { mountPane } from "../pane";
import { ExcelWorkbook } from "./workbook";

void Office.onReady(() => mountPane(document.getElementById("pane") as HTMLElement, new ExcelWorkbook()));
