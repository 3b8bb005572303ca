import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { zipSync } from "fflate";
import { calculate, coneTest, coneTests, locate as locateCase, profile, report } from "../../src";
import { command, scratchFile, scratchFolder } from "../support/cli";
import { partOf, textOf } from "../support/word";

// Made-up profiles and lists, in the layouts of public tools. The unity checks are regression values.

const made = (name) => `test/fixtures/profiles/${name}`;
const jsonIn = (file) => JSON.parse(readFileSync(file, "utf8"));
const csv = (text) => scratchFile(text, "table.csv");
const highest = ({ checks }) => Math.max(...checks.map(({ unity }) => unity ?? 0));

async function batch(list, defaults = "examples/trench-2020-liquid.json") {
  const run = await command("batch", list, "--defaults", defaults, "--json", "--lang", "en");
  return { ...run, rows: run.stdout && JSON.parse(run.stdout) };
}
const owners = (text) => batch(csv(text), made("pipe-defaults.json"));

async function locate(profileFile, { bore = made("bore.json"), soil = ["--layers", made("sand.csv")] } = {}, ...rest) {
  const output = path.join(scratchFolder(), "out.json");
  const source = profileFile ? ["--profile", profileFile] : [];
  const run = await command("locate", bore, ...source, ...soil, ...rest, "-o", output, "--lang", "en");
  const file = run.status === 0 ? jsonIn(output) : undefined;
  return { ...run, output, file, result: file && calculate(file, { language: "en" }) };
}
const pointsIn = async (text) =>
  (await profile(Buffer.from(text))).site.profile.map(({ chainage, ground_level }) => [chainage, ground_level]);

