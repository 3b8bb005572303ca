// Prints the figures of docs/performance.md. Run it with `npm run bench`, on a machine that is doing nothing else.
import assert from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { wordReportOf } from "../../src/document/file";
import { readCase, writeCase } from "../../src/input/case-file";
import { calculate } from "../../src/engine/calculate";
import { size } from "../../src/design/sizing";
import { withInputs } from "../../src/engine/case";
import { renewing } from "../../src/site/renew";
import { alongRoute } from "../../src/site/route";
import { searchFloor } from "../../src/site/search";
import { locate } from "../../src/site/locate";
import { finish } from "../../src/site/work";
import { resultOf } from "../../src/engine/result";
import { buildSheet } from "../../src/sheet/build";
import { deepestChain } from "../support/chain";
import { changed, drillingWith } from "../support/references";
import { locatedCanal, longBore } from "../support/sites";
import { startEngine } from "../support/univer";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");
const print = (name, figure) => console.log(`| ${name} | ${figure} |`);
const target = (isMet, text) => ` (target ${text}: ${isMet ? "met" : "MISSED"})`;

/** Microseconds a call: the median of seven rounds of 200 ms, after one to warm up. */
function microseconds(work) {
  const round = () => {
    const start = performance.now();
    let calls = 0;
    for (let batch = 1; performance.now() - start < 200; batch = Math.min(2 * batch, 256))
      for (let left = batch; left > 0; left--) work(calls++);
    return (1000 * (performance.now() - start)) / calls;
  };
  round();
  return median(Array.from({ length: 7 }, round));
}

const files = {
  trench: changed("trench-2020"),
  "drilling, 13 locations": changed("hdd"),
  "bore, 7 segments and 6 locations": changed("bore"),
  "casing under vehicle i": changed("casing-steel", {
    q_surface: undefined,
    vehicle: "i",
    sigma_limit: 200,
    deflection_limit: 3,
  }),
};

/** The case at a hundred covers, so that nothing is calculated once for all. */
const covers = (file) =>
  Array.from({ length: 100 }, (_, index) =>
    readCase(file.locations ? file : { ...file, input: { ...file.input, H: 0.8 + index / 100 } }),
  );

function cases() {
  const trenches = covers(files.trench);

  const times = Object.entries(files).map(([name, file]) => {
    const all = covers(file);
    const time = microseconds((call) => calculate(all[call % 100]));
    print(`Case: ${name}`, `${rounded(time)} µs, ${rounded(1e6 / time)} a second`);
    return time;
  });
  print(
    "Case: trench, with its whole JSON result",
    `${rounded(microseconds((call) => resultOf(calculate(trenches[call % 100]))))} µs`,
  );
  return times[0];
}

/** Milliseconds from Univer's start of a calculation to its end, after the diameter changes. */
async function recalculation(form) {
  const { api, workbook, calculated, stop } = startEngine();
  const model = buildSheet(readCase(files.trench), { language: "nl", form });
  const name = await workbook.insertSheet(model);
  await calculated();
  const times = [];
  let start;
  api.getFormula().calculationStart(() => (start = performance.now()));
  api.getFormula().calculationEnd(() => times.push(performance.now() - start));
  for (let change = 1; change <= 21; change++) {
    await workbook.editSheet(name, { contents: [{ ...model.find("typed:De"), value: 125 + change }] });
    await calculated();
  }
  stop();
  return median(times);
}

async function sheets(caseTime) {
  const [plain, functions] = [await recalculation("plain"), await recalculation("functions")];
  const ratio = (1000 * plain) / caseTime;
  print(
    "Univer, plain trench sheet",
    `${rounded(plain)} ms; a case is ${rounded(ratio)} times faster${target(ratio >= 100, "100")}`,
  );
  print("Univer, the same with `NEN.` calls", `${rounded(functions)} ms`);
  const depths = Object.values(files).map((file) =>
    deepestChain(buildSheet(readCase(file), { language: "nl", form: "functions" })),
  );
  print("Deepest chain: trench, drilling, bore, casing", depths.join(", "));
}

function sizing() {
  const all = {
    ...files,
    "casing under vehicle n, two tracks": {
      ...files["casing under vehicle i"],
      input: { ...files["casing under vehicle i"].input, vehicle: "n", double_track: true },
    },
    "drilling, 200 locations": drillingWith(200),
  };
  for (const [name, file] of Object.entries(all)) {
    const input = readCase(file);
    const slowest = Math.max(
      ...input.report.sizing.questions.map(({ key }) =>
        median(
          [0, 1, 2, 3, 4].map(() => {
            const start = performance.now();
            size(input, "nl", [key]);
            return performance.now() - start;
          }),
        ),
      ),
    );
    const isUsual = (file.locations?.length ?? 0) < 200;
    print(`Slowest sizing answer: ${name}`, `${rounded(slowest)} ms${isUsual ? target(slowest <= 100, "100") : ""}`);
  }
}

