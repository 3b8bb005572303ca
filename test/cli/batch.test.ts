import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { run } from "../../src/cli/run";
import { command, nen3650, scratchFile } from "../support/cli";
import { randomCase } from "../support/random-cases";
import { changed, resultFor } from "../support/references";
import { asCsv, asGrid, asXlsx } from "../support/tables";

const liquid = changed("trench-2020").input;
const batch = (content, ...flags) => command("batch", scratchFile(content, "list"), "--report", "trench", ...flags);

test.each([
  ["trench", "CSV", asCsv],
  ["trench", "xlsx", asXlsx],
  ["casing", "CSV", asCsv],
])("every row of a %s batch in %s equals calc on that row", async (report, _, save) => {
  const withoutTables = (file) => ({
    ...file,
    input: {
      ...file.input,
      ...(file.input.surface && { vehicle: file.input.surface === "weg" ? "LM1" : "i" }),
      axles: undefined,
      wheels: undefined,
    },
  });
  const files = JSON.parse(JSON.stringify(fc.sample(randomCase(report), 150).map(withoutTables)));
  const { stdout } = await command(
    "batch",
    scratchFile(await save(asGrid(files.map(({ input }) => input))), "list"),
    "--report",
    report,
    "--json",
  );
  expect(JSON.parse(stdout)).toEqual(files.map((file) => resultFor(file)));
});

test("a bad row gets its own error, naming the cell, and the others still run", async () => {
  const grid = asGrid([liquid, { ...liquid, H: 800 }, { ...liquid, dn: 6 }]);
  const { status, stdout } = await batch(asCsv(grid), "--json");
  expect(JSON.parse(stdout)).toMatchObject([
    { verdict: "voldoet" },
    { error: "T3: dekking (H): 800 is niet toegestaan; toegestaan: 0,2 t/m 100 m" },
    { verdict: "voldoet niet" },
  ]);
  expect(status).toBe(2);
});

test("without --json there is a line per pipe, in which a name stays text", async () => {
  const { status, stdout } = await batch(
    asCsv(
      asGrid([
        { naam: "=1+1", ...liquid, gws: 2 },
        { naam: "B", ...liquid, dn: 6 },
      ]),
    ),
  );
  expect(stdout.split("\n").slice(1, 3)).toEqual([
    "2\t'=1+1\tvoldoet\tomtrekspanning strikt, 1e en 2e jaar\t0,48\t",
    expect.stringMatching(/^3\tB\tvoldoet niet\t/),
  ]);
  expect(status).toBe(1);
});

test("a long run shows its progress", async () => {
  const shown = [];
  const file = scratchFile(asCsv(asGrid(new Array(1500).fill(liquid))), "list.csv");
  await run(["batch", file, "--report", "trench"], {
    out() {},
    error() {},
    drained: async () => {},
    progress: (text) => shown.push(text),
  });
  expect(shown).toEqual(expect.arrayContaining(["1000 / 1500"]));
  expect(shown.at(-1)).toBe("");
});

test.each([200_001, 900_000])("%d rows are refused before any is calculated", async (count) => {
  expect(await batch(`De;dn\n${"125;11,4\n".repeat(count)}`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("meer dan 200000 rijen"),
  });
});

test("a drilling is no batch", async () => {
  expect((await command("batch", "x.csv", "--report", "hdd")).stderr).toContain("toegestaan: trench, casing");
});

test("--defaults fills what a table of six columns leaves out", () => {
  const table = "naam;diameter;SDR;druk [bar];dekking;grondwater\nKade;160;17;4;1,1;3\nBron: GIS\n";
  const defaults = scratchFile(JSON.stringify(changed("trench-2020")), "case.json");
  const [row, footnote] = JSON.parse(
    nen3650("batch", scratchFile(table, "list"), "--defaults", defaults, "--json").stdout,
  );
  expect(row.values).toMatchObject({ De: 160, dn: 9.5, pd: 0.4, H: 1.1, gws: 3, fz: liquid.fz });
  expect(footnote.error).toContain("alleen tekst");
});
