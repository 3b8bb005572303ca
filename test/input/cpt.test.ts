import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { coneTest } from "../../src";
import { readConeTest } from "../../src/input/cpt/read";
import { command, nen3650 } from "../support/cli";
import { costOf, linearBound } from "../support/growth";
import { mangled, resultOrRefusal } from "../support/mangle";

// The fixtures are one made-up profile, 0.6 m of clay on 0.6 m of sand, saved in each way that real files are.
const folder = "test/fixtures/cpt";
const own = (name) => readFileSync(path.join(folder, name));
const bytesOf = (text) => new TextEncoder().encode(text);
const layersIn = (name) => coneTest(own(name)).layers.map(({ top, bottom, soil }) => [top, bottom, soil]);
const refused = ["borehole.gef", "dissipation.gef"];

test.each(readdirSync(folder).filter((name) => !refused.includes(name)))(
  "%s has the profile's rows, level, length and qc",
  (name) => {
    expect(coneTest(own(name))).toMatchObject({ rows: 13, ground_level: 1.25, last_length: 1.2, max_qc: 14 });
    expect(layersIn(name).map(([, , soil]) => soil)).toEqual(["klei", "zand"]);
  },
);

test("readings in the pre-drilled part make no layer, and the corrected depth is used where there is one", () => {
  expect(layersIn("plain.gef")).toEqual([
    [0, 0.6, "klei"],
    [0.6, 1.2, "zand"],
  ]);
  expect(layersIn("predrilled-with-readings.gef")[0]).toEqual([0.3, 0.6, "klei"]);
  expect(layersIn("negative-depth.gef")[1]).toEqual([0.54, 1.08, "zand"]);
});

test("the command prints five keys, and in words what was not measured or is not NAP", async () => {
  expect(Object.keys(JSON.parse(nen3650("cpt", `${folder}/plain.xml`, "--json").stdout))).toEqual([
    "rows",
    "ground_level",
    "last_length",
    "max_qc",
    "layers",
  ]);
  expect((await command("cpt", `${folder}/predrilled-with-readings.gef`)).stdout).toMatch(
    /voorgeboord tot 0,30 m[^]*0,00 +0,30 +niet gemeten/,
  );
  expect((await command("cpt", `${folder}/other-datum.gef`)).stdout).toContain("geen NAP, maar stelsel 32001");
});

const plainGef = own("plain.gef").toString();
const plainXml = own("plain.xml").toString();
const entities = `<!DOCTYPE a [<!ENTITY x0 "1.250">${Array.from({ length: 9 }, (_, n) => `<!ENTITY x${n + 1} "${`&x${n};`.repeat(10)}">`).join("")}<!ENTITY file SYSTEM "other.txt">]>`;

test.each([
  [own("borehole.gef"), "but a borehole log"],
  [own("dissipation.gef"), "but a dissipation test"],
  [bytesOf("<dispatch><BHR_GT_O/></dispatch>"), "but a borehole log"],
  [bytesOf("<html></html>"), 'but other XML ("html")'],
  [bytesOf("%PDF-1.7"), "the file is a PDF; expected: a cone penetration test"],
  [bytesOf(""), "the file is empty"],
  [bytesOf(plainGef.slice(0, 200)), "has no end (#EOH)"],
  [bytesOf(plainGef.slice(0, -8)), "data row 13 has 2 values instead of 3"],
  [bytesOf(plainGef.replace("12.5", "twaalf")), 'data row 7: "twaalf" is not a number'],
  [bytesOf(plainGef.replace("12.5", "9999")), "data row 7: cone resistance (qc): 9999 is not possible"],
  [bytesOf(plainGef.replace("2, MPa", "2, kN")), 'the unit "kN" is not possible'],
  [bytesOf(plainGef + "1;1;1\n".repeat(200_000)), "more than 200000 rows"],
  [bytesOf(plainXml.slice(0, -60)), "not valid XML"],
  ...["&x9;", "&x0;", "&file;"].map((entity) => [
    bytesOf(plainXml.replace("?>", `?>${entities}`).replace("1.250</", `${entity}</`)),
    "undefined entity",
  ]),
  [new Uint8Array(51 * 1024 * 1024), "the file is too large (51.0 MB); allowed: 50 MB"],
])("refusal %#", async (bytes, expected) => expect(await resultOrRefusal(() => coneTest(bytes))).toContain(expected));

