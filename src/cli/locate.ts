import { basename } from "node:path";
import { calculate } from "../engine/calculate";
import { reasonOf } from "../engine/result";
import { outcomeLabels } from "../engine/verdict";
import { say, type Text } from "../formula/language";
import { writeCase } from "../input/case-file";
import { readConeTest } from "../input/cpt/read";
import { layerNames, profileNames, readLayers, readProfile } from "../input/profile";
import { readChainage, refuseTooManySoundings, soundingOf } from "../input/site";
import { quoted, refusal } from "../method/fault";
import { emptySite, type Site } from "../method/ground/site";
import { gridIn } from "../sheet/files";
import { locate as locating } from "../site/locate";
import { routeTablesOf } from "../site/route-tables";
import { finish } from "../site/work";
import { shortestZonesLine } from "../site/zones";
import type { Command, Invocation } from "./command";
import { caseOptions, fromFile, loadCase, writeNew } from "./files";
import { exitCodes, json } from "./terminal";

/** The site that the case keeps, with what the options give in its place. */
async function siteOf({ options }: Invocation, kept: Site): Promise<Site> {
  const { profile: profilePath, layers: layersPath } = options as Record<string, string | undefined>;
  const profile = profilePath
    ? await fromFile(profilePath, async (bytes) => readProfile(await gridIn(bytes, profileNames)))
    : kept.profile;
  const layers = layersPath
    ? await fromFile(layersPath, async (bytes) => readLayers(await gridIn(bytes, layerNames)))
    : kept.layers;
  const tests = (options.cpt ?? []) as string[];
  refuseTooManySoundings(tests.length);
  const soundings = tests.map((test) => {
    const [, path, at] = /^(.+)@([^@]+)$/.exec(test) ?? [];
    if (!path)
      throw refusal([
        `--cpt: ${quoted(test)} mist de metrering; schrijf BESTAND@METRERING, zoals S1.gef@35`,
        `--cpt: ${quoted(test)} lacks its chainage; write FILE@CHAINAGE, such as S1.gef@35`,
      ]);
    return fromFile(path, (bytes) => soundingOf(basename(path), readConeTest(bytes), readChainage(at), profile));
  });
  return { ...kept, profile, layers, soundings: tests.length ? await Promise.all(soundings) : kept.soundings };
}

export const locate: Command = {
  name: "locate",
  usage: "CASE.json --profile TABLE --cpt FILE@CHAINAGE… [--layers TABLE] -o OUT.json [--force]",
  purpose: [
    "kiest de locaties van een boring uit een maaiveldprofiel en sonderingen",
    "chooses a bore's locations from a ground profile and cone tests",
  ],
  options: {
    ...caseOptions,
    profile: { type: "string" },
    cpt: { type: "string", multiple: true },
    layers: { type: "string" },
    output: { type: "string", short: "o" },
    force: { type: "boolean" },
  },
  async run(invocation) {
    const { options, language, terminal } = invocation;
    const { output } = options;
    if (typeof output !== "string")
      throw refusal(["geef het doelbestand met -o NAAM.json", "give the file to write with -o NAME.json"]);
    const base = await loadCase(invocation);
    const { input, shortest, notes } = finish(
      locating(base, await siteOf(invocation, base.site ?? emptySite), language),
    );
    const calculation = calculate(input);
    await writeNew(output, json(writeCase(input)), options.force === true);

    const count = input.tables[routeTablesOf(input.report).locations]?.length;

    const lines: Text[] = [
      [`${output} is geschreven, met ${count} locaties.`, `${output} is written, with ${count} locations.`],
      shortestZonesLine(shortest),
    ];
    const verdict = `${say(["Oordeel", "Verdict"], language)}: ${say(outcomeLabels[calculation.verdict], language)}. ${reasonOf(calculation, language)}`;
    terminal.out(
      `${[...lines.map((line) => say(line, language)), ...notes.map((note) => `! ${note}`), verdict].join("\n")}\n`,
    );
    return exitCodes.passes;
  },
};
