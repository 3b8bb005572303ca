import { blanksAsText, rangeFunctions, rangeSignature, rangeTopic } from "../functions/range-functions";
import type { RangeFunction } from "../functions/ranges";
import { formulaLines } from "../src/formula/branches";
import { say } from "../src/formula/language";
import { piecesOf, plainText, runsOf } from "../src/formula/print-text";
import { argumentLimits, inWords, signatureOf, withUnit } from "../src/method/describe";
import { ownCall, type Step } from "../src/method/step";
import { topics } from "../src/method/steps";

function entry(step: Step): string {
  const formula =
    step.body.kind === "lookup"
      ? [say(inWords(step.body), "en")]
      : formulaLines(ownCall(step), "en", true).map(plainText);
  const exceptions = step.otherBases.map(
    ({ when, basis }) => `; ${basis} where ${plainText(runsOf(piecesOf(when, "en"), "en"))}`,
  );
  return [
    `### ${signatureOf(step)}`,
    `${withUnit(step.result, "en")}, \`${step.result.key}\`. Basis: ${step.basis}${exceptions.join("")}.${step.source ? ` ${say(step.source, "en")}` : ""}`,
    ["```", ...formula, "```"].join("\n"),
    step.args
      .map(
        (arg) =>
          `- \`${arg.quantity.key}\` (${arg.quantity.symbol}): ${withUnit(arg.quantity, "en")}: ${argumentLimits(arg, "en")}`,
      )
      .join("\n"),
  ].join("\n\n");
}

const introduction = `# Function reference

Generated from the steps by \`npm run docs\`. [The method](method.md) says what each basis means.

- Text such as \`0,8\` is read as a number; \`1.250\` is refused as ambiguous. Choices ignore case and spaces, and take Dutch or English.
- A bad argument gives #VALUE!, with a message that names the quantity, the value and what is allowed.
- Desktop Excel hands an empty cell to a function as 0. To leave an optional argument out, omit it or pass \`""\`: an empty cell as \`gws\` puts the groundwater at ground level. The report sheets do this for you.
- Angles are in degrees. The letters that a formula defines for itself are in radians.`;

const rangeEntry = (described: RangeFunction): string =>
  [
    `### ${rangeSignature(described)}`,
    `${say(described.description, "en")}.`,
    described.parameters.map(({ name, description }) => `- \`${name}\`: ${say(description, "en")}`).join("\n"),
  ].join("\n\n");

export function functionReference(): string {
  const stepSections = topics.flatMap(({ title, steps }) => [`## ${say(title, "en")}`, ...steps.map(entry)]);
  const rangeSection = [`## ${say(rangeTopic, "en")}`, say(blanksAsText, "en"), ...rangeFunctions.map(rangeEntry)];
  return `${[introduction, ...stepSections, ...rangeSection].join("\n\n")}\n`;
}