describe("a list", () => {
  test.each([
    ["list-name-like-a-total.csv", 4.16],
    ["list-rows-like-choices.csv", 2.68],
  ])("%s keeps its last pipe, which fails at %d", async (name, unity) => {
    const { status, rows } = await batch(made(name));
    expect([status, rows.length, rows[1].verdict]).toEqual([1, 2, "voldoet niet"]);
    expect(highest(rows[1])).toBeCloseTo(unity, 2);
  });

  test("names each row that it skips, and calculates a total that does not add up", async () => {
    const { rows, stderr } = await batch(
      csv("Dijkvak 3\nnaam;De;dn;opmerking\nA;125;11,4\nB;160;14,6\nTotaal;285;26\nTotal;125;4\nAantal"),
    );
    expect(rows.map(({ values }) => values.dn)).toEqual([11.4, 14.6, 4]);
    expect(stderr).toContain('3 rows skipped: row 1 "Dijkvak 3" (above the header); row 5 "Totaal", 7 "Aantal" (total');
    expect(stderr).toMatch(/Columns not used: "opmerking"[^]*, 3 skipped\n$/);
  });

  test("takes units from above the header, and skips a total of classes", async () => {
    const { rows } = await batch(csv(";mm;;bar\nnaam;De;SDR;druk\nA;125;11;3\nB;125;11;4\nTotaal;250;22;7"));
    expect(rows.map(({ values }) => values.pd)).toEqual([0.3, 0.4]);
  });

  test("refuses ditto marks that would swallow a row, and takes a remark of two lines", async () => {
    expect((await batch(csv('naam;De;dn;opmerking\nA;125;11,4;"\nB;125;4;"'))).stderr).toContain("only in a later row");
    expect((await batch(csv('naam;De;dn;opmerking\nA;125;11,4;"zie; blad\n2"'))).rows).toHaveLength(1);
  });

  test("refuses a pipe that was sorted to above the header", async () =>
    expect((await batch(csv("A;125;4\nnaam;De;dn\nB;125;11,4"))).stderr).toContain("row 1 has values"));

  test("keeps the marks of what its defaults assume, unless a row types it", async () => {
    const defaults = scratchFile({ ...jsonIn("examples/trench-2020-liquid.json"), assumed: { fv: 10 } });
    const { rows } = await batch(csv("De;fv\n125;\n125;10"), defaults);
    expect(rows.map(({ warnings }) => /not yet confirmed: construction subsidence/.test(warnings))).toEqual([
      true,
      false,
    ]);
  });

  test("refuses a level where a depth is meant", async () => {
    const { status, stderr } = await batch(made("list-level-as-depth.csv"), made("pipe-defaults.json"));
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('F1: groundwater depth (gws): the unit "m NAP" is a level'),
    ]);
  });

  test.each([
    "De;grondwater NAP\n200;1,9",
    "De;gws_NAP\n200;1,9",
    "De;grondwater in cm t.o.v. NAP\n200;190",
    "De;grondwater (NAP) [m]\n200;1,9",
    "De;grondwater\n;m NAP\n200;1,9",
    "De;grondwater\n200;1,9 m+NAP",
    "De;grondwater\n200;NAP -1,9",
    "mm;m NAP\nDe;grondwater\n200;1,9",
    "Buis;Peilen (m NAP)\nDe;gws_low;grondwater\n200;;1,9",
  ])("does so in %j", async (text) => {
    const { status, stdout, stderr } = await owners(text);
    expect([status, stdout + stderr]).toEqual([2, expect.stringContaining("is a level in NAP")]);
  });

  test("reads pipes as owners write them", async () => {
    const { rows } = await batch(made("list-as-owners-write.csv"), made("pipe-defaults.json"));
    expect(rows[0].values).toMatchObject({ MRS: 10, De: 200, dn: 11.9, pd: 0.3, H: 1.1 });
  });

  const pipe = async (cells) => (await owners(`materiaal;Ø;SDR;druk [bar];dekking (cm-mv)\n${cells};2;110`)).rows[0];

  test.each([
    ["PE100;200;7,4", 27.1],
    ["PE 100 SDR 9;630;", 70],
    ["PE100;800;SDR33", 24.3],
    ["HDPE PE100-RC;Ø 710 mm SDR41;", 17.4],
  ])("%s takes De/SDR, rounded up, and says so", async (cells, dn) => {
    const { values, warnings } = await pipe(cells);
    expect([values.dn, String(warnings)]).toEqual([dn, expect.stringContaining("rounded up to 0.1 mm")]);
  });

  test.each([
    ["HDPE;200;17", '"HDPE" names no grade'],
    ["PN10;200;17", '"PN10" is a pressure class, and names no grade'],
    ["PE100 PN10;200;", '"PN10" is a pressure class'],
    ["PE100;200;PN10", '"PN10" is a pressure class'],
    ["PE100 SDR17;200;11", "contradicts another cell"],
    ["PE100;DN200;11", "nominal size"],
    ["PE40;63;11", '"PE40" is not allowed'],
    ["PVC SDR17;200;", "is not allowed"],
  ])("%s is refused", async (cells, words) => expect((await pipe(cells)).error).toContain(words));

  test.each([
    ["De;PN\n200;10", /"PN"; a pressure class names no grade/],
    ["De;H;wijk\n200;1;a", /unknown key "wijk"\. Put #/],
    ["De;H;dekkign\n200;1;1", /did you mean "cover" \(H\)/],
    ["DN;H\n200;1", /has no outside diameter/],
    ["a;b\n1;2", /lack a header/],
  ])("the refusal of %j lists headers that work", async (text, words) => {
    const { stderr } = await owners(text);
    expect(stderr).toMatch(words);
    expect(stderr).toContain("Headers that work, among others: name; outside diameter [mm]; SDR class");
  });
});

test("a case file takes no depth for a level, and no level for a depth", () => {
  const bore = jsonIn(made("bore.json"));
  const withInput = (file, input) => () =>
    calculate({ ...file, input: { ...file.input, ...input } }, { language: "en" });
  expect(withInput(bore, { "grondwaterstand (m-mv)": 1 })).toThrow("is a depth below the ground");
  expect(withInput(jsonIn("examples/trench-2020-liquid.json"), { gws: "1,9 m NAP" })).toThrow("is a level in NAP");
});

