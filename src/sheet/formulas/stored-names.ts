import { namespace } from "../../formula/print-excel";
import { steps } from "../../method/steps";

const prefix = `${namespace}_`;
const stepNames = new Map(steps.map(({ id, fn }) => [id.replaceAll(".", "_"), fn]));

/**
 * Excel stores a custom function as `_xldudf_` and its id, with every dot an underscore, and sometimes shows a live
 * formula that way too, also behind the name of a workbook. This gives the names that a user types.
 */
export function withFunctionNames(formula: string): string {
  if (!/_xldudf_/i.test(formula)) return formula;
  return formula.replace(
    /"[^"]*"|(?:(?:'(?:[^']|'')*'|[\p{L}\w.[\]]+)!)?_xldudf_([\w.]+)/giu,
    (text, stored: string = "") => {
      const id = stored.toUpperCase().replaceAll(".", "_");
      if (!id.startsWith(prefix)) return text;
      // The functions that take whole ranges are no steps, and their ids are their names.
      return `${namespace}.${stepNames.get(id.slice(prefix.length)) ?? id.slice(prefix.length).replaceAll("_", ".")}`;
    },
  );
}
