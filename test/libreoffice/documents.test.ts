import { execFileSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { wordReportOf } from "../../src/document/file";
import { readCase } from "../../src/input/case-file";
import { convert } from "../support/libreoffice";
import { references } from "../support/references";
import { crossingFile, located, locatedCanal } from "../support/sites";

const bores = async () => [
  await locatedCanal(),
  ...[
    crossingFile("deep-under-a-dike"),
    crossingFile("duct-in-soft-clay", { accept_breakout: "Een zuigwagen staat paraat." }),
  ].map((file) => located(readCase(file), undefined, "nl")),
];

test("the Word reports stay within their pages, with the summary on the first two and every equation understood", async () => {
  const cases = [...references.map((each) => readCase(each.case)), ...(await bores())];
  const pdfs = convert(await Promise.all(cases.map((input) => wordReportOf(input, "nl"))), "pdf", "docx");
  pdfs.forEach((pdf, index) => {
    const pages = execFileSync("pdftotext", ["-layout", pdf, "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
    expect(pages.length).toBeLessThanOrEqual({ trench: 14, hdd: 22, bore: 24, casing: 8 }[cases[index].report.id]);
    const annex = pages.findIndex((page) => /^\s*Bijlage: berekening$/m.test(page)) + 1;
    expect(annex).toBeLessThanOrEqual(9);
    expect(pages.slice(0, 2).join()).toMatch(new RegExp(`Bijlage: berekening\\.+ ?${annex}\\n`));
    expect(pages.slice(0, 2).join()).toMatch(/Oordeel[^]*Waarschuwingen[^]*Niet getoetst[^]*Inhoud/);
    pages.forEach((page, number) => expect(page).toContain(`Pagina ${number + 1} van ${pages.length}`));
    const boxes = execFileSync("pdftotext", ["-bbox", pdf, "-"], { encoding: "utf8", maxBuffer: 1e8 });
    const rightMargin = 595 - 56;
    expect([...boxes.matchAll(/xMax="([\d.]+)"/g)].filter(([, x]) => x > rightMargin + 3)).toEqual([]);
    // LibreOffice prints this in an equation that it cannot read.
    expect(pages.join()).not.toContain("¿");
  });
});
