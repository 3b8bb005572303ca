import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { runSideloading } from "../../scripts/sideload.mjs";
import { callIn, explainCall } from "../../src/sheet/audit/explain-call";
import { switchForm } from "../../src/sheet/audit/switch-form";
import { verify } from "../../src/sheet/audit/verify";
import { cellAt } from "../../src/sheet/model/snapshot";
import { withFunctionNames } from "../../src/sheet/formulas/stored-names";
import { openSheet } from "../../src/sheet/stored/open";
import { checkedReport } from "../../taskpane/active-report";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { plainWords } from "../../taskpane/plain-words";
import { fileIn, fragmentOf, longestFragment } from "../../taskpane/save-page/link";
import { runSelfTest } from "../../taskpane/self-test/run";
import { standInExcel } from "../support/excel-stand-in";
import { onTestFinished } from "../support/lifetime";
import { changed } from "../support/references";
import { engineForTest, openReport } from "../support/sheets";
import { addRows } from "../../src/sheet/edits/table-rows";
import { casesIn } from "../../src/sheet/files";
import { trialFile } from "../../taskpane/self-test/trial-file";
import { upgradeSheet } from "../../taskpane/upgrade";
import { pause } from "../../taskpane/waiting";
import { Watch } from "../../taskpane/watch";
import { eventually } from "../support/eventually";

// What real Excel is reported to do; docs/excel.md has the sources.

function start(options?, patience?) {
  const engine = engineForTest();
  const notices = [];
  const workbook = new ExcelWorkbook(patience);
  workbook.notify = ({ kind, text }) => notices.push(`${kind}: ${text[1]}`);
  return { engine, workbook, notices, excel: standInExcel(engine, options) };
}

async function inserted(options?, file = changed("trench-2020"), patience?) {
  const started = start(options, patience);
  return { ...started, sheet: await openReport(file, {}, started.engine, started.workbook) };
}

const findingsIn = async (sheet) => verify(await openSheet(await sheet.snapshot()));

describe("rich text", () => {
  test.each(["trench-2020", "hdd"])("of %s has no empty run", async (name) => {
    const { notices, excel } = await inserted({ minorVersion: 18 }, changed(name));
    expect(notices).toEqual([]);
    expect(excel.log.filter(({ call }) => call === "Range.setCellProperties").length).toBeGreaterThan(50);
  });

  test("that stays empty falls back to plain text", async () => {
    const { sheet } = await inserted({ minorVersion: 18, losesRichText: true });
    const snapshot = await sheet.snapshot();
    const rich = sheet.model.cells.filter(({ runs }) => runs);
    expect(rich.map((cell) => cellAt(snapshot, cell).value)).toEqual(rich.map(({ value }) => value));
  });
});

describe("a file", () => {
  const content = new TextEncoder().encode('{"dijk":"é"}');

  test("that is a workbook is opened by Excel", async () => {
    const { workbook, excel, notices } = start();
    await workbook.handOver({ name: "a.xlsx", content });
    expect([[...excel.opened[0]], notices]).toEqual([[...content], [expect.stringMatching(/^info: Excel opens/)]]);
  });

  function onMac(options = {}) {
    globalThis.location = { href: "https://example.org/nen/taskpane.html?host=1" };
    onTestFinished(() => delete globalThis.location);
    return start({ platform: "Mac", ...options });
  }

  test("that is too long for an address is given as a text to paste, and is not called saved", async () => {
    const { workbook, excel } = onMac();
    const [said, large] = [[], new Uint8Array(randomBytes(90_000))];
    workbook.notify = (notice) => said.push(notice);
    await workbook.handOver({ name: "a.docx", content: large });
    expect([excel.opened, said[0].text[1]]).toEqual([
      ["https://example.org/nen/save.html"],
      expect.stringContaining("not saved yet"),
    ]);
    expect(Buffer.from(fileIn(said[0].toCopy).content).equals(large)).toBe(true);
  });

  test("of the self-test nearly fills an address", () => {
    const { length } = fragmentOf(trialFile());
    expect([length > 0.85 * longestFragment, length <= longestFragment]).toEqual([true, true]);
  });

  test("that is a workbook takes the other way where Excel may not open one", async () => {
    const { workbook, excel } = onMac({ forbidsNewWorkbook: true });
    await workbook.handOver({ name: "a.xlsx", content });
    expect(fileIn(new URL(excel.opened[0]).hash).name).toBe("a.xlsx");
  });

  test("goes to the save page on a Mac", async () => {
    const { workbook, excel } = onMac();
    await workbook.handOver({ name: "a b.json", content });
    const { pathname, search, hash } = new URL(excel.opened[0]);
    expect([pathname, search, fileIn(hash).name, [...fileIn(hash).content]]).toEqual([
      "/nen/save.html",
      "",
      "a b.json",
      [...content],
    ]);
  });

  test("arrives there whole or not at all", () =>
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(40), (bytes, cut) => {
        const fragment = fragmentOf({ name: "a.docx", content: bytes });
        const arrived = fileIn(fragment.slice(0, fragment.length - cut));
        if (cut === 0 || arrived) expect([...arrived.content]).toEqual([...bytes]);
      }),
    ));

  test("of another kind is not offered there", () =>
    expect(fileIn(fragmentOf({ name: "a.exe", content }))).toBeUndefined());
});

