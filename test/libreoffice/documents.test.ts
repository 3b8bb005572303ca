import { execFileSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { wordReportOf } from "../../src/document/file";
import { readCase } from "../../src/input/case-file";
import { convert } from "../support/libreoffice";
import { references } from "../support/references";

test("the Word reports stay within their pages, with the summary on the first two and every equation understood", async () => {
  const pdfs = convert(
    await Promise.all(references.map((each) => wordReportOf(readCase(each.case), "nl"))),
    "pdf",
    "docx",
  );
  pdfs.forEach((pdf, index) => {
    const pages = execFileSync("pdftotext", ["-layout", pdf, "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
    expect(pages.length).toBeLessThanOrEqual(
      { trench: 14, hdd: 22, bore: 22, casing: 8 }[references[index].case.report],
    );
    expect(pages.slice(0, 2).join()).toMatch(/Oordeel[^]*Waarschuwingen[^]*Niet getoetst[^]*Uitgangspunten/);
    pages.forEach((page, number) => expect(page).toContain(`Pagina ${number + 1} van ${pages.length}`));
    const boxes = execFileSync("pdftotext", ["-bbox", pdf, "-"], { encoding: "utf8", maxBuffer: 1e8 });
    const rightMargin = 595 - 56;
    expect([...boxes.matchAll(/xMax="([\d.]+)"/g)].filter(([, x]) => x > rightMargin + 3)).toEqual([]);
    // LibreOffice prints this in an equation that it cannot read.
    expect(pages.join()).not.toContain("¿");
  });
});
