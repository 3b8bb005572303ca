import { Workbook } from "@cj-tech-master/excelts";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkList } from "../../functions/list";
import { parseCase, readCase } from "../../src/input/case-file";
import { readConeTest } from "../../src/input/cpt/read";
import { parseJson } from "../../src/input/json";
import { errorOf, listNames, PipeList } from "../../src/input/pipe-list";
import { readProfile } from "../../src/input/profile/read";
import { readSite } from "../../src/input/site";
import { readValue, Spanned } from "../../src/input/value";
import { H } from "../../src/method/pipe/inputs";
import { Unreadable } from "../../src/method/fault";
import { readHeader } from "../../src/input/table/header";
import { entriesForSheet, readOwnTable, readTable } from "../../src/input/table/rows";
import { bore } from "../../src/reports/drilling/any-path/report";
import { trench } from "../../src/reports/trench/report";
import { showingOf } from "../../src/sheet/xlsx/formats";
import { changed } from "../support/references";
import { refusalOf } from "../support/sites";
import { notesOn } from "../../src/input/cpt/summary";
import { onNewLine } from "../../src/input/cpt/placing";
import { gridIn, gridOf as gridOfFile } from "../../src/sheet/files";
import { profileNames } from "../../src/input/profile/names";
import { readLayers } from "../../src/input/layers";
import { proposeLayers } from "../../src/method/ground/layers";

// Files that were once read as something else than they say.

const gridOf = (...lines) => lines.map((line) => line.split(";"));
const profileIn = (...lines) => readProfile(gridOf(...lines), () => {}).profile;

describe("a profile", () => {
  test("from a flat drawing is no level ground", () => {
    expect(refusalOf(() => profileIn("X;Y;Z", "0;0.4;0", "50;-3.6;0", "120;0.2;0"))).toContain(
      "every level is exactly 0",
    );
    expect(profileIn("afstand;hoogte", "0;0", "120;0")).toHaveLength(2);
  });

  test.each([
    ["Station;Offset;Elevation", "0;-5;1.4", "0;0;0.4", "30;-5;1.3", "30;0;0.3"],
    ["profiel;afstand;hoogte", "as;0;0.4", "links;1;1.4", "as;30;0.3", "links;31;1.3"],
  ])("of several lines is refused: %s", (...lines) =>
    expect(refusalOf(() => profileIn(...lines))).toContain("tells 2 lines apart"),
  );

  test.each(["", "1001;"])("may be a survey without a header, with a code: %s", (number) =>
    expect(profileIn(`${number}120000.5;450000;0.5;MV`, `${number}120030.5;450040;-1.5;BO`)).toMatchObject([
      { chainage: 0, ground_level: 0.5 },
      { chainage: 50, ground_level: -1.5 },
    ]),
  );

  test.each([
    ["water", ["120000;450000;0;", "120030;450000;-3;-0.2", "120060;450000;0;"]],
    ["traffic", ["120000;450000;0;geen", "120030;450000;0;I", "120060;450000;0;geen"]],
    ["water far down", Array.from({ length: 80 }, (_, at) => `${at};-1;${at > 70 ? -0.2 : ""}`)],
  ])("without a header is refused if it has a column of %s", (_, lines) =>
    expect(refusalOf(() => profileIn(...lines))).toContain("header"),
  );

  test("may have stations with a unit", () =>
    expect(profileIn("Station;Elevation", "0+000.00m;1m", "0+040.50m;2m")[1]).toMatchObject({ chainage: 40.5 }));

  test("whose chainage contradicts its coordinates is refused", () =>
    expect(refusalOf(() => profileIn("Station;X;Y;Z", "0;120000;480000;0.3", "260;120130;480000;0.3"))).toContain(
      "spans 260 m, but the coordinates 130 m",
    ));

  test("whose points stray beside its line keeps its chainages", () => {
    const points = Array.from(
      { length: 30 },
      (_, index) => `${2 * index};${120_000 + 2 * index};${480_000 + (index % 2) * 1.2};0.3`,
    );
    expect(profileIn("afstand;X;Y;Z", ...points).at(-1).chainage).toBe(58);
  });

  test("in columns of spaces keeps its units, and hands no value to a blank cell", async () => {
    const read = async (...lines) => readProfile(await gridOfFile(lines.join("\n"), profileNames), () => {}).profile;
    expect(await read("Afstand (m)   Hoogte (cm NAP)", "   0.0     40", "  30.0     30")).toMatchObject([
      { ground_level: 0.4 },
      { ground_level: 0.3 },
    ]);
    for (const units of ["[m]  [cm]", "m  [cm]"])
      expect((await read("afstand  hoogte", units, "0.0  40", "30.0  30"))[0].ground_level).toBe(0.4);
    await expect(
      read("afstand maaiveld waterpeil", "0.0    0.4    -0.825", "20.0          -0.8", "30.0   0.3    -0.825"),
    ).rejects.toThrow("lege cel");
    const lines = ["afstand maaiveld waterpeil", "  0.0    0.4   -0.8", " 20.0          -0.8", " 30.0    0.3   -0.8"];
    await expect(read(...lines)).rejects.toThrow("rij 3 heeft een lege cel");
    expect(await read(...lines.with(2, " 20.0    0.2"))).toHaveLength(3);
  });

  test("of one line may name it, or give each point's offset", () => {
    expect(profileIn("profiel;afstand;hoogte", "as;0;0.4", "as;30;0.3")).toHaveLength(2);
    expect(profileIn("afstand;offset;hoogte", "0;0.1;0.4", "10;0.3;0.4", "30;-0.2;0.3")).toHaveLength(3);
  });
});