describe("a profile", () => {
  const withCover = { bore: made("bore-with-cover.json") };

  test("with a hole over water asks for the bed", async () => {
    const { result } = await locate(made("hole-over-water.csv"), withCover);
    expect([result.verdict, result.warnings[0]]).toEqual([
      "onvolledig",
      expect.stringMatching(/46 to 74 m.*bed level/),
    ]);
  });

  test("far below a test's level names both", async () => {
    const soil = ["--cpt", `${made("level-left-at-zero.gef")}@60`];
    const { result } = await locate(made("polder.csv"), { bore: made("bore-in-a-polder.json"), soil });
    expect([result.verdict, result.warnings[0]]).toEqual([
      "onvolledig",
      expect.stringMatching(/at 0 m NAP.*-5.2 m NAP/),
    ]);
  });

  test("in another datum keeps its warning with the case", async () => {
    const { file, result } = await locate(made("other-datum.csv"), withCover);
    for (const text of [String(result.warnings), textOf(partOf(await report(file, { language: "en" })))])
      expect(text).toContain("the profile at 2.83 m NAP");
  });

  test("with only a canal's level says that water stands above the ground", async () =>
    expect((await locate(made("canal-level-only.csv"), { bore: made("bore-beside-a-canal.json") })).stderr).toMatch(
      /at the entry the water.* stands above the ground[^]*at the exit the water/,
    ));

  test.each([
    ["gis-export.csv", [0, 60, 122], [0.5, 0.42, 0.5]],
    ["quoted.csv", [0, 122], [0.5, 0.5]],
    ["coordinates.csv", [0, 60, 122], [0.5, 0.42, 0.5]],
    ["stations.csv", [0, 122], [0.5, 0.5]],
    ["millimetres.csv", [0, 60, 122], [1.204, 1.187, 1.215]],
  ])("%s is read", async (name, chainages, levels) =>
    expect(await pointsIn(readFileSync(made(name)))).toEqual(chainages.map((at, index) => [at, levels[index]])),
  );

  test.each([
    "Afstand;Hoogte\n0;0,5\n122;0,4",
    "station,elevation\n0+000,0.5\n0+122,0.4",
    "l\tz\n0\t0.5\n122\t0.4",
    "metrering vanaf de intrede;maaiveld [m NAP];waterpeil;verkeersbelasting\n0;0,5;-1;I\n122;0,4",
    "de afstand;de hoogte [m NAP]\n0;0,5\n122;0,4",
    ",distance,elevation\n0,0,0.5\n1,122,0.4",
    "1;0;0,5\n2;122;0,4",
    "0;0,5\n122;0,4",
    "0,0.5\n122,0.4",
    "Profiel\n  0  0,5\n122  0,4",
    "x;y\n0;0,5\n122;0,4",
    "OID_,POINT_X,POINT_Y,RASTERVALU\n1,150000,450000,0.5\n2,150122,450000,0.4",
    "7,150000,450000,0.5\n9,150122,450000,0.4",
    "150000 450000 0.5\n150122 450000 0.4",
    "afstand [km];hoogte_cm;dsm\n0;50;9\n0,122;40;9",
    "afstand;z;maaiveld\n122;9;0,4\n0;9;0,5",
    "afstand;hoogte\n0;0,50 m\n122,000;0,400",
  ])("%j is read", async (text) =>
    expect(await pointsIn(text)).toEqual([
      [0, 0.5],
      [122, 0.4],
    ]),
  );

  test("with no-data values has one hole, and names their rows", async () => {
    const { result, stderr } = await locate(made("no-data-values.csv"));
    expect(result.warnings[0]).toContain("no heights at chainage 58 to 62 m");
    expect(stderr).toContain("3 rows skipped: row 4 to 6 (without a level)");
  });

  test("names the columns that it does not use", async () =>
    expect((await locate(made("gis-export.csv"))).stderr).toContain('Columns not used: "layer"'));

  test.each([
    ["afstand;hoogte;waterpijl\n0;1;0\n122;1;0", "looks like a water level"],
    ["afstand;hoogte;grondwaterstand\n0;1;0\n122;1;0", "looks like a water level"],
    ["afstand;hoogte;verker\n0;1;I\n122;1;I", 'did you mean "traffic"'],
    ["afstand;hoogte;GHG\n0;1;0\n122;1;0", "looks like a water level"],
    ["X;Y;waarde\n150000;450000;1\n150122;450000;1", "has no column for it"],
    ["afstand;hoogte;vaste bodem\n0;1;0\n122;1;0", "looks like the bed"],
    ["afstand;hoogte (m-mv)\n0;1\n122;1", "is a depth below the ground"],
    ["afstand;diepte\n0;1\n122;1", "lack a header"],
    ["0;1;0\n122;1;0", "lack a header"],
  ])("%j is refused, with headers that work", async (text, words) =>
    expect((await locate(csv(text))).stderr).toMatch(
      new RegExp(`${words}[^]*Headers that work: chainage \\[m\\]; ground level \\[m NAP\\]`),
    ),
  );

  test.each([
    ["x;y;z\n4,9;52,3;1\n4,902;52,3;1", "do not lie in the national grid"],
    ["x;y;z\n545000;6860000;1\n545200;6860000;1", "do not lie in the national grid"],
    ["x;y;z\n150000;450000;1\n150122;450000;1\n150060;450000;1", "A4: the line turns back"],
  ])("%j is refused", async (text, words) => expect((await locate(csv(text))).stderr).toContain(words));
});

