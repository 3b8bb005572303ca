import { type Case, type Entries, isBlankRow } from "../../src/engine/case";
import { InputError, refusal, valueFault } from "../../src/method/fault";
import { measureOf } from "../../src/method/ground/measure";
import type { Site } from "../../src/method/ground/site";
import { soil_type } from "../../src/method/ground/soil-table";
import { ground_level } from "../../src/method/hdd/bore-inputs";
import { span } from "../../src/method/hdd/route";
import { firstDesign } from "../../src/site/first-design";
import { routeTablesOf } from "../../src/site/route-tables";
import type { PaneContext } from "../context";
import { buttonRow, heading, hint, link } from "../controls";
import { type Child, element } from "../dom";
import { type Field, fieldFor } from "../fields";
import { longWork } from "../long-work";
import { crossingFields, type CrossingFields, withName } from "../route/crossing-fields";
import { soilNamed } from "../route/layer-editor";
import { siteForm } from "../route/site-form";

export interface BoreQuestions {
  readonly span: Field;
  readonly content: Child;
  readonly progress: HTMLElement;
  /** The case with its crossings, its ground, its path and its locations. Throws an InputError for what is missing. */
  designed(base: Case): Promise<Case>;
}

const levelGround = { ...ground_level, label: ["of vlak maaiveld op", "or level ground at"] } as const;
const oneSoil = {
  ...soil_type,
  label: ["of één grondsoort, tot onder de boring", "or one soil, down to below the bore"],
} as const;
/** In m: level ground reaches this far beyond both ends, and one soil this deep. */
const [beyond, depth] = [50, 60];

const givenTwice = (nl: string, en: string): InputError =>
  refusal([`Geef ${nl}, maar niet beide.`, `Give ${en}, but not both.`]);

/** What a drilling adds to a guide's questions: its span, what it crosses, and the ground. */
export function boreQuestions(pane: PaneContext): BoreQuestions {
  const { say, language } = pane;
  const [length, level, soil] = [span, levelGround, oneSoil].map((quantity) => fieldFor(pane, quantity)) as [
    Field,
    Field,
    Field,
  ];
  const ground = siteForm(pane, () => undefined, { id: "guide", besideProfile: level.node, besideTests: soil.node });
  const [crossings, list] = [[] as CrossingFields[], element("div")];
  const working = longWork(pane);

  function addCrossing(): void {
    const fields = crossingFields(pane);
    crossings.push(fields);
    list.append(element("div", { class: "crossing" }, fields.content));
  }

  function siteFor(horizontal: number): Site {
    const site = ground.read();
    const [ground_level, name] = [level.read() as number | undefined, soil.read()];
    if (ground_level !== undefined && site.profile.length)
      throw givenTwice("een profiel of een vlak maaiveld", "a profile or level ground");
    if (ground_level === undefined && site.profile.length === 0)
      throw refusal([
        "Geef een profiel, of de hoogte van een vlak maaiveld.",
        "Give a profile, or the level of level ground.",
      ]);
    if (name !== undefined && site.layers.length)
      throw givenTwice("eigen lagen of één grondsoort", "typed layers or one soil");
    return {
      ...site,
      ...(ground_level !== undefined && {
        profile: [-beyond, horizontal + beyond].map((chainage) => ({ chainage, ground_level })),
      }),
      ...(name !== undefined && { layers: [{ top: 0, bottom: depth, type: soilNamed(name as string) }] }),
    };
  }

  async function designed(base: Case): Promise<Case> {
    const horizontal = length.read() as number | undefined;
    if (horizontal === undefined) throw new InputError([valueFault(span, undefined)]);
    const site = siteFor(horizontal);
    const rows = crossings.map((fields) => fields.read(measureOf(site))).filter((row) => !isBlankRow(row));
    const tables = {
      [routeTablesOf(base.report).crossings]: rows.reduce<Entries[]>(
        (named, row) => [...named, withName(row, named, language)],
        [],
      ),
    };
    return working.run(firstDesign({ ...base, tables }, horizontal, site, language));
  }

  for (let count = pane.carriedOver("crossings asked", () => crossings.length) ?? 1; count > 0; count--) addCrossing();
  ground.start();
  const content = [
    heading(say(["De boring, en wat zij kruist", "The bore, and what it crosses"])),
    length.node,
    hint(
      say([
        "Begin en einde zijn metreringen; van een dijk de tenen.",
        "Start and end are chainages; of a dike, its toes.",
      ]),
    ),
    list,
    buttonRow(link(say(["Nog een kruising", "Another crossing"]), addCrossing)),
    ground.content,
  ];
  return { span: length, content, progress: working.node, designed };
}