describe("a list", () => {
  const listOf = (...lines) => new PipeList(gridOf(...lines), trench, readCase(changed("trench-2020")).input);

  test("whose row has another kind of soil does not keep the shared soil's values", () => {
    const list = listOf("naam;dekking;grondsoort", "A;1;veen", "B;1;klei");
    expect(errorOf(list.trialAt(1), "en")).toMatch(/\(cu\): is missing/);
    expect(list.trialAt(2).passes).toBe(true);
  });

  test("does not keep them either where the shared soil is a row of the table", () => {
    const { soil: _, ...typed } = readCase(changed("trench-2020")).input;
    const shared = { ...typed, soil_type: "klei schoon vast" };
    const list = new PipeList(gridOf("naam;dekking;grondsoort", "A;1;veen", "B;1;klei"), trench, shared);
    expect([1, 2].map((row) => errorOf(list.trialAt(row), "en"))).toEqual([
      expect.stringContaining("(cu): is missing"),
      "",
    ]);
  });

  test("names the shared values that a row sets aside", () => {
    const list = new PipeList(gridOf("naam;grondwater", "A;0,1"), trench, {
      ...readCase(changed("trench-2020")).input,
      gws: 2,
      gws_low: 3,
      gamma_n: 19,
    });
    expect(list.trialAt(1).notes[0][1]).toBe(
      "Not used of the shared values, since this row chooses otherwise: gws_low.",
    );
  });

  test("does not take nominal sizes for walls", () => {
    expect(refusalOf(() => listOf("naam;De;DN", "A;63;25 mm", "B;110;100,0", "C;110;-"))).toContain(
      "seems to hold nominal sizes",
    );
    expect(listOf("naam;De;DN", "A;125;11,4", "B;200;18").trialAt(1).passes).toBe(true);
  });

  test.each([
    ["e [mm]", "SDR", "wall thickness"],
    ["t", "wanddikte", "wall thickness"],
    ["minimale dekking", "dekking", "cover"],
  ])("with a column %s needs a column %s too", (header, other, label) => {
    expect(refusalOf(() => listOf(`naam;De;${header}`, "A;160;6"))).toContain(`the table has no ${label}`);
    expect(listOf(`naam;De;${header};${other}`, "A;160;6;11").table.filled).toEqual([1]);
  });

  test("may come from a GIS, in its owner's words", () => {
    const list = listOf("OBJECTID;Leidingnr;OD;WT;MOP [bar];medium;Shape_Length", "1;A;160;9,5;4;aardgas;81,2");
    expect(list.caseAt(1).input).toMatchObject({ name: "A", De: 160, dn: 9.5, pd: 0.4, medium: "gas" });
    expect(list.notes.join()).toContain('"OBJECTID", "Shape_Length"');
  });

  test("is read with the words of a water company", () =>
    expect(listOf("naam;uitwendige diameter;Druk [bar(g)];medium", "A;125;4;water").trialAt(1).entries).toMatchObject({
      De: 125,
      pd: 0.4,
      medium: "vloeistof",
    }));

  test("does not take a row that continues the one above for a pipe of its own", () => {
    const list = listOf("naam;diameter;SDR;druk [bar];dekking", "A;200;17;16;1", ";;;;1,2", ";;;;1,3", ";160;11;3;1");
    expect([2, 3, 4].map((row) => errorOf(list.trialAt(row), "en"))).toEqual([
      expect.stringContaining("seems to continue"),
      expect.stringContaining("seems to continue"),
      "",
    ]);
  });

  test.each([
    ["nr;De;SDR;druk [bar];dekking", "1;250;17;2;1,5", ";;;;0,6", "seems to continue"],
    ["OBJECTID;De;SDR;druk [bar];dekking", "1;250;17;2;1,5", ";;;;0,6", "seems to continue"],
    ["naam;De;SDR;druk [bar];dekking", "A;250;17;2;1,5", "A;;;;0,6", "seems to continue"],
    ["naam;druk [bar];dekking", "A;;1", "voor alle rijen;16;", "right above the header"],
  ])("headed %s takes no pipe from what follows %s", (header, pipe, row, words) =>
    expect(errorOf(listOf(header, pipe, row).trialAt(2), "en")).toContain(words),
  );

  test("does not skip an input above its header as a title", () => {
    for (const title of [
      "Ontwerpdruk;16 bar",
      "Ontwerpdruk: 16 bar",
      "Dijk 12 ontwerpdruk 16 bar",
      "Project;Dijk 12;Ontwerpdruk;16 bar",
    ])
      expect(refusalOf(() => listOf(title, "naam;dekking", "A;1"))).toContain("row 1 gives the design pressure");
    expect(listOf("Project;Dijk 12", "naam;dekking", "A;1").table.filled).toEqual([2]);
  });
});