function locating() {
  const seconds = (work) =>
    median(
      [0, 1, 2].map(() => {
        const start = performance.now();
        work();
        return (performance.now() - start) / 1000;
      }),
    );
  const [usual, dense] = [1000, 10_000].map((count) => longBore(count));
  const [small, large] = [usual, dense].map(({ input, site }) => seconds(() => finish(locate(input, site, "nl"))));
  print("Locating 500 m, 1,000 profile points, 4 tests", `${rounded(small)} s${target(small <= 0.5, "0.5")}`);
  print(
    "The same with 10,000 points",
    `${rounded(large)} s, ${rounded(large / small)} times${target(large / small <= 12, "12")}`,
  );
  const { input, route, site } = longBore(500, 250);
  for (const [outcome, flow_pilot] of [
    ["one passes", 120],
    ["none passes", 5000],
  ]) {
    const search = seconds(() => {
      const { shallowest } = finish(
        searchFloor(withInputs(input, { flow_pilot, D_pilot: 230, tau_y: 8, H_min: 1.5 }), route, site, "nl"),
      );
      assert.equal(shallowest ? "one passes" : "none passes", outcome);
    });
    print(`Searching a floor over 250 m: ${outcome}`, `${rounded(search)} s${target(search <= 3, "3")}`);
  }
  const scanned = finish(locate(alongRoute(input, route, "nl"), site, "nl")).input;
  print("Sizing that bore, each value located afresh", `${rounded(seconds(() => size(renewing(scanned, "nl"))))} s`);
}

function batches() {
  const folder = mkdtempSync(path.join(tmpdir(), "nen3650-"));
  const probe = path.join(folder, "probe.cjs");
  writeFileSync(probe, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  const { input } = files.trench;
  const [small, large, text] = [[10_000, "--json"], [100_000, "--json"], [100_000]].map(([count, ...flags]) => {
    const rows = Array.from({ length: count }, (_, index) =>
      Object.values({ ...input, H: (0.8 + (index % 997) / 1000).toFixed(4) }).join(";"),
    );
    const file = path.join(folder, "list.csv");
    writeFileSync(file, [Object.keys(input).join(";"), ...rows].join("\n"));
    const start = performance.now();
    const { stderr } = spawnSync(
      process.execPath,
      ["-r", probe, "bin/nen3650.js", "batch", file, "--report", "trench", ...flags],
      { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" },
    );
    assert(stderr.includes(" 0 met foute invoer"));
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
  });
  rmSync(folder, { recursive: true });
  const ratio = large.seconds / small.seconds;
  print(
    "`batch --json`, 10,000 and 100,000 rows",
    `${rounded(small.seconds)} and ${rounded(large.seconds)} s, ${rounded(ratio)} times${target(ratio <= 12, "12")}`,
  );
  print("`batch` as text, 100,000 rows", `${rounded(text.seconds)} s`);
  print("Peak memory at 100,000 rows", `${rounded(large.megabytes)} MB${target(large.megabytes < 500, "500")}`);
}

async function documents() {
  for (const [name, file, limit] of [
    ["trench", files.trench, 1],
    ["drilling, 13 locations", changed("hdd"), 1],
    ["the canal example, scanned", writeCase(await locatedCanal()), 1],
    ["drilling, 200 locations", drillingWith(200), 5],
  ]) {
    const times = [];
    for (let run = 0; run < 3; run++) {
      const start = performance.now();
      await wordReportOf(readCase(file), "nl");
      times.push((performance.now() - start) / 1000);
    }
    print(`Word report: ${name}`, `${rounded(median(times))} s${target(median(times) <= limit, limit)}`);
  }
}

function bundles() {
  const kilobytes = (...names) =>
    rounded(names.reduce((total, name) => total + gzipSync(readFileSync(`dist/${name}`)).length, 0) / 1000);
  print("`functions.js`, gzipped", `${kilobytes("functions.js")} kB (limit 150)`);
  print(
    "The pane's first load, gzipped",
    `${kilobytes("taskpane.html", "taskpane.css", "taskpane.js", "functions.js")} kB (limit 300)`,
  );
}

async function main() {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n\n| Measure | Figure |\n| --- | --- |`,
  );
  const caseTime = cases();
  locating();
  sizing();
  await sheets(caseTime);
  await documents();
  batches();
  bundles();
}

main().then(() => process.exit());
