import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { unzipSync } from "fflate";
import { wordReportOf } from "../../src/document/file";
import { readLogo } from "../../src/document/logo";
import { readCase } from "../../src/input/case-file";
import { InputError } from "../../src/method/fault";
import { attempt } from "../../src/design/trial";
import { fingerprintOf } from "../../src/engine/fingerprint";
import { reports } from "../../src/reports/reports";
import { randomCase } from "../support/random-cases";
import { changed, references, resultFor } from "../support/references";
import { allIn, calculated, equationsIn, partOf, tablesIn, textOf } from "../support/word";
import { contentsOf } from "../../src/engine/resolve";

const documentOf = async (file, language = "nl") => partOf(await wordReportOf(readCase(file), language));
const numberIn = (text) => Number(/[-−]?[\d,]+/.exec(text)[0].replace(",", ".").replace("−", "-"));
const lastPlace = (text) => 10 ** -(/^[^,\d]*\d+,(\d+)/.exec(text)?.[1].length ?? 0);
const isRounded = (text, value) => Math.abs(numberIn(text) - value) <= lastPlace(text) * 0.500001;

/** The equations whose numbers, as they are printed, do not give their printed result to one unit of its last place. */
function wrongSums(root) {
  const filled = equationsIn(root).filter((sides) => sides.length === 4);
  expect(filled.length).toBeGreaterThan(8);
  return filled.filter(
    ([, , numbers, result]) => !(Math.abs(calculated(numbers) - numberIn(result)) <= lastPlace(result) * 1.001),
  );
}

describe.each(references)("the report of $name", ({ case: file }) => {
  test("has numbers in each equation that give its printed result", async () => {
    expect(wrongSums(await documentOf(file))).toEqual([]);
  });

  test("has the figures of calc, in its equations, its checks and its tables", async () => {
    const [root, result] = [await documentOf(file), resultFor(file)];
    const rows = tablesIn(root).flat();
    const [, ...checks] = tablesIn(root).findLast(([head]) => head[0] === "toets");
    for (const { key, at, value, limit, unity, status } of result.checks) {
      const twin = result.checks.find((other) => `${other.key}_strict` === key);
      const { label } = twin ?? result.checks.find((other) => other.key === key);
      const row = checks.find(([name]) => name === label);
      const [both, printed] = row.slice(key.endsWith("_strict") ? 3 : 1);
      const [own, bound] = both.split(/[≤≥<>]/);
      const differs = [
        [own, value],
        [bound, limit],
        [printed, unity],
      ].filter(([text, wanted]) => wanted !== null && !isRounded(text, wanted));
      expect([key, differs, /\((.*)\)$/.exec(both)?.[1]]).toEqual([key, [], at]);
      if (status !== "voldoet") expect(row[5]).toContain(status);
    }

    const { report } = readCase(file);
    const equations = equationsIn(root);
    // What only serves the sheet is left out, as is a section that serves no check and no warning in this case.
    const { values: all } = attempt(readCase(file)).calculation;
    const leftOut = report.sections
      .flatMap(({ printedWhen, items }) =>
        items.flatMap((item) =>
          contentsOf(item).filter(
            ([line]) =>
              (printedWhen && !all.evaluate(printedWhen)) || [item, line].some(({ printed }) => printed === "never"),
          ),
        ),
      )
      .map(([item]) => report.lineOf.get(item));
    const missing = report.lines
      .filter((line) => !leftOut.includes(line))
      .filter(({ table, quantity: { key, symbol, options } }) => {
        const perRow = Object.entries(result[table] ?? {}).filter(([, values]) => key in values);
        if (table)
          return perRow.some(
            ([name, values]) =>
              !rows.some(
                (row) =>
                  row[0].replace(" ◄", "") === name &&
                  row.slice(1).some((cell) => /\d/.test(cell) && isRounded(cell, values[key])),
              ),
          );
        if (options || !(key in result.values)) return false;
        const own = equations
          .filter(([left]) => left === symbol.replace(/(?<=_.*)_/g, ","))
          .map((sides) => sides.at(-1));
        return ![...own, ...(own.length ? [] : rows.flat())].some(
          (text) => /\d/.test(text) && isRounded(text, result.values[key]),
        );
      });
    expect(missing.map(({ name }) => name)).toEqual([]);
    for (const words of [...result.unchecked, `Oordeel: ${result.verdict}`, fingerprintOf(readCase(file))])
      expect(textOf(root).toLowerCase()).toContain(words.toLowerCase());
  });
});

test.each(reports.map(({ id }) => id))("the equations of random %s cases hold as they are printed", async (id) => {
  const files = fc.sample(randomCase(id), 8).filter((file) => attempt(readCase(file)).calculation);
  expect(files.length).toBeGreaterThan(3);
  for (const file of files) {
    const root = await documentOf(file);
    expect(wrongSums(root)).toEqual([]);
    expect(JSON.stringify(root)).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test("it has Word's own styles, on A4, with repeated headers and a user's text as it was typed", async () => {
  const project = '=A&B <w:p> "x" \u0007{PAGE}';
  const bytes = await wordReportOf(readCase(changed("hdd", { project, revision: 2, date: "1-2-2027" })), "en");
  const root = partOf(bytes);
  const valuesOf = (node, name, attribute) => allIn(node, name).map(({ attributes }) => attributes[attribute].value);
  const defined = valuesOf(partOf(bytes, "word/styles.xml"), "w:style", "w:styleId");
  const used = [...new Set(valuesOf(root, "w:pStyle", "w:val"))];
  expect(used).toEqual(expect.arrayContaining(["Title", "Heading1", "Heading2", "Caption"]));
  expect([used.filter((id) => !defined.includes(id)), new Set(defined).size]).toEqual([[], defined.length]);
  expect(valuesOf(root, "w:pgSz", "w:w")).toEqual(["11906"]);
  expect(allIn(root, "w:tblHeader").length).toBeGreaterThan(textOf(root).match(/Table \d+\. /g).length);
  expect(Object.fromEntries(tablesIn(root)[0])).toMatchObject({
    "Project name": project.replace("\u0007", " "),
    Revision: "2",
    Date: "1-2-2027",
  });
  expect(textOf(partOf(bytes, "word/header1.xml"))).toContain("=A&B <w:p>");
  expect(textOf(root)).toMatch(/Verdict: passes[^]*Fatigue Load Model 2[^]*No soil investigation is stated/);
});

const png = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGPg92nk92kEAASPAbnKWrKgAAAAAElFTkSuQmCC",
  "base64",
);

test("a logo is put in, and any other bytes are a picture or a clear refusal", async () => {
  const files = Object.keys(unzipSync(await wordReportOf(readCase(changed("casing-steel")), "nl", png)));
  expect(files.filter((name) => name.endsWith(".png"))).toHaveLength(1);
  const starts = fc.constantFrom([], [...png.subarray(0, 16)], [0xff, 0xd8, 0xff, 0xe0]);
  fc.assert(
    fc.property(starts, fc.uint8Array(), (start, rest) => {
      try {
        return readLogo(new Uint8Array([...start, ...rest])).width > 0;
      } catch (error) {
        return error instanceof InputError && error.message.includes("PNG of JPEG");
      }
    }),
  );
});