describe("a header of two levels", () => {
  const listUnder = (upper, lower) =>
    new PipeList(gridOf(`Leiding;Buis;${upper}`, `;De;${lower}`, "A;200;1,5"), trench);

  test.each([
    ["Bocht", "Wanddikte"],
    ["Vergunningseis", "Dekking [m]"],
    ["Drukstoot", "Druk [bar]"],
    ["Beproeving", "Druk [bar]"],
    ["Laagste (GLG)", "Grondwaterstand"],
  ])("is refused with %s over %s", (upper, lower) =>
    expect(refusalOf(() => listUnder(upper, lower))).toContain(`"${upper}" above it points to something else`),
  );

  test("names the captions that it passes over", () => {
    const list = listUnder("Ligging", "Dekking");
    expect(list.entries()).toEqual([{ name: "A", De: 200, H: 1.5 }]);
    expect(list.notes.join()).toContain('Not read: "Buis", "Ligging"');
  });

  test("takes no title for a caption", () =>
    expect(new PipeList(gridOf("Beproeving van de persleiding", "De;druk", "200;0,4"), trench).entries()).toEqual([
      { De: 200, pd: 0.4 },
    ]));
});

describe("a table of locations", () => {
  const input = bore.inputs.find(({ name }) => name === "locations");
  function read(header, cell) {
    const notes = [];
    const grid = gridOf(`naam;x;Maaiveld;${header}`, `A;30;6;${cell}`);
    return [readOwnTable(grid, input, ([, english]) => notes.push(english)).rowAt(1).entries, notes];
  }

  test("says whether its groundwater is a level or a depth", () => {
    expect(refusalOf(() => read("Grondwaterstand", 5.5))).toContain("put [m-mv] or [m NAP] in the header");
    expect(read("Grondwaterstand [m NAP]", 5.5)).toMatchObject([{ water_level: 5.5 }, []]);
    expect(read("Grondwaterstand [m-mv]", 0.5)).toMatchObject([{ gws: 0.5 }, []]);
    expect(read("gws", 0.5)).toMatchObject([{ gws: 0.5 }, []]);
    expect(read("GWS", 0.5)).toMatchObject([{ gws: 0.5 }, [expect.stringContaining("read as a depth")]]);
  });

  test("has a kind or a soil of the soil table under Grondsoort", () => {
    expect(read("Grondsoort", "zand")[0]).toMatchObject({ soil: "zand" });
    expect(read("Grondsoort", "Zand, schoon, matig")[0]).toMatchObject({ soil_type: "zand schoon matig" });
  });
});

