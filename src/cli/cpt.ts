import { formatNumber, type Language, say, type Text } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import type { ConeTest } from "../input/cpt/cone-test";
import { readConeTests } from "../input/cpt/read";
import { coneTestResult, describeConeTest, notesOn } from "../input/cpt/summary";
import { readOptionalNumber } from "../input/value";
import { flagOf, proposeLayers } from "../method/ground/layers";
import { soil_type } from "../method/ground/soil-table";
import { gws } from "../method/pipe/inputs";
import type { Command } from "./command";
import { readBytes, teller } from "./files";
import { columns, exitCodes, json } from "./terminal";

function described(test: ConeTest, groundwater: number | undefined, language: Language): string {
  const rows = proposeLayers(test.readings, test.predrilled, groundwater).map(({ top, bottom, type, ...soil }) => [
    ...[top, bottom].map((depth) => formatNumber(depth, language, 2)),
    type ? optionLabel(soil_type, type.name, language) : say(["niet gemeten", "not measured"], language),
    say(flagOf(soil) ?? ["", ""], language),
  ]);
  const head = say(["van [m]|tot [m]|voorstel|", "from [m]|to [m]|proposal|"], language).split("|");
  const dry: Text = [" Zonder --gws is de grond droog aangenomen.", " Without --gws the soil is taken to be dry."];
  const lines = [
    describeConeTest(test, language) + (groundwater === undefined ? say(dry, language) : ""),
    ...notesOn(test).map((note) => say(note, language)),
  ];
  return `${lines.join("\n")}\n\n${columns([head, ...rows], [0, 1])}`;
}

export const cpt: Command = {
  name: "cpt",
  usage: "FILE [--gws DEPTH] [--json]",
  purpose: [
    "de voorgestelde grondlagen uit een sondering (GEF of BRO-XML), of uit elke in een zip",
    "the soil layers proposed from a cone penetration test (GEF or BRO XML), or from each in a zip",
  ],
  options: { gws: { type: "string" }, json: { type: "boolean" } },
  async run(invocation) {
    const { file, options, language, terminal } = invocation;
    const groundwater = readOptionalNumber(gws, options.gws);
    const tests = readConeTests(await readBytes(file), file, teller(invocation));
    const isOne = tests.length === 1;
    if (options.json) {
      const results = tests.map(({ name, test }) => ({
        ...(!isOne && { name }),
        ...coneTestResult(test, groundwater, language),
      }));
      terminal.out(json(isOne ? results[0] : results));
    } else
      terminal.out(
        tests
          .map(({ name, test }) => `${isOne ? "" : `${name}: `}${described(test, groundwater, language)}`)
          .join("\n"),
      );
    return exitCodes.passes;
  },
};