test("segments and layers are read in Dutch", async () => {
  const soil = ["--layers", csv("van;tot;grondsoort\n0;2;zand schoon matig\n2;30;zand schoon matig")];
  const [dutch, own] = [
    await locate(made("flat.csv"), { soil }, "--segments", made("segments-in-dutch.csv")),
    await locate(made("flat.csv"), {
      soil: ["--layers", csv("onderkant;grondsoort\n2;zand schoon matig\n30;zand schoon matig")],
    }),
  ];
  expect([dutch.status, dutch.file]).toEqual([0, own.file]);
});

test("a bed above the ground is refused", async () =>
  expect(
    (await locate(made("flat.csv"), {}, "--crossings", csv("NAAM;SOORT;VAN;TOT;BODEM\nsloot;water;55;65;6"))).stderr,
  ).toContain("6 m NAP lies above the profile"));

test("a route at exactly 60° is calculated", async () =>
  expect(
    (await locate(made("flat.csv"), {}, "--route", "span=100,alpha1=60,alpha2=60,R1=50,R2=50,floor=-25")).stderr,
  ).not.toContain("60°"));

test("an arc drilling at 56° is calculated, with a warning", async () => {
  const { result } = await locate(made("flat.csv"), { bore: made("arc-drilling.json") });
  expect(result.verdict).toMatch(/^voldoet/);
  expect(String(result.warnings)).toContain("up to 56°. No published report");
});

describe("a survey that starts elsewhere", () => {
  const ground = [
    [-5, 0.5, "II"],
    [30, 0.5, "I"],
    [40, 1.5, "II"],
    [50, 0.5, ""],
    [125, 0.5, ""],
  ];
  const cone = "examples/canal/S1.gef";
  function surveyed(at, ...flags) {
    const rows = ground.map(([chainage, ...rest]) => [at(chainage), ...rest].join(";"));
    const crossings = csv(`naam;soort;van;tot\nN1;weg;${[at(30), at(40)].sort((a, b) => a - b).join(";")}`);
    const soil = ["--cpt", `${cone}@${at(35)}`, "--crossings", crossings];
    return locate(csv(["afstand;hoogte;verkeer", ...rows].join("\n")), { soil }, ...flags);
  }

  test.each([
    [(at) => 34_200 + at, "--entry", "34+200"],
    [(at) => at - 60, "--entry", "-60"],
    [(at) => 500 - at, "--entry", "500", "--reverse"],
  ])("gives the same rows and verdict, also when it is located again: %#", async (at, ...flags) => {
    const [plain, moved] = [await surveyed((chainage) => chainage), await surveyed(at, ...flags)];
    const again = await locate(undefined, { bore: moved.output, soil: [] }, ...flags);
    for (const { file, result } of [moved, again])
      expect([file.crossings, file.locations, result.checks]).toEqual([
        plain.file.crossings,
        plain.file.locations,
        plain.result.checks,
      ]);
  });

  test("says what to give", async () => expect((await surveyed((at) => 1200 + at)).stderr).toMatch(/--entry/));

  test("is moved by the library too", async () => {
    const { site } = await profile(Buffer.from("1200;0,5\n1322;0,5"));
    const file = { ...jsonIn(made("bore.json")), crossings: [{ name: "N1", kind: "weg", from: 1240, to: 1250 }] };
    const layers = [{ bottom: 30, soil_type: "zand schoon matig" }];
    const moved = locateCase({ ...file, site: { ...site, layers } }, { entry: 1322, reverse: true });
    expect(moved.crossings).toMatchObject([{ from: 72, to: 82 }]);
  });
});

