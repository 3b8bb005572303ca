import bore2020 from "./bore-2020-duct.json";
import concrete from "./casing-concrete.json";
import steel from "./casing-steel.json";
import type { Published } from "./figures";
import hdd2012 from "./hdd-2012-bundle.json";
import trench2012 from "./trench-2012-gas.json";
import trench2020 from "./trench-2020-liquid.json";

export const published: Readonly<Record<string, Published>> = {
  "trench-2020-liquid": trench2020,
  "trench-2012-gas": trench2012,
  "bore-2020-duct": bore2020,
  "hdd-2012-bundle": hdd2012,
  "casing-concrete": concrete,
  "casing-steel": steel,
};
