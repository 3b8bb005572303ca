import { describe, expect, test } from "@jest/globals";
import { wordReportOf } from "../../src/document/file";
import { calculate } from "../../src/engine/calculate";
import { withInputs } from "../../src/engine/case";
import { parseMessage } from "../../src/formula/message";
import { readCase } from "../../src/input/case-file";
import { reports } from "../../src/reports/reports";
import { released } from "../../src/site/release";
import { once } from "../support/once";
import { changed, references } from "../support/references";
import {
  canalCase,
  canalSite,
  crossingFile,
  flatFile,
  flatSite,
  located,
  locatedCanal,
  longBore,
} from "../support/sites";
import { allIn, equationsIn, partOf, tablesIn, textOf } from "../support/word";

const documentOf = async (input, language = "nl") => partOf(await wordReportOf(input, language));
const summaryOf = (root) => textOf(root).split("Inhoud")[0];
const rowIn = (root, label) =>
  tablesIn(root)
    .flat()
    .find(([name]) => name === label);
const scanned = (file) => located(readCase(file), undefined, "nl");

const kept = (key, make) => () => once("document", key, make);
const canal = kept("canal", locatedCanal);
const canalDocument = kept("canal document", async () => documentOf(await canal()));
const reason = "Een zuigwagen staat paraat.";
const duct = kept("duct", () => documentOf(scanned(crossingFile("duct-in-soft-clay", { accept_breakout: reason }))));

test.each(reports.map((report) => [report.id, report]))(
  "every statement of the %s report can be read",
  (_, { statements, variables }) => {
    for (const { when = "1 > 0", message, listing } of statements) {
      expect(variables.read(when)).toBeDefined();
      expect(parseMessage(message, variables.scope()).en.length).toBe(
        parseMessage(message, variables.scope()).nl.length,
      );
      if (listing) expect(parseMessage(listing.item, variables.scope(listing.table))).toBeDefined();
    }
    expect(new Set(statements.map(({ part }) => part))).toContain("source");
  },
);

describe("the summary", () => {
  test("says what is laid where, the verdict, the permit and the pull force", async () => {
    const force = (calculate(await canal()).values.number("Ttot_max") / 1000).toFixed(1).replace(".", ",");
    expect(summaryOf(await canalDocument())).toMatch(
      new RegExp(
        "Ø 160 × 14,6 mm, PE100. Zij is drukloos. De gestuurde boring is 123 m lang.*10,4 m onder de intrede.*" +
          "kruist westkade \\(waterkering\\), Kanaalweg \\(weg\\), kanaal \\(water\\) en oostkade.*Oordeel: voldoet.*" +
          `vergunning nodig.*trekkracht is ${force} kN.*boormachine van ten minste.*` +
          "opvangzone.*veiligheidszone.*Lengteprofiel.*Waarschuwingen.*Niet getoetst",
      ),
    );
  });

  test("gives an accepted risk once, with its reason, and the checks show what exceeds", async () => {
    expect(summaryOf(await duct()).split(reason)).toHaveLength(2);
    expect(
      rowIn(await duct(), "boorspoeldruk, pilotboring")
        .slice(1)
        .join("|"),
    ).toMatch(/≤.*\|0,\d\d\|.* > .*\|1,\d\d\|strikt: aanvaard$/);
  });

  test("of a bore that fails says where, and under which crossing", async () =>
    expect(summaryOf(await documentOf(scanned(crossingFile("duct-in-soft-clay"))))).toMatch(
      /Boorspoeldruk, pilotboring, strikt \(L\d+\): unity check \d,\d\d, op metrering [\d,]+ m\. Voldoet niet bij Dorpsweg \(1,3\d\)/,
    ));

  test.each(references)("of $name names the pipe, and says whether it tells of a permit", async ({ case: file }) =>
    expect(summaryOf(await documentOf(readCase(file)))).toMatch(/\d mm.*Oordeel.*(vergunning|veiligheidszone)/),
  );
});