test("a list under a title in NAP says whether its groundwater is a depth", () =>
  expect(refusalOf(() => new PipeList(gridOf("Peilen t.o.v. NAP", "De;grondwater", "200;1"), trench))).toContain(
    "has levels in NAP",
  ));

describe("a cone test", () => {
  const columns = ["1, m, lengte, 1", "2, MPa, qc, 2", "3, %, Rf, 4", "4, m, diepte, 11"].map(
    (each) => `#COLUMNINFO= ${each}`,
  );
  const lengths = Array.from({ length: 100 }, (_, index) => (index + 1) / 10);
  const testOf = (rowAt, { level = "31000, 4", at = lengths } = {}) =>
    readConeTest(
      Buffer.from(
        [
          "#GEFID= 1,1,0",
          ...columns,
          `#ZID= ${level}`,
          "#EOH=",
          ...at.map((length) => [length, ...rowAt(length)].join(" ")),
        ].join("\n"),
      ),
    );
  const plain = (length) => [1, 2, length];

  test.each([
    ["levels in NAP", (length) => 4 - length],
    ["zeros from 5 m on", (length) => (length < 5 ? length : 0)],
  ])("whose depths are %s goes by its lengths, and says so", (_, depthAt) => {
    const read = testOf((length) => [1, 2, depthAt(length)]);
    expect([read.readings.map(({ depth }) => depth), notesOn(read)[0][1]]).toEqual([
      lengths,
      expect.stringContaining("does not fit"),
    ]);
  });

  test("that reads 0 in soft soil has soft soil there", () => {
    const { readings } = testOf((length) => [length > 4 && length < 5 ? -0.02 : 15, 0.7, length]);
    expect(proposeLayers(readings, 0).find(({ top, bottom }) => top < 4.5 && bottom > 4.5).type.name).toBe(
      "klei organisch slap",
    );
  });

  test("that holds two runs is refused", () =>
    expect(refusalOf(() => testOf(plain, { at: [...lengths, ...lengths.slice(30)] }))).toContain(
      "from data row 101 on",
    ));

  test("with its friction ratio as a fraction is refused", () =>
    expect(refusalOf(() => testOf((length) => [0.3, 0.08, length]))).toContain("like a fraction"));

  test("does not take a void that it does not declare for sand", () =>
    expect(testOf((length) => [length === 5 ? 99.999 : 1, 2, length]).maxQc).toBe(1));

  test("keeps a whole level apart from its accuracy, and names a level that is not in NAP", () => {
    expect(["31000,2,1", "31000,2,15"].map((level) => testOf(plain, { level }).groundLevel)).toEqual([2, 2.15]);
    expect(notesOn(testOf(plain, { level: "32001, 3" }))[0][1]).toContain("not in NAP");
  });

  test("stays at its spot on the map when the profile takes another line", () => {
    const lineFrom = (x, y) => ({
      profile: [{ chainage: 0 }, { chainage: 100 }],
      line: [0, 100].map((chainage) => ({ chainage, x: x + chainage, y })),
    });
    const moved = (x, y) =>
      onNewLine([{ name: "S", chainage: 60, offset: 3 }], lineFrom(1000, 450_000), lineFrom(x, y), () => {});
    expect(moved(1020, 450_010)).toEqual([{ name: "S", chainage: 40, offset: 13 }]);
    expect(refusalOf(() => moved(1000, 452_000))).toContain("lies 2003 m from this profile");
    expect(refusalOf(() => moved(3000, 450_000))).toContain("lies 1943 m from this profile");

    const notesAfter = (x) => {
      const notes = [];
      onNewLine([], lineFrom(1000, 450_000), lineFrom(x, 450_000), ([, english]) => notes.push(english));
      return notes;
    };
    expect([1000, 1020].map(notesAfter)).toEqual([[], [expect.stringMatching(/20 m .* keep their chainages/)]]);
  });
});

