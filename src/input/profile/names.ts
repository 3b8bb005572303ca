import type { Text } from "../../formula/language";
import { profileColumns } from "../../method/ground/site";
import { between, number, type Quantity, yesNo } from "../../method/quantity";
import type { Words } from "../everyday-words";
import { loose, nameAndSuffix, Names } from "../keys";

// What the columns of a profile are called.

const coordinate = (key: string, label: Text): Quantity => number(key, "", "m", label, between(-1e8, 1e8));
export const easting = coordinate("x", ["x-coördinaat", "x coordinate"]);
export const northing = coordinate("y", ["y-coördinaat", "y coordinate"]);

/** In the order in which a user picks them. */
export const pickable = [...profileColumns, easting, northing];

/** These give way to a column that is named more surely. */
const unsure: Words = {
  chainage: ["l", "s", "lengte", "length"],
  ground_level: [
    "z",
    "hoogte",
    "height",
    "niveau",
    "level",
    "NAP",
    "z coordinaat",
    "z coordinate",
    "point z",
    "first z",
    "position z",
  ],
};

const heightMaps = [
  ...["dtm", "ahn", "ahn2", "ahn3", "ahn4", "ahn5", "ahn6", "ahn dtm", "ahn3 dtm", "ahn4 dtm", "ahn5 dtm"],
  // As ArcGIS and QGIS name a sampled raster.
  ...["rastervalu", "sample 1", "rvalue 1", "z1"],
];

const words: Words = {
  chainage: [
    ...["afstand", "distance", "dist", "station", "stationing", "kilometrering", "first dist", "cds2d"],
    ...["metrering vanaf de intrede", "chainage from the entry", ...(unsure.chainage ?? [])],
  ],
  ground_level: [
    ...[
      "elevation",
      "elev",
      "altitude",
      "mv",
      "bestaand maaiveld",
      "maaiveld bestaand",
      "ground",
      "existing ground",
      "elevation existing",
    ],
    ...heightMaps,
    ...(unsure.ground_level ?? []),
  ],

  x: ["oost", "easting", "x rd", "rd x", "xcoord", "point x", "position x"],
  y: ["noord", "northing", "y rd", "rd y", "ycoord", "point y", "position y"],
};

export const profileNames = new Names(pickable, { words, usual: pickable });

/** A case file's points are in metres from the entry. */
export const storedProfileNames = new Names(
  [...profileColumns, yesNo("no_data_after", ["geen gegevens hierna", "no data after this"])],
  { words },
);

/** Also with a unit, and with a datum after that. */
function isAmong(all: readonly string[], text: string): boolean {
  const [name] = nameAndSuffix(text) ?? [];
  return all.map(loose).includes(loose(text)) || (name !== undefined && isAmong(all, name));
}

export const isUnsure = (text: string): boolean => Object.values(unsure).some((all) => isAmong(all, text));

/** A height map shows a water's surface for its bed, so it does not go before another column of levels. */
export const isHeightMap = (text: string): boolean => isAmong(heightMaps, text);
