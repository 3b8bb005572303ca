import { argumentLimits, helpPath, withUnit } from "../src/method/describe";
import type { Argument, Step } from "../src/method/step";
import { steps } from "../src/method/steps";

/** The longest description that every version of Microsoft's schema allows. */
const longestDescription = 128;

function parameterDoc(arg: Argument): string {
  const { quantity, optional } = arg;
  const brief = withUnit(quantity, "nl");
  const full = `${brief}: ${argumentLimits(arg, "nl")}`;
  return ` * @param ${optional ? `[${quantity.key}]` : quantity.key} ${full.length <= longestDescription ? full : brief}`;
}

function declaration(step: Step, siteUrl: string): string {
  const { fn, id, args, params, result } = step;
  const parameters = args.map(
    ({ quantity, optional }) => `${quantity.key}${optional ? "?" : ""}: ${quantity.columns ? "any[][]" : "any"}`,
  );
  return `/**
 * ${withUnit(result, "nl")}
 * @customfunction ${id} ${fn}
 * @helpurl ${siteUrl}/${helpPath(fn)}
${args.map(parameterDoc).join("\n")}
 */
export function ${id.replaceAll(".", "_")}(${parameters.join(", ")}): ${result.kind === "number" ? "number" : "string"} {
  return invoke("${fn}", [${params.join(", ")}]) as never;
}`;
}

/** The source that Microsoft's generator reads. It takes only plain function declarations with JSDoc. */
export const functionsSource = (siteUrl: string): string =>
  ['import { invoke } from "../functions/invoke";', ...steps.map((step) => declaration(step, siteUrl))].join("\n\n");