test("layers that are deeper than 100 need their unit", () => {
  const layersIn = (header) =>
    readLayers(gridOf(header, "40;Zand, schoon, matig", "200;veen niet voorbelast slap"), () => {});
  expect(refusalOf(() => layersIn("tot;grondsoort"))).toContain("200 has no unit");
  expect(layersIn("tot [cm];grondsoort").map(({ bottom }) => bottom)).toEqual([0.4, 2]);
});

test("what is struck through in a cell is not joined to its correction", async () => {
  const book = new Workbook();
  const cover = { richText: [{ text: "1", font: { strike: true } }, { text: "0,8" }] };
  book.addWorksheet("lijst").addRows([
    ["naam", "dekking"],
    ["A", cover],
    ["B", { richText: [{ text: "1" }, { text: "0,8", font: { bold: true } }] }],
  ]);
  expect(
    (await gridIn(new Uint8Array(await book.xlsx.writeBuffer()), listNames(trench), () => {})).slice(1).flat(),
  ).toEqual(["A", "0,8", "B", "1 | 0,8"]);
});

test("a number that its format shows with a minus sign is not read without it", () => {
  for (const code of ["\\-0.00", '"NAP -"0.00', "-0.00"]) expect(showingOf(code)(3.6)).toBeInstanceOf(Unreadable);
  for (const code of ["0.00;-0.00", "0.00E-00", "[$-413]0.00", "_-* #,##0.00_-;\\-* #,##0.00_-"])
    expect(showingOf(code)).toBeUndefined();
});