describe.each([
  [
    "GEF",
    "voids.gef",
    (count) => plainGef.replace(/(?<=#EOH= \n)[^]*/, rowsOf(count, (row) => row.join(";")).join("\n")),
  ],
  [
    "BRO",
    "with-dissipation-and-void.xml",
    (count) =>
      plainXml.replace(
        /(?<=<c:values>)[^<]*/,
        rowsOf(count, ([z, qc, fs]) => Object.assign(new Array(25).fill(-999999), { 0: z, 1: z, 3: qc, 18: fs })).join(
          ";",
        ),
      ),
  ],
])("the %s reader", (_, sample, fileWith) => {
  test("gives a result or a clear error for any mangled file", async () => {
    await fc.assert(
      fc.asyncProperty(mangled(own(sample)), async (bytes) => {
        const result = await resultOrRefusal(() => coneTest(bytes));
        expect(
          typeof result === "string" ? result.length > 10 : [result.max_qc, result.last_length].every(Number.isFinite),
        ).toBe(true);
      }),
      { numRuns: 1500 },
    );
  });

  test("takes time and memory in step with its input, from 3,000 rows to 30,000", async () => {
    const [usual, large] = [3000, 30_000].map((count) => bytesOf(fileWith(count)));
    const read = (bytes) => () => [readConeTest(bytes), coneTest(bytes)];
    const [big, small] = [await costOf(read(large)), await costOf(read(usual))];
    expect(big.time / small.time).toBeLessThan(linearBound);
    expect(big.memory / small.memory).toBeLessThan(linearBound);
  });
});

function rowsOf(count, write) {
  return Array.from({ length: count }, (_, index) =>
    write([index / 100, (1 + ((index * 7) % 23) / 2).toFixed(2), 0.05]),
  );
}

/** Public files that may not be shipped: rows, ground level, pre-drilled depth, last length and highest qc. */
const publicFiles = {
  "pygef-cpt.gef": [1004, -0.09, 0, 20.05, 18.949],
  "pygef-cpt2.gef": [1039, -1.63, 2, 10.38, 14.043],
  "pygef-cpt4.gef": [2021, -4.25, 0, 20.2, 41.4750404358],
  "pygef-cpt5.GEF": [2813, -2.96, 2, 28.12, 35.8148],
  "pygef-example.gef": [1484, 3.056, 6, 29.66, 49.07],
  "pilecore-cpt.gef": [1211, 0.36, 2, 26.19, 61.029],
  "bedrock-example_cpt.gef": [586, 2.01, 0.3, 12, 44.043],
  "pygef-CPT000000099543.xml": [373, 4.41, 0, 7.44, 47.926],
  "bedrock-CPT000000061388.xml": [1517, 0.89, 2, 32.32, 45.809],
  "bedrock-CPT000000179849.xml": [945, 1.56, 1.18, 20.06, 26.72],
};

const samples = process.env.CPT_SAMPLES;
if (!samples)
  process.stderr.write(`SKIPPED, unless CPT_SAMPLES names their folder: ${Object.keys(publicFiles).join(", ")}\n`);

// With a folder named, a file that is missing from it is a failure.
describe(samples ? "from CPT_SAMPLES," : "set CPT_SAMPLES to a folder that holds it, to test that", () => {
  (samples ? test : test.skip).each(Object.entries(publicFiles))(
    "the public file %s gives its expected values",
    (name, expected) => {
      const { rowCount, groundLevel, predrilled, lastLength, maxQc } = readConeTest(
        readFileSync(path.join(samples, name)),
      );
      expect([rowCount, groundLevel, predrilled, lastLength, maxQc]).toEqual(expected);
    },
  );
});
