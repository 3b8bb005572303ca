import { basename } from "node:path";
import type { Case } from "../engine/case";
import type { Text } from "../formula/language";
import { chainageOf, type Ground, nearEnough, onNewLine, placeOf, soundingOf } from "../input/cpt/placing";
import { oneOf, readConeTests } from "../input/cpt/read";
import { notesOn } from "../input/cpt/summary";
import { layerNames, readLayers } from "../input/layers";
import { profileNames } from "../input/profile/names";
import { extentOf, readProfile } from "../input/profile/read";
import { readChainage, readMeasure, refuseTooManySoundings, withOwnNames } from "../input/site";
import type { Tell } from "../input/table/skipped";
import { quoted, refusal } from "../method/fault";
import { inMeasure, measureOf } from "../method/ground/measure";
import { emptySite, type Measure, type Site, type Sounding } from "../method/ground/site";
import { gridIn } from "../sheet/files";
import type { Invocation } from "./command";
import { fromFile } from "./files";

// What `locate` is told of the ground. All of it is in the survey's own chainages.

export const siteOptions = {
  profile: { type: "string" },
  entry: { type: "string" },
  reverse: { type: "boolean" },
  cpt: { type: "string", multiple: true },
  layers: { type: "string" },
} as const;

/** As the options give it, or else as the case keeps it. */
export function measureFor({ options }: Invocation, { site = emptySite }: Case): Measure {
  if (options.entry !== undefined) return readMeasure(options);
  if (!options.reverse) return measureOf(site);
  throw refusal([
    "--reverse: geef ook de metrering van de intrede, met --entry",
    "--reverse: give the entry's chainage too, with --entry",
  ]);
}

const chooseOne: Text = ["kies er één, als BESTAND.zip:NAAM@METRERING", "choose one, as FILE.zip:NAME@CHAINAGE"];

/** From `FILE`, `FILE@CHAINAGE` or `FILE.zip:NAME@CHAINAGE`. */
function soundingsIn(option: string, ground: Ground, tell: Tell): Promise<Sounding[]> {
  const [, file = option, at] = /^(.+)@([^@/\\]+)$/.exec(option) ?? [];
  const [, path = file, wanted] = /^(.+\.zip):(.+)$/i.exec(file) ?? [];
  return fromFile(path, tell, (bytes, note) => {
    const all = readConeTests(bytes, basename(path), note);
    const tests = at === undefined && wanted === undefined ? all : [oneOf(all, chooseOne, wanted)];
    return (at === undefined ? nearEnough(tests, ground, note) : tests).map(({ name, test }) => {
      const chainage = at === undefined ? chainageOf(test, ground) : readChainage(at);
      if (chainage === undefined) {
        const form = tests.length > 1 ? `${basename(path)}:${name}@35` : `${basename(file)}@35`;
        throw refusal([
          `${quoted(name)} mist de metrering, en ${ground.line ? "zij" : "het profiel"} heeft geen RD-coördinaten; schrijf BESTAND@METRERING, zoals ${form}`,
          `${quoted(name)} lacks its chainage, and ${ground.line ? "it" : "the profile"} has no RD coordinates; write FILE@CHAINAGE, such as ${form}`,
        ]);
      }
      const sounding = soundingOf(name, test, chainage, ground);
      if (sounding.offset !== undefined) note(placeOf(sounding));
      notesOn(test).forEach(note);
      return sounding;
    });
  });
}

/** The site that a case keeps, with what the options give in its place. */
export async function siteWith({ options }: Invocation, kept: Site, tell: Tell): Promise<Site> {
  const { profile: profilePath, layers: layersPath } = options as Record<string, string | undefined>;
  const tests = (options.cpt ?? []) as string[];
  let given: Site = inMeasure(kept, { entry: 0 });
  if (profilePath)
    await fromFile(profilePath, tell, async (bytes, note) => {
      const { profile, line } = readProfile(await gridIn(bytes, profileNames, note), note);
      note(extentOf(profile));
      // What was confirmed was another profile.
      const isSame = JSON.stringify(profile) === JSON.stringify(given.profile);
      const soundings = tests.length ? [] : onNewLine(given.soundings, given, { profile, line }, note);
      given = {
        ...given,
        profile,
        line,
        soundings,
        ...(given.profile.length > 0 && !isSame && { profile_confirmed: undefined }),
      };
    });
  const soundings = tests.length ? [] : [...given.soundings];
  for (const option of tests) soundings.push(...(await soundingsIn(option, given, tell)));
  refuseTooManySoundings(soundings.length);
  const { profile, line, profile_confirmed, ...moved } = inMeasure({ ...given, soundings }, measureOf(kept));
  return {
    ...kept,
    ...(profilePath && { profile, line, profile_confirmed }),
    ...((tests.length > 0 || profilePath) && { soundings: withOwnNames(moved.soundings) }),
    ...(layersPath && {
      layers: await fromFile(layersPath, tell, async (bytes, note) =>
        readLayers(await gridIn(bytes, layerNames, note), note),
      ),
    }),
  };
}