test("the contents point at each later heading", async () => {
  const root = await canalDocument();
  const named = (name, attribute) => allIn(root, name).map(({ attributes }) => attributes[attribute].value);
  const links = named("w:hyperlink", "w:anchor");
  expect(links).toEqual(named("w:bookmarkStart", "w:name").slice(-links.length));
  expect(allIn(root, "w:hyperlink").map(textOf).join()).toMatch(
    /^Kruisingen.*Toetsen.*Boorspoeldruk.*Uitgangspunten.*Ondertekening.*Bronnen.*Bijlage.*11 {2}Boorspoeldrukken.*13 {2}Veiligheidszone/,
  );
});

test("each crossing has a table with its own cover and mud pressures", async () => {
  const tables = tablesIn(await canalDocument()).filter(([head]) => head[0] === "toets");
  const covers = calculate(await canal())
    .values.placesIn("crossings")
    .map((row) => row.number("cover_least").toFixed(2));
  expect(tables).toHaveLength(5);
  expect(tables.slice(0, 4).map((rows) => rows.at(-1)[1].split(" ")[0].replace(",", "."))).toEqual(covers);
  for (const rows of tables) expect(rows.filter(([name]) => name.startsWith("boorspoeldruk"))).toHaveLength(3);
});

describe("the annex", () => {
  const all = async () => [
    await canalDocument(),
    await duct(),
    ...(await Promise.all(references.map((each) => documentOf(readCase(each.case))))),
  ];

  test("typesets no bookkeeping, and no rounding noise", async () => {
    for (const root of await all()) {
      const steps = allIn(root, "w:p").filter(
        (each) => allIn(each, "w:pStyle")[0]?.attributes["w:val"].value === "Step",
      );
      const printed = [...equationsIn(root).map((sides) => sides.join("=")), ...steps.map(textOf)];
      expect(printed.length).toBeGreaterThan(20);
      expect(
        printed.filter((text) => /\b(als|zoek|volg|aantal)\(|bekend| waar |Σ_|0,010001|ronde \d|0,000\d*°/.test(text)),
      ).toEqual([]);
    }
  });

  test("writes a formula in the symbols whose values are filled in", async () => {
    const formulas = equationsIn(await canalDocument()).map((sides) => sides.slice(0, 2).join("="));
    expect(formulas).toEqual(
      expect.arrayContaining(["T_tot=T_1+T_2+T_3b,som+T_3c,som", "σ_a,rol,0=σ_t,rol,0+α_σ⋅σ_b,rol", "c_h=0,095"]),
    );
    const wet = await documentOf(readCase(changed("trench-2012", { gws: 0.5, gws_low: 2, gamma_n: 20 })));
    expect(equationsIn(wet).find(([symbol]) => symbol === "q_n,h")[1]).toContain("H_n,h");
  });

  test("prints a formula once, and says how the other results follow from it", async () => {
    const root = await canalDocument();
    expect(equationsIn(root).filter(([, formula]) => formula?.includes("14580"))).toHaveLength(1);
    expect(textOf(root)).toContain(
      "Drukverval, naar de uittrede, ruimen — als iin,pil met Dr voor Dp, Qm,ruim voor Qm,pil",
    );
  });

  test("names the locations of a long scan whose results it leaves out, and keeps those that govern", async () => {
    const { input, site } = longBore(200, 300);
    const crossings = [60, 100, 140, 180, 220].map((from) => ({
      name: `weg ${from}`,
      kind: "weg",
      from,
      to: from + 12,
    }));
    const bore = located({ ...input, tables: { ...input.tables, crossings } }, site, "nl");
    const root = await documentOf(bore);
    const leftOut = /nergens maatgevend: ([^.]*)\./.exec(textOf(root))[1].split(", ");
    const [, ...rows] = tablesIn(root).find(([head]) => head[1]?.startsWith("σy2"));
    const shown = rows.map(([name]) => name.replace(" ◄", ""));
    expect([...shown, ...leftOut].sort()).toEqual(bore.tables.locations.map(({ name }) => name).sort());
    for (const { check, at } of calculate(bore).outcomes)
      if (check.table === "locations") expect(shown).toContain(at[0]);
  });
});

describe("it claims only what is so", () => {
  const originsIn = (root, ...labels) => labels.map((label) => rowIn(root, label)[4]);

  test("an origin tells typed from assumed, confirmed, proposed and taken from a cone test", async () => {
    const input = {
      material: "PE100",
      MRS: undefined,
      dn: 6,
      t_bend: undefined,
      cpt_file: "S1.gef",
      fm: undefined,
      phi: 20,
      cu: 60,
    };
    const marks = { assumed: { fz: 15 }, confirmed: { phi: 20, cu: 50, dn: 6 } };
    const root = await documentOf(readCase({ ...changed("trench-2020", input), ...marks }));
    expect(
      originsIn(
        root,
        "wanddikte",
        "langeduurtreksterkte",
        "inwendige wrijvingshoek",
        "ongedraineerde schuifsterkte",
        "Marstonfactor",
        "zettingsverschil",
      ),
    ).toEqual([
      "overgenomen, en bevestigd",
      "volgt uit het materiaal",
      "bij de sondering",
      "ingevuld",
      "standaardwaarde",
      "aangenomen, niet bevestigd",
    ]);
    expect(textOf(root)).toMatch(/Oordeel: voldoet niet.*voldoet niet aan \d+ van de \d+ toetsen[^]*Sondering: S1.gef/);
    expect(
      originsIn(await canalDocument(), "opvangzone bij de uittrede", "maaiveld bij de intrede", "intredehoek"),
    ).toEqual(["voorgesteld bij het afzoeken", "volgens het profiel", "ingevuld"]);
  });

  test("a cone test that is only named gives no value its origin", async () => {
    const text = textOf(await documentOf(readCase(changed("trench-2020", { cpt_file: "S1.gef" }))));
    expect(text).not.toContain("bij de sondering");
    expect(text).toContain("Als sondering is vermeld: S1.gef.");
  });

  test("a cone test behind a nearer one is not used", async () => {
    const site = await canalSite();
    const far = { ...site.soundings[1], name: "S4.gef", chainage: 160 };
    const soundings = [...site.soundings, { ...far, name: "S3.gef", chainage: 124 }, far];
    expect(textOf(await documentOf(located(canalCase(), { ...site, soundings }, "nl")))).toMatch(
      /Gebruikte sonderingen: S1.gef[^.]*S2.gef[^.]*S3.gef op metrering 124 m\. Wel opgegeven, maar niet gebruikt: S4.gef/,
    );
  });

  test("the load model names a graph that the scan met, though no location has it", async () => {
    const [first, last] = flatSite.profile.map((point) => ({ ...point, traffic: "1/2 II" }));
    const profile = [first, { ...first, chainage: 55, traffic: "geen" }, { ...first, chainage: 55.3 }, last];
    const bore = scanned(flatFile({}, { site: { profile } }));
    expect(bore.tables.locations.map(({ traffic }) => traffic)).not.toContain("geen");
    expect(textOf(await documentOf(bore))).toMatch(/Belastingmodel: de helft van grafiek II [^;]*; geen verkeer/);
  });

  test("the cross-section shows the governing location", async () => {
    const { at } = calculate(await canal()).outcomes.find(({ check }) => check.definition.key === "p_min_pilot_strict");
    expect(textOf(await canalDocument())).toContain(
      `Dwarsdoorsnede bij ${at[0]}, maatgevend voor boorspoeldruk, pilotboring, strikt`,
    );
  });

  test("a stale or released scan is not drawn or described as a scan", async () => {
    expect(textOf(await canalDocument())).toContain("De boring is afgezocht");
    for (const input of [withInputs(await canal(), { flow_pilot: 90 }), released(await canal())]) {
      const text = textOf(await documentOf(input));
      expect(text).toContain("De lijnen ertussen zijn niet berekend");
      expect(text).not.toMatch(/De boring is afgezocht|Gebruikte sonderingen/);
    }
  });
});
