import { calculate } from "../engine/calculate";
import type { Case } from "../engine/case";
import { reasonOf, secondVerdict, verdictLine, warningsOf, wayToAccept } from "../engine/result";
import { say, type Text } from "../formula/language";
import { writeCase } from "../input/case-file";
import { parseRoute } from "../input/route";
import { refusal } from "../method/fault";
import { measureOf } from "../method/ground/measure";
import { emptySite } from "../method/ground/site";
import { locate as locating, type Located } from "../site/locate";
import { measureNotes } from "../site/measure";
import { released } from "../site/release";
import { alongRoute, lostBends, routeWith } from "../site/route";
import { routeTablesOf } from "../site/route-tables";
import { floorLine, remedyLine, searchFloor } from "../site/search";
import { finish, type Work } from "../site/work";
import { shortestZonesLine } from "../site/zones";
import type { Command, Invocation } from "./command";
import { caseOptions, loadCase, teller, writeNew } from "./files";
import { measureFor, siteOptions, siteWith } from "./site-options";
import { exitCodes, json } from "./terminal";

/** Shows the share done on a terminal. */
function watched<T>({ terminal }: Invocation, work: Work<T>): T {
  let shown = "";
  const result = finish(work, (share) => {
    const percent = `${Math.floor(100 * share)}%`;
    if (percent !== shown) terminal.progress((shown = percent));
  });
  terminal.progress("");
  return result;
}

interface Outcome {
  /** Nothing where no floor passes. */
  readonly input?: Case;
  readonly lines: readonly string[];
}

async function outcomeOf(invocation: Invocation): Promise<Outcome> {
  const { options, language } = invocation;
  if (options.release) return { input: released(await loadCase(invocation)), lines: [] };
  const base = await loadCase(invocation, { measureFor: (own) => measureFor(invocation, own) });
  const tell = teller(invocation);
  const site = await siteWith(invocation, base.site ?? emptySite, tell);
  measureNotes(measureOf(site)).forEach(tell);
  const changes = typeof options.route === "string" ? parseRoute(options.route) : undefined;
  const outcome = ({ input, shortest }: Located, ...lines: string[]): Outcome => ({
    input,
    lines: [...lines, ...[...lostBends(base, input), shortestZonesLine(shortest)].map((line) => say(line, language))],
  });
  if (!options.shallowest) {
    const along = changes ? alongRoute(base, routeWith(base, site, changes, true), language) : base;
    return outcome(watched(invocation, locating(along, site, language)));
  }
  const search = watched(invocation, searchFloor(base, routeWith(base, site, changes ?? {}, false), site, language));
  const [headline, located] = [say(floorLine(search), language), search.shallowest?.located];
  if (located) return outcome(located, headline);
  const remedies = search.remedies.map((remedy) => `- ${say(remedyLine(remedy), language)}`);
  const lead = remedies.length ? [say(["Wat helpt:", "What helps:"], language)] : [];
  return { lines: [headline, ...lead, ...remedies, ...search.advice] };
}

function refuseMixedOptions({ options }: Invocation): void {
  const other = ["shallowest", "route", ...Object.keys(siteOptions)].find((name) => options[name]);
  if (options.release && other)
    throw refusal([`--release kan niet samen met --${other}`, `--release is not possible together with --${other}`]);
  if (typeof options.output !== "string" && !options.shallowest)
    throw refusal(["geef het doelbestand met -o NAAM.json", "give the file to write with -o NAME.json"]);
}

export const locate: Command = {
  name: "locate",
  usage:
    "CASE.json [--profile TABLE] [--entry CHAINAGE [--reverse]] [--cpt FILE[@CHAINAGE]…] [--layers TABLE] [--route KEY=VALUE,…] [--shallowest | --release] -o OUT.json [--force]",
  purpose: [
    "kiest de locaties van een boring uit een maaiveldprofiel en sonderingen, of zoekt de ondiepste vloer die voldoet",
    "chooses a bore's locations from a ground profile and cone tests, or finds the shallowest floor that passes",
  ],
  options: {
    ...caseOptions,
    ...siteOptions,
    route: { type: "string" },
    shallowest: { type: "boolean" },
    release: { type: "boolean" },
    output: { type: "string", short: "o" },
    force: { type: "boolean" },
  },
  async run(invocation) {
    const { options, language, terminal } = invocation;
    refuseMixedOptions(invocation);
    const { input, lines } = await outcomeOf(invocation);
    const print = (all: readonly string[]): void => terminal.out(`${all.join("\n")}\n`);
    if (!input) {
      print(lines);
      return exitCodes.doesNotPass;
    }
    const calculation = calculate(input);
    const { output } = options;
    const count = input.tables[routeTablesOf(input.report).locations]?.length;
    const written: Text = [
      `${output} is geschreven, met ${count} locaties.`,
      `${output} is written, with ${count} locations.`,
    ];
    if (typeof output === "string") await writeNew(output, json(writeCase(input)), options.force === true);

    const reason = reasonOf(calculation, language);
    const warnings = warningsOf(calculation, language, false).filter((warning) => warning !== reason);
    print([
      ...(output ? [say(written, language)] : []),
      ...lines,
      ...warnings.map((warning) => `! ${warning}`),
      `${verdictLine(calculation, language)}. ${reason}`,
      ...secondVerdict(calculation, language),
      ...wayToAccept(calculation, language),
    ]);
    return exitCodes.passes;
  },
};
