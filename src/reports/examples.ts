import bore2020 from "../../examples/bore-2020-duct.json";
import concrete from "../../examples/casing-concrete.json";
import steel from "../../examples/casing-steel.json";
import hdd2012 from "../../examples/hdd-2012-bundle.json";
import trench2012 from "../../examples/trench-2012-gas.json";
import trench2020 from "../../examples/trench-2020-liquid.json";
import type { Text } from "../formula/language";

export interface Example {
  readonly name: Text;
  /** How a value of it is credited. */
  readonly short: Text;
  /** A case file with the inputs of a published calculation. */
  readonly file: { readonly report: string };
}

export const examples: readonly Example[] = [
  {
    name: ["Persleiding in klei, met bocht (2020)", "Pressure main in clay, with a bend (2020)"],
    short: ["klei, 2020", "clay, 2020"],
    file: trench2020,
  },
  {
    name: ["Gasleiding in zand (2012)", "Gas main in sand (2012)"],
    short: ["zand, 2012", "sand, 2012"],
    file: trench2012,
  },
  {
    name: ["Mantelbuis onder een weg, 54 m (2020)", "Duct under a road, 54 m (2020)"],
    short: ["Sigma, 2024", "Sigma, 2024"],
    file: bore2020,
  },
  {
    name: ["Bundel door zand, 150 m (2012)", "Bundle through sand, 150 m (2012)"],
    short: ["Sigma, 2018", "Sigma, 2018"],
    file: hdd2012,
  },
  { name: ["Betonnen riool onder spoor", "Concrete sewer under rail"], short: ["beton", "concrete"], file: concrete },
  { name: ["Stalen mantelbuis onder spoor", "Steel casing under rail"], short: ["staal", "steel"], file: steel },
];