describe("cone tests", () => {
  const gefAt = (x, y) =>
    Buffer.from(
      readFileSync("examples/canal/S1.gef", "utf8")
        .replace(/#XYID.*\n/, "")
        .replace("#EOH", `#XYID= 31000, ${x}, ${y}\n#EOH`),
    );
  const [xml, borehole] = ["plain.xml", "borehole.gef"].map((name) => readFileSync(`test/fixtures/cpt/${name}`));
  const zip = (files) => scratchFile(zipSync(files), "levering.zip");
  const along = (...soil) => locate(made("coordinates.csv"), { soil: ["--cpt", ...soil] });

  test("are placed by their coordinates, and their distance from the line counts", async () => {
    const { file, result } = await along(scratchFile(gefAt(150_036 + 128, 450_048 - 96), "S1.gef"));
    expect(file.site.cone_tests).toMatchObject([{ chainage: 60, offset: 160 }]);
    expect(String(result.warnings)).toContain("nearest cone test lies 171 m away");
  });

  test("far from the line do not hide one that is near", async () => {
    const files = { "ver.gef": gefAt(150_036 + 128, 450_048 - 96), "bij.gef": gefAt(150_024, 450_032) };
    const { file } = await along(zip(files));
    const beyondBoth = file.locations.filter(({ x }) => x > 65);
    expect(new Set(beyondBoth.map(({ origin }) => origin.slice(0, 7)))).toEqual(new Set(["bij.gef"]));
  });

  test("come from a zip, whose every other file is named", async () => {
    const files = {
      "a/S1.gef": gefAt(150_024, 450_032),
      "a/S9.gef": gefAt(160_000, 450_000),
      "b/B1.gef": borehole,
      "lees.pdf": Buffer.from("%PDF"),
    };
    const { file, stderr } = await along(zip(files));
    expect(file.site.cone_tests.map(({ name }) => name)).toEqual(["S1.gef"]);
    expect(stderr).toMatch(/"B1.gef": .*borehole log; type its layers[^]*"lees.pdf"[^]*"S9.gef" \(\d+ m\)/);
  });

  test("in a zip are chosen by name where they have no coordinates", async () => {
    const file = zip({ "S1.gef": gefAt(0, 0), "S2.gef": gefAt(0, 0) });
    expect((await along(file)).stderr).toContain("levering.zip:S1.gef@35");
    expect((await along(`${file}:S2@50`)).file.site.cone_tests).toMatchObject([{ name: "S2.gef", chainage: 50 }]);
  });

  test("that are delivered twice count once", () => {
    const twin = readFileSync("test/fixtures/cpt/plain.gef");
    expect(coneTests(zipSync({ "S1.gef": gefAt(0, 0), "S1.xml": xml })).tests).toHaveLength(2);
    const bytes = zipSync({ "CPT01_IMBRO_A.gef": twin, "CPT01_IMBRO_A.xml": xml });
    expect(coneTests(bytes)).toMatchObject({
      tests: [{ name: "CPT01_IMBRO_A.xml" }],
      notes: [expect.stringContaining("_A.gef")],
    });
    expect(coneTest(bytes).layers).toEqual(coneTest(xml).layers);
  });

  test("a zip is refused past 100 files or 200 MB, before it is unpacked", () => {
    const many = zipSync(Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`${index}.xml`, xml])));
    const large = Buffer.from(zipSync({ "a.xml": xml }));
    large.writeUInt32LE(201 * 2 ** 20, large.lastIndexOf("PK\x01\x02") + 24);
    expect(() => coneTests(many)).toThrow("101 bestanden; toegestaan: ten hoogste 100");
    expect(() => coneTests(large)).toThrow("toegestaan: 200 MB");
  });

  test("a Flemish one is named rightly", () =>
    expect(() => coneTest(Buffer.from('<d:dov-schema xmlns:d="d"><sondering/></d:dov-schema>'))).toThrow(
      "is een sondering van de Vlaamse DOV",
    ));
});
