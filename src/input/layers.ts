import { say } from "../formula/language";
import { worded, type Wording } from "../formula/wording";
import { faultOn, InputError, refusal } from "../method/fault";
import type { Layer } from "../method/ground/layers";
import { toMillimetre } from "../method/ground/site";
import { soil_type, soilTypes } from "../method/ground/soil-table";
import { between, number, type Quantity, yesNo } from "../method/quantity";
import { Names } from "./keys";
import type { Grid } from "./table/grid";
import { readHeader } from "./table/header";
import { type PlacedRow, placedRows, refuseBadRows } from "./table/placed-rows";
import { readTable, type Table } from "./table/rows";
import { skippedNotes, type Tell } from "./table/skipped";

const bottom = number("bottom", "", "m", ["onderkant", "bottom"], between(0.001, 1000));
const top = number("top", "", "m", ["bovenkant", "top"], between(0, 1000));
const scale = number("scale", "", "", ["deel van E100 en cu", "share of E100 and cu"], { min: 0, open: true, max: 1 });

export const layerNames = new Names(
  [bottom, soil_type, top, scale, yesNo("lacks_friction", ["zonder wrijving", "without friction"])],
  {
    usual: [bottom, { ...soil_type, label: ["grondsoort", "soil"] }, top],
    words: {
      bottom: ["tot", "to", "onderkant laag", "onderzijde", "diepte tot", "diepte onderkant"],
      top: ["van", "from", "bovenkant laag", "bovenzijde", "diepte van", "diepte bovenkant"],
    },
  },
);

/** Layers from the top down, each with the depth of its bottom. One without a soil is not measured. */
export function layersOf(rows: readonly PlacedRow[]): Layer[] {
  refuseBadRows(rows, [bottom, soil_type, top, scale], 1);
  return rows.map(({ entries, locate }, index) => {
    const [above, own] = [(rows[index - 1]?.entries.bottom ?? 0) as number, entries.bottom as number];
    const typedTop = (entries.top ?? above) as number;
    const refuse = (quantity: Quantity, problem: Wording): InputError =>
      new InputError([locate(faultOn(quantity, (language) => say(worded(problem), language)))]);
    if (own <= above)
      throw refuse(bottom, (n) => [
        `${n(own, 3)} m moet dieper liggen dan ${n(above, 3)} m`,
        `${n(own, 3)} m must be deeper than ${n(above, 3)} m`,
      ]);
    if (toMillimetre(typedTop) !== toMillimetre(above))
      throw refuse(top, (n) => [
        `${n(typedTop, 3)} m sluit niet aan; toegestaan: ${n(above, 3)} m, want de lagen volgen elkaar op vanaf het maaiveld`,
        `${n(typedTop, 3)} m does not join; allowed: ${n(above, 3)} m, since the layers follow each other from the ground`,
      ]);
    return {
      ...{ top: above, bottom: own, type: soilTypes.find(({ name }) => name === entries.soil_type) },
      ...(entries.scale !== undefined && { scale: entries.scale as number }),
      ...(entries.lacks_friction === "ja" && { lacksFriction: true }),
    };
  });
}

const deepestWithoutUnit = 100;

/** The log of a hand auger is in cm, and often does not say so. */
function refuseCentimetres(layers: readonly Layer[], { header }: Table): void {
  const deepest = layers.at(-1)?.bottom ?? 0;
  const hasUnit = header.columns.some((each) => typeof each === "object" && each.quantity === bottom && each.unit);
  if (hasUnit || deepest <= deepestWithoutUnit) return;
  throw refusal([
    `onderkant (bottom): ${deepest} heeft geen eenheid; toegestaan zonder eenheid: tot ${deepestWithoutUnit} m. Schrijf [cm] of [m] in de kop`,
    `bottom (bottom): ${deepest} has no unit; allowed without one: up to ${deepestWithoutUnit} m. Write [cm] or [m] in the header`,
  ]);
}

export function readLayers(grid: Grid, tell: Tell): Layer[] {
  const table = readTable(grid, readHeader(grid, layerNames));
  const rows = placedRows(table);
  const layers = layersOf(rows);
  refuseCentimetres(layers, table);
  skippedNotes(table.skipped, table.header).forEach(tell);
  const blank = table.filled.filter((_, index) => !layers[index]?.type).map((row) => row + 1);
  if (blank.length)
    tell([
      `Zonder grondsoort, en dus niet gemeten: rij ${blank.join(", ")}.`,
      `Without a soil, and so not measured: row ${blank.join(", ")}.`,
    ]);
  return layers;
}
