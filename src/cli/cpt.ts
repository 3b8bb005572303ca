import { formatNumber, say } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import { readConeTest } from "../input/cpt/read";
import { coneTestResult, describeConeTest, notesOn } from "../input/cpt/summary";
import { readOptionalNumber } from "../input/value";
import { flagOf, proposeLayers } from "../method/ground/layers";
import { soil_type } from "../method/ground/soil-table";
import { gws } from "../method/pipe/inputs";
import type { Command } from "./command";
import { readBytes } from "./files";
import { columns, exitCodes, json } from "./terminal";

export const cpt: Command = {
  name: "cpt",
  usage: "FILE [--gws DEPTH] [--json]",
  purpose: [
    "de voorgestelde grondlagen uit een sondering (GEF of BRO-XML)",
    "the soil layers proposed from a cone penetration test (GEF or BRO XML)",
  ],
  options: { gws: { type: "string" }, json: { type: "boolean" } },
  async run({ file, options, language, terminal }) {
    const groundwater = readOptionalNumber(gws, options.gws);
    const test = readConeTest(await readBytes(file));
    const layers = proposeLayers(test.readings, test.predrilled, groundwater);
    const rows = layers.map(({ top, bottom, type, ...soil }) => [
      ...[top, bottom].map((depth) => formatNumber(depth, language, 2)),
      type ? optionLabel(soil_type, type.name, language) : say(["niet gemeten", "not measured"], language),
      say(flagOf(soil) ?? ["", ""], language),
    ]);
    const head = say(["van [m]|tot [m]|voorstel|", "from [m]|to [m]|proposal|"], language).split("|");
    const dry =
      groundwater === undefined
        ? say([" Zonder --gws is de grond droog aangenomen.", " Without --gws the soil is taken to be dry."], language)
        : "";
    terminal.out(
      options.json
        ? json(coneTestResult(test, layers, language))
        : `${describeConeTest(test, language)}${dry}${notesOn(test)
            .map((note) => `\n${say(note, language)}`)
            .join("")}\n\n${columns([head, ...rows], [0, 1])}`,
    );
    return exitCodes.passes;
  },
};
