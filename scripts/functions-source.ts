import { rangeFunctions } from "../functions/range-functions";
import type { RangeFunction } from "../functions/ranges";
import { say } from "../src/formula/language";
import { argumentLimits, helpPath, withUnit } from "../src/method/describe";
import type { Argument, Step } from "../src/method/step";
import { steps } from "../src/method/steps";

/** The longest description that every version of Microsoft's schema allows. */
const longestDescription = 128;

interface Declared {
  readonly id: string;
  readonly fn: string;
  readonly description: string;
  readonly parameters: readonly { name: string; description: string; optional?: boolean; isRange?: boolean }[];
  readonly returns: string;
}

/** Excel may take two names that differ in case alone for one, so the later gets a number. */
const shownName = (key: string, earlier: readonly Argument[]): string =>
  earlier.some(({ quantity }) => quantity.key.toLowerCase() === key.toLowerCase()) ? `${key}_2nd` : key;

function parameterOf(arg: Argument, index: number, all: readonly Argument[]): Declared["parameters"][number] {
  const { quantity, optional } = arg;
  const brief = withUnit(quantity, "nl");
  const full = `${brief}: ${argumentLimits(arg, "nl")}`;
  return {
    name: shownName(quantity.key, all.slice(0, index)),
    optional,
    isRange: quantity.kind === "table",
    description: full.length <= longestDescription ? full : brief,
  };
}

const ofStep = ({ id, fn, args, result }: Step): Declared => ({
  id,
  fn,
  description: withUnit(result, "nl"),
  parameters: args.map(parameterOf),
  returns: result.kind === "number" ? "number" : "string",
});

const ofRangeFunction = ({ fn, description, parameters }: RangeFunction): Declared => ({
  id: fn,
  fn,
  description: say(description, "nl"),
  parameters: parameters.map((parameter) => ({ ...parameter, description: say(parameter.description, "nl") })),
  returns: "any[][]",
});

function declaration({ id, fn, description, parameters, returns }: Declared, siteUrl: string): string {
  const typed = parameters.map(
    ({ name, optional, isRange }) => `${name}${optional ? "?" : ""}: ${isRange ? "any[][]" : "any"}`,
  );
  return `/**
 * ${description}
 * @customfunction ${id} ${fn}
 * @helpurl ${siteUrl}/${helpPath(fn)}
${parameters.map((each) => ` * @param ${each.optional ? `[${each.name}]` : each.name} ${each.description}`).join("\n")}
 */
export declare function ${id.replaceAll(".", "_")}(${typed.join(", ")}): ${returns};`;
}

/** The source that Microsoft's generator reads. It takes only plain function declarations with JSDoc. */
export const functionsSource = (siteUrl: string): string =>
  [...steps.map(ofStep), ...rangeFunctions.map(ofRangeFunction)].map((each) => declaration(each, siteUrl)).join("\n\n");
