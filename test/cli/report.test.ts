import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { command, nen3650, scratchFile, scratchFolder } from "../support/cli";
import { changed } from "../support/references";
import { partOf, textOf } from "../support/word";
import { edited, plainModel, savedWorkbook } from "../support/xlsx";

const file = changed("trench-2020", { date: "1-2-2027" });
const target = () => path.join(scratchFolder(), "out.docx");
const textIn = (name) => textOf(partOf(readFileSync(name)));

test("a case file and its workbook give the same report, and an existing file needs --force", async () => {
  const [first, second] = [target(), scratchFile("mine", "out.docx")];
  expect(nen3650("report", scratchFile(file), "-o", first)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("voldoet"),
  });
  const book = scratchFile(await savedWorkbook(file), "book.xlsx");
  expect([(await command("report", book, "-o", second)).status, readFileSync(second, "utf8")]).toEqual([2, "mine"]);
  expect((await command("report", book, "-o", second, "--force")).status).toBe(0);
  expect(textIn(second)).toBe(textIn(first));
});

test("a sheet with a finding, a case with a blank and a logo that is no picture are refused", async () => {
  const book = await edited(await savedWorkbook(file), (cell) => (cell(plainModel(file).find("Qk")).value = 1));
  const out = target();
  const refusals = await Promise.all(
    [
      [scratchFile(book, "book.xlsx")],
      [scratchFile(changed("trench-2020", { H: undefined }))],
      [scratchFile(file), "--logo", scratchFile("logo", "logo.png")],
    ].map((args) => command("report", ...args, "-o", out)),
  );
  expect(refusals).toMatchObject(
    ["bevindingen", "ontbreekt", "PNG of JPEG"].map((words) => ({ status: 2, stderr: expect.stringContaining(words) })),
  );
  expect(existsSync(out)).toBe(false);
});
