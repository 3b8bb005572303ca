import { inBoth, type Language } from "../src/formula/language";
import { readValue } from "../src/input/value";
import { withUnit } from "../src/method/describe";
import { InputError, valueFault } from "../src/method/fault";
import { type Route, routeInputs, segmentsOf } from "../src/method/hdd/route";
import { accepts } from "../src/method/quantity";
import type { Cells, RangeFunction } from "./ranges";

function run(args: readonly unknown[], language: Language): Cells {
  const values = routeInputs.map((quantity, index) => [quantity, readValue(quantity, args[index])] as const);
  const faults = values.filter(([quantity, value]) => typeof value !== "number" || !accepts(quantity, value));
  if (faults.length) throw new InputError(faults.map(([quantity, value]) => valueFault(quantity, value)));
  const route = Object.fromEntries(values.map(([{ key }, value]) => [key, value])) as Route;
  return [
    ["name", "length", "Rv"],
    ...segmentsOf(route, language).map(({ name, length, Rv }) => [name, length, Rv ?? ""]),
  ];
}

export const routeFunction: RangeFunction = {
  fn: "HDD.ROUTE",
  description: [
    "De segmenten van een boring met een horizontale vloer: naam, lengte en straal",
    "The segments of a bore with a level floor: name, length and radius",
  ],
  parameters: routeInputs.map((quantity) => ({
    name: quantity.key,
    description: inBoth((language) => withUnit(quantity, language)),
  })),
  run,
};
