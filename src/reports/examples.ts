import bore2020 from "../../examples/bore-2020-duct.json";
import concrete from "../../examples/casing-concrete.json";
import steel from "../../examples/casing-steel.json";
import hdd2012 from "../../examples/hdd-2012-bundle.json";
import trench2012 from "../../examples/trench-2012-gas.json";
import trench2020 from "../../examples/trench-2020-liquid.json";
import type { Text } from "../formula/language";

export interface Example {
  readonly name: Text;
  /** A case file with the inputs of a published calculation. */
  readonly file: { readonly report: string };
}

export const examples: readonly Example[] = [
  { name: ["Persleiding in klei, met bocht (2020)", "Pressure main in clay, with a bend (2020)"], file: trench2020 },
  { name: ["Gasleiding in zand (2012)", "Gas main in sand (2012)"], file: trench2012 },
  { name: ["Mantelbuis onder een weg, 54 m (2020)", "Duct under a road, 54 m (2020)"], file: bore2020 },
  { name: ["Bundel door zand, 150 m (2012)", "Bundle through sand, 150 m (2012)"], file: hdd2012 },
  { name: ["Betonnen riool onder spoor", "Concrete sewer under rail"], file: concrete },
  { name: ["Stalen mantelbuis onder spoor", "Steel casing under rail"], file: steel },
];