test("while a cell is being edited, an action says so at once", async () => {
  const { workbook } = start({ isEditing: true });
  expect(plainWords(await workbook.ready().catch((error) => error), "en")).toEqual([
    expect.stringContaining("Enter or Esc"),
  ]);
});

describe("stored function names", () => {
  test.each(["", "Map1!", "'Mijn map.xlsx'!"])("behind %j are the same calls", async (storedPrefix) => {
    const { sheet, workbook } = await inserted({ storedPrefix });
    expect(await findingsIn(sheet)).toEqual([]);
    const { edit, callsLeft } = switchForm(await openSheet(await sheet.snapshot()));
    await workbook.editSheet(sheet.name, edit);
    expect([callsLeft, /NEN\.\w|xldudf/.test(JSON.stringify(await sheet.snapshot()))]).toEqual([[], false]);
  });

  test("are translated for every function, and not in a text", () =>
    expect(
      withFunctionNames('=[1]!_xldudf_NEN_QK_FN(1)&_xldudf_NEN_LIJST(A1)&"_xldudf_NEN_QK_FN"&_xldudf_PY_X(1)'),
    ).toBe('=NEN.QK(1)&NEN.LIJST(A1)&"_xldudf_NEN_QK_FN"&_xldudf_PY_X(1)'));

  test("a call of the user's own keeps a switched sheet from being plain", async () => {
    const { sheet } = await inserted();
    await sheet.put([{ row: 900, column: 3, formula: "=NEN.POLANG(350,123.46,113.6)" }]);
    expect(switchForm(await openSheet(await sheet.snapshot())).callsLeft).toEqual([{ row: 900, column: 3 }]);
  });
});

describe("a late calculation", () => {
  test.each(["busy", "old", "state"])("that shows %s is waited for", async (shows) => {
    const { sheet, excel, workbook, notices } = await inserted();
    Object.assign(excel, { shows, lateFor: 2500 });
    await sheet.put([{ ...sheet.model.find("typed:H"), value: 1.3 }]);
    excel.writtenAt = Date.now();
    expect((await checkedReport({ workbook })).findings).toEqual([]);
    expect(notices).toContain("progress: Waiting for the sheet to calculate…");
  });

  test("that does not end is not called wrong", async () => {
    const { sheet } = await inserted({ shows: "busy", lateFor: Infinity }, undefined, 300);
    await expect(sheet.snapshot()).rejects.toThrow("nog niet klaar");
  });
});

test("Explain follows the cell where Excel has handed an empty one over as 0", () => {
  const explain = (inCell) => explainCall(callIn("=NEN.QN.DRUK(1.5,1.1,17,A1,19)", "S"), () => [[""]], "en", inCell);
  expect(explain(16.35)).toMatchObject({
    result: expect.stringContaining("16.35"),
    warning: expect.stringContaining("as 0"),
  });
  expect(explain(28.05)).toMatchObject({
    result: expect.stringContaining("28.05"),
    warning: expect.stringContaining("left out"),
  });
});

test("in manual mode a changed input is calculated, with a warning", async () => {
  const { sheet, notices } = await inserted({ mode: "Manual" });
  expect((await sheet.type({ pd: 3 }))("verdict")).not.toBe("voldoet");
  expect(notices).toContainEqual(expect.stringMatching(/^warning: .*manually/));
});

test.each([
  ["WorksheetFreezePanes.freezeRows", "freezing the titles"],
  ["PageLayout.setPrintTitleRows", "the page layout"],
  ["ChartAxis.tickLabelPosition=", "the charts"],
  ["Range.merge", "merging cells"],
])("a failure of %s costs only %s", async (failing, what) => {
  const { sheet, notices, workbook } = await inserted({ failsAt: (call) => call === failing }, changed("hdd"));
  expect(notices).toEqual([`warning: The sheet calculates, but Excel refused ${what}.`]);
  expect(await findingsIn(sheet)).toEqual([]);
  expect((await workbook.inspect(sheet.name, sheet.model.cursor)).seriesCounts).toHaveLength(sheet.model.charts.length);
});

test("a drilling is printed as one area, which holds its widest table, and has its footer", async () => {
  const { notices, excel, sheet } = await inserted({}, changed("bore"));
  const [
    {
      args: [area],
    },
  ] = excel.log.filter(({ call }) => call === "PageLayout.setPrintArea");
  const [beside] = sheet.model.print.beside;
  expect([notices, area.column + area.columns]).toEqual([[], beside.column + beside.columns]);
  expect(excel.log.map(({ call }) => call)).toContain("HeaderFooter.rightFooter=");
});