test.each([
  ["31000, -0,95", -0.95],
  ["31000, -1,35, 0,01", -1.35],
  ["31000, 2, 1", 2],
  ["31000,-1.35,0.01", -1.35],
])("a GEF file's level %s is %d", (fields, level) => {
  const text = readFileSync("test/fixtures/cpt/plain.gef", "utf8").replace(/#ZID.*/, `#ZID= ${fields}`);
  expect(readConeTest(new TextEncoder().encode(text)).groundLevel).toBe(level);
});

describe("a case file", () => {
  test("with one key twice is refused", () =>
    expect(refusalOf(() => parseCase('{"input":{"pd":1.6,"project":"\\"pd\\":","pd":0.3}}'))).toContain(
      '"pd" is there twice',
    ));

  test("is otherwise read as JSON is", () =>
    fc.assert(fc.property(fc.json(), (text) => void expect(parseJson(text)).toEqual(JSON.parse(text)))));

  const layers = [{ bottom: 20, soil_type: "zand schoon matig" }];

  test("has no unknown key in a cone test", () =>
    expect(refusalOf(() => readSite({ cone_tests: [{ chainage: 5, ground_level: 2, layers }] }))).toContain(
      "ground_level",
    ));

  test("gives each cone test a name of its own", () => {
    const cone_tests = ["a", "a", "", ""].map((name, chainage) => ({ name, chainage, layers }));
    expect(readSite({ cone_tests }).soundings.map(({ name }) => name)).toEqual(["a", "a (2)", "(1)", "(2)"]);
  });
});

async function tableIn(fill) {
  const book = new Workbook();
  fill(book.addWorksheet("lijst"));
  const grid = await gridIn(new Uint8Array(await book.xlsx.writeBuffer()), listNames(trench), () => {});
  return readTable(grid, readHeader(grid, listNames(trench)));
}

async function pipesIn(fill) {
  const table = await tableIn(fill);
  return table.filled.map((row) => table.rowAt(row).entries);
}

test("a value that is struck through as a whole is not read", async () => {
  const [pipe] = await pipesIn((sheet) => {
    sheet.addRows([
      ["naam", "dekking", "verkeer", "fv"],
      ["A", 1.2, "geen", 20],
    ]);
    for (const address of ["B2", "C2"]) sheet.getCell(address).font = { strike: true };
    sheet.getCell("D2").font = { bold: true };
  });
  expect([pipe.H, pipe.traffic].map(({ problem }) => problem[1])).toEqual(
    Array(2).fill(expect.stringContaining("struck through")),
  );
  expect(pipe.fv).toBe(20);
  // The pane puts such a cell in a sheet as its text.
  expect([readValue(H, pipe.H.raw), readValue(H, showingOf("-0.00")(1.2).raw)]).toEqual(
    Array(2).fill(expect.any(Unreadable)),
  );
});

const reason = "De leiding staat nooit leeg";

test.each([
  { value: reason, font: { strike: true } },
  { value: { richText: [{ text: reason, font: { strike: true } }, { text: " " }] } },
])("a reason that is struck through accepts no risk, %#", async (cell) => {
  const table = await tableIn((sheet) => {
    sheet.addRows([
      ["naam", "dekking", "accept_empty"],
      ["A", 1.2],
    ]);
    Object.assign(sheet.getCell("C2"), cell);
  });
  expect(table.rowAt(1).entries.accept_empty).toBeInstanceOf(Unreadable);
  expect(refusalOf(() => entriesForSheet(table))).toMatch(/^C2: .* is struck through/);
});

test.each([
  [";cm;cm", "", "naam;fv;fz"],
  [";cm;cm", ";Zakking;Zetting", "naam;fv;fz"],
  [";Zetting (cm);", ";;m", "naam;fz;dekking"],
  ["Zetting (cm);", "fz;naam"],
])("a unit that would be skipped with %s is refused", (...lines) =>
  expect(refusalOf(() => readHeader(gridOf(...lines, "1;2;3"), listNames(trench)))).toContain(
    "put the unit in the column's own header",
  ),
);

describe("a unit over two columns", () => {
  const [names, units, values] = [
    ["naam", "fv", "fz"],
    ["", "cm"],
    ["A", 2, 40],
  ];

  test.each([
    ["under", [names, units, values], "B2:C2"],
    ["above", [units, names, values], "B1:C1"],
  ])("holds for both where it is merged %s the header", async (_, rows, merged) => {
    const pipes = await pipesIn((sheet) => [sheet.addRows(rows), sheet.mergeCells(merged)]);
    expect(pipes).toEqual([{ name: "A", fv: 20, fz: 400 }]);
  });

  test("is named where a paste has lost the merging", () => {
    const notesWith = (row) => readHeader([names, row, values], listNames(trench)).notes.map(([, en]) => en);
    expect(notesWith(units)).toEqual(["C2 has no unit: fz is read in mm, not in the cm beside it."]);
    expect([notesWith(["", "mm"]), notesWith(["", "cm", "mm"])]).toEqual([[], []]);
  });
});

test("a dike's height under an everyday header is suggested, with what it counts from", () =>
  expect(refusalOf(() => readHeader(gridOf("naam;dekking;hoogte waterkering"), listNames(trench)))).toContain(
    "(H_work)? That counts from the ground, not from NAP.",
  ));

test.each(["#Maaiveld [m NAP]", "#maaiveld", "# b.o.b. in NAP"])(
  "a grondwaterstand beside the skipped column %s must say whether it is a depth",
  (skipped) => {
    const headerWith = (name) => readHeader(gridOf(`naam;dekking;${skipped};${name}`), listNames(trench));
    expect(refusalOf(() => headerWith("Grondwaterstand"))).toContain("put [m-mv] or [m NAP] in the header");
    expect(headerWith("Grondwaterstand [m-mv]").columns[3].quantity.key).toBe("gws");
  },
);

describe("a survey along 160 m", () => {
  const withPoint = (along, beside) => {
    const points = [
      [0, 0],
      [along - 3, 0],
      [along, beside],
      [along + 3, 0],
      [160, 0],
    ];
    return gridOf("X;Y;Z", ...points.map(([x, y]) => `${155_000 + x};${463_000 + y};1`));
  };

  test("is refused for a point beside its line, but not for its scatter", () => {
    // Two legs of √(3² + 12²) m in place of 6 m.
    expect(refusalOf(() => readProfile(withPoint(11, 12), () => {}))).toContain(
      "A4: this point lies beside the line, and makes it 18.7 m longer",
    );
    expect(readProfile(withPoint(11, 0.5), () => {}).profile).toHaveLength(5);
  });

  test("that winds gently says how much longer it is", () => {
    const notes = [];
    readProfile(gridOf("X;Y;Z", "155000;463000;1", "155080;463018;1", "155160;463000;1"), ([, en]) => notes.push(en));
    // Two legs of 82 m.
    expect(notes.join()).toContain("the line is 4 m longer than straight");
  });
});

test.each([
  ["PE100 SDR17;160;", true],
  ["Streng 3 160x9,5;160;", true],
  ["PE80;160;", true],
  ["PE100 Ø630;;11", true],
  ["PE100 630;;11", true],
  ["riool 630 mm;;11", true],
  ["DN600;;11", true],
  ["PVC160;160;", true],
  ["PE100-630;;11", true],
  ["DN630mm;;11", true],
  ["PE40 Ø160;;11", true],
  ["SDR 27,6;160;", true],
  ["AC-12;160;", false],
  ["PE-101;;11", false],
  ["HDPE-630;;11", true],
  ["160x14,6;160;", false],
  ["PE 100 Ø160 x 14,6 mm;;11", false],
  ["Dorpsweg 630;;11", false],
  ["PE100 SDR11;160;", false],
  ["160x14,6 SDR11;160;", false],
  ["was SDR17;160;11", false],
  ["17;160;", false],
  ["bundel 2x110;160;", false],
])("the row %s under a shared PE100 160 SDR 11 is refused for its name: %s", (row, isRefused) => {
  const list = new PipeList(gridOf("leiding;diameter;SDR", row), trench, { material: "PE100", De: 160, SDR: 11 });
  expect(errorOf(list.trialAt(1), "en").includes("text does not count")).toBe(isRefused);
});

test("an operating pressure is said to be read as the design pressure", () =>
  expect(readHeader(gridOf("naam;Werkdruk [bar]"), listNames(trench)).notes.map(([, en]) => en)).toEqual([
    '"Werkdruk [bar]" is read as the design pressure (pd).',
  ]));

test("a caption that gives the pipes under it an input is not skipped", () => {
  const listUnder = (caption) =>
    new PipeList(
      [
        ["naam", "dekking", "fv"],
        [caption, new Spanned(caption), new Spanned(caption)],
        ["A", 1, 20],
      ],
      trench,
    );
  expect(refusalOf(() => listUnder("Ontwerpdruk 16 bar, SDR 17"))).toContain("row 2 gives the design pressure");
  expect(listUnder("Deel 2: Dorpsweg").table.filled).toEqual([2]);
});

test.each([
  ["metrering;maaiveld;hoogte (waterbodem)", "looks like the bed of a water"],
  ["metrering;maaiveld;niveau (waterpeil)", "looks like a water level"],
  ["afstand;hoogte;AHN4", "also stands in column B"],
  ["afstand;hoogte;AHN4 [m] NAP", "also stands in column B"],
  ["afstand;hoogte;AHN4 [m] t.o.v. NAP", "also stands in column B"],
  ["afstand;hoogte;z1", "also stands in column B"],
  ["x;y [m-mv]", "is a depth below the ground"],
])("the profile %s is refused", (header, words) =>
  expect(refusalOf(() => profileIn(header, "0;1", "120;1"))).toContain(words),
);

test.each([
  ["naam;diameter;SDR;dekking;pd", "B;400;26;1;0,4", ";;;;0,8", "seems to continue the row above"],
  ["naam;dekking", "A;1", "Streng 1 Ø630;1", "text does not count"],
  ["naam;dekking", "A;1", "zie tekening 12;", "the row has only text"],
  ["naam;dekking", "A;1", "voor alle rijen;1", "put it right above the header"],
])("rows that a list sheet could not tell from a pipe are marked in one: %s", (...lines) => {
  const words = lines.pop();
  for (const shared of [{}, { De: 160 }]) {
    const told = [];
    const rows = new PipeList(gridOf(...lines), trench, shared).pasted(([, en]) => told.push(en));
    expect(rows.map(({ De }) => De instanceof Unreadable)).toEqual([false, true]);
    expect(told).toEqual([expect.stringContaining(words)]);
  }
});

test("the row for all rows is not taken for an upper header", () =>
  expect(new PipeList(gridOf("voor alle rijen;PE100;1", "naam;materiaal;dekking", "A;;2"), trench).notes).toEqual([]));

test.each([
  [1, "PE100 SDR17", "naam;dekking", "A;1"],
  [1, "naam;dekking;omschrijving", "A;1;PE100 Ø315"],
  [0, "Persleiding PE100 Ø160 SDR11", "naam;dekking;omschrijving", "A;1;langs de sloot"],
])("a title or a remark that gives another pipe gets %d note: %s", (count, ...lines) => {
  const list = new PipeList(gridOf(...lines), trench, { material: "PE100", De: 160, SDR: 11 });
  const { notes } = list.trialAt(lines.length - 1);
  expect(notes.filter(([, en]) => en.includes("text does not count"))).toHaveLength(count);
});

test.each([
  ["PE80", 10, true],
  ["PVC", 10, true],
  ["PE100", 10, false],
  ["PVC", 25, false],
  ["PE40", 25, true],
  ["PE40", 4, false],
  ["beton", 25, true],
])("a pipe named %s under a shared MRS of %d is refused: %s", (name, MRS, isRefused) => {
  const list = new PipeList(gridOf("naam;dekking", `${name};1`), trench, { MRS });
  expect(errorOf(list.trialAt(1), "en").includes("text does not count")).toBe(isRefused);
});

test("a row that continues a pipe is refused at the start of a block that has its names", () => {
  const head = ["naam", "diameter", "SDR", "dekking", "pd"];
  const block = [["", "", "", "", 0.8], ["B", 160, 11, 1, 0.4], Array(5).fill("")];
  const rows = checkList([block, undefined, "trench", [["", 110, 11, 1, 0.4]], [head]], "en");
  expect(rows.map((cells) => String(cells).includes("seems to continue the row above"))).toEqual([true, false]);
});