test("a row that is added gets its drop-downs, and its name in the chart", async () => {
  const { sheet, workbook, excel, notices } = await inserted({}, changed("hdd"));
  const opened = await openSheet(await sheet.snapshot());
  const edit = addRows(
    opened,
    opened.input.report.inputs.find(({ name }) => name === "locations"),
    [{}],
  );
  excel.log.length = 0;
  await workbook.editSheet(sheet.name, edit);
  const list = edit.insert.cells.find(({ validation }) => validation?.kind === "list");
  expect([notices, (await workbook.inspect(sheet.name, list)).hasDropDown]).toEqual([[], true]);
  const named = excel.log.filter(({ call }) => call === "ChartDataLabel.formula=").map(({ args }) => args[0]);
  const { index } = edit.insert.rows.find(({ key }) => key.startsWith("sorted:profile"));
  expect(named).toContainEqual(expect.stringMatching(new RegExp(`\\$${index + 1}$`)));
});

describe("while Excel lacks the newest functions", () => {
  test("that is found out in a sheet that goes again", async () => {
    const { workbook, excel, engine } = start({ lacks: "WANDDIKTE.SDR" });
    expect([await workbook.knowsFunctions(), engine.book.getSheets().length]).toEqual([false, 1]);
    excel.lacks = undefined;
    expect(await workbook.knowsFunctions()).toBe(true);
  });

  test.each([
    [true, 2],
    [false, 1],
  ])("an upgrade offers plain formulas; agreed: %s", async (agrees, sheets) => {
    const { workbook, engine } = start({ lacks: "WANDDIKTE.SDR" });
    const [{ sheet }] = await casesIn(readFileSync("test/fixtures/format-2/casing-concrete-calls-english.xlsx"));
    const confirm = async (_, [, yes]) => yes !== "With plain formulas" || agrees;
    await upgradeSheet({ workbook, confirm, language: "en", drafts: { forget() {} }, moveOn() {} }, sheet);
    await engine.calculated();
    expect(engine.book.getSheets()).toHaveLength(sheets);
    if (!agrees) return;
    const added = await openSheet(await workbook.readSheet(engine.book.getSheets()[1].getSheetName()));
    expect([added.options.form, verify(added)]).toEqual(["plain", []]);
  });
});

function throwingReportedErrors() {
  globalThis.reportError = (error) => {
    throw error;
  };
  onTestFinished(() => delete globalThis.reportError);
}

test("a pane that is shut reads nothing, and catches up when it is shown", async () => {
  const { workbook, excel } = start();
  throwingReportedErrors();
  let select;
  workbook.onSelectionChanged = (listener) => (select = listener);
  workbook.onChanged = async () => true;
  const watch = new Watch(workbook);
  excel.setVisibility("Hidden");
  select();
  await pause(400);
  expect(excel.requests).toEqual([]);
  excel.setVisibility("Taskpane");
  await eventually(() => watch.seen.selected?.row).toBe(0);
});

test("what was seen is outdated while a change takes long to read", async () => {
  const { workbook } = start();
  throwingReportedErrors();
  let [change, answer] = [];
  workbook.onSelectionChanged = () => {};
  workbook.onChanged = async (listener) => Boolean((change = listener));
  const watch = new Watch(workbook);
  await watch.refresh();
  const { selected } = watch.seen;
  workbook.selectedCell = () => new Promise((resolve) => (answer = resolve));
  const outdated = new Promise((resolve) => (watch.outdatedListener = resolve));
  change();
  await outdated;
  expect(watch.seen.isOutdated).toBe(true);
  answer(selected);
  await eventually(() => watch.seen).toEqual(expect.not.objectContaining({ isOutdated: true }));
});

test("a part of the add-in that does not load asks for a reload", () =>
  expect(plainWords(Object.assign(new Error("Loading chunk 7 failed"), { name: "ChunkLoadError" }), "en")).toEqual([
    expect.stringContaining("reload the task pane"),
  ]));

test("a selected chart is explained", () =>
  expect(plainWords({ code: "InvalidSelection" }, "en")).toEqual([expect.stringContaining("Click in a cell")]));

test("the hint after sideloading is printed though the tool exits with 0", async () => {
  const printed = [];
  await runSideloading("exit 0", (line) => printed.push(line));
  expect(printed).toEqual([expect.stringContaining("--sandbox")]);
});

describe("the self-test", () => {
  const sheetNames = ({ book }) => book.getSheets().map((sheet) => sheet.getSheetName());

  test("passes, and leaves no sheet", async () => {
    const { workbook, engine } = start({ minorVersion: 18 });
    const before = sheetNames(engine);
    const { text } = await runSelfTest(workbook, "en");
    expect(text.split("\n").filter((line) => !line.startsWith("good"))).toEqual([
      expect.stringContaining("Excel stand-in"),
      expect.stringMatching(/^info {2}an empty cell as an argument/),
      expect.stringMatching(/^info {2}a change is reported/),
    ]);
    expect(text).toMatch(/subscripts[^]*series per chart[^]*casing-steel: published figures/);
    expect(sheetNames(engine)).toEqual(before);
  });

  test("names what fails", async () => {
    const { workbook, engine } = start({ failsAt: (call) => call === "Range.formulas=" });
    const { failures, text } = await runSelfTest(workbook, "en");
    expect([failures > 5, sheetNames(engine).length]).toEqual([true, 1]);
    expect(text).toContain("WRONG  casing-steel: That did not work");
  });
});
