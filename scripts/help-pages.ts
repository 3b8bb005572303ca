import katex from "katex";
import { blanksAsText, rangeFunctions, rangeSignature, rangeTopic } from "../functions/range-functions";
import type { RangeFunction } from "../functions/ranges";
import { formatNumber, type Language, languages, say } from "../src/formula/language";
import { equationsOf } from "../src/formula/print-tex";
import { plainText } from "../src/formula/print-text";
import { argumentLimits, helpPath, inWords, signatureOf, withUnit } from "../src/method/describe";
import { basisLabels, basisMeanings, ownCall, type Step } from "../src/method/step";
import { topics } from "../src/method/steps";
import { rangeArguments, suppliersOf, typedCall, type WorkedExample, workedExamples } from "./worked-examples";

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const page = (title: string, body: string): string => `<!doctype html>
<html lang="nl">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'">
<title>${escaped(title)}</title>
<link rel="icon" href="../assets/icon-32.png">
<link rel="stylesheet" href="../assets/help.css">
<nav><a href="index.html">nen3650: alle functies</a></nav>
<h1>${escaped(title)}</h1>
${body}
</html>
`;

function formulaHtml(step: Step, language: Language): string {
  if (step.body.kind !== "formula") return `<p>${escaped(say(inWords(step.body), language))}</p>`;
  return equationsOf(step.result.symbol, ownCall(step), language)
    .map(({ condition, tex }) => {
      const math = katex.renderToString(tex, { output: "mathml", displayMode: true, strict: false });
      return `${condition.length ? `<p class="case">${escaped(plainText(condition))}</p>` : ""}${math}`;
    })
    .join("\n");
}

const exampleHtml = (fn: string, args: readonly unknown[], result: string, language: Language): string =>
  `<p class="example">${say(["Voorbeeld", "Example"], language)}: <code>${escaped(typedCall(fn, args, language))}</code> ${say(["geeft", "gives"], language)} <output>${escaped(result)}</output></p>`;

const shownResult = (value: unknown, language: Language): string =>
  typeof value === "number" ? formatNumber(Number(value.toPrecision(4)), language) : String(value);

const linkTo = ({ fn }: Step): string => `<a href="../${helpPath(fn)}">NEN.${fn}</a>`;

function stepHtml(step: Step, language: Language, example?: WorkedExample): string {
  const rows = step.args.map((arg) => {
    const cells = [arg.quantity.key, withUnit(arg.quantity, language), argumentLimits(arg, language)];
    return `<tr>${cells.map((cell) => `<td>${escaped(cell)}</td>`).join("")}<td>${suppliersOf(arg.quantity.key, step).map(linkTo).join(", ")}</td></tr>`;
  });
  const bases = [...new Set([step.basis, ...step.otherBases.map(({ basis }) => basis)])];
  const basis = bases.map((each) => `${say(basisLabels[each], language)} (${say(basisMeanings[each], language)})`);
  return `<section lang="${language}">
<h2>${escaped(withUnit(step.result, language))}</h2>
<p><code>=${escaped(signatureOf(step, say(["; ", ", "], language)))}</code></p>
${formulaHtml(step, language)}
<table>${rows.join("")}</table>
${example ? exampleHtml(step.fn, example.args, shownResult(example.result, language), language) : ""}
<p>Basis: ${basis.join(say(["; in sommige gevallen ", "; in some cases "], language))}. ${escaped(step.source ? say(step.source, language) : "")}</p>
</section>`;
}

function rangeFunctionHtml(described: RangeFunction, language: Language): string {
  const rows = described.parameters.map(
    ({ name, description }) => `<tr><td>${name}</td><td>${escaped(say(description, language))}</td></tr>`,
  );
  const args = rangeArguments[described.fn] ?? [];
  const spilled = described.run(args, language);
  const [first] = spilled[described.fn.startsWith("ONTWERP.") ? 0 : 1] ?? [];
  return `<section lang="${language}">
<h2>${escaped(say(described.description, language))}</h2>
<p><code>=${rangeSignature(described, say(["; ", ", "], language))}</code></p>
<table>${rows.join("")}</table>
${exampleHtml(described.fn, args, shownResult(first, language), language).replace("</p>", ` ${say(["als eerste uitkomst", "as its first result"], language)}</p>`)}
<p>${escaped(say(blanksAsText, language))}</p>
</section>`;
}

/** A page per function and an index, by their path in the site. */
export function helpPages(): Record<string, string> {
  const worked = workedExamples();
  const groups = [
    ...topics.map(({ title, steps }) => ({
      title,
      entries: steps.map((step) => ({
        fn: step.fn,
        summary: withUnit(step.result, "nl"),
        sections: languages.map((language) => stepHtml(step, language, worked.get(step))),
      })),
    })),
    {
      title: rangeTopic,
      entries: rangeFunctions.map((each) => ({
        fn: each.fn,
        summary: say(each.description, "nl"),
        sections: languages.map((language) => rangeFunctionHtml(each, language)),
      })),
    },
  ];
  const index = groups.map(({ title, entries }) => {
    const rows = entries.map(
      ({ fn, summary }) => `<tr><td><a href="../${helpPath(fn)}">NEN.${fn}</a></td><td>${escaped(summary)}</td></tr>`,
    );
    return `<h2>${escaped(say(title, "nl"))}</h2>\n<table>${rows.join("\n")}</table>`;
  });
  const pages = groups
    .flatMap(({ entries }) => entries)
    .map(({ fn, sections }) => [helpPath(fn), page(`NEN.${fn}`, sections.join("\n"))]);
  return { [helpPath("index")]: page("Functies", index.join("\n")), ...Object.fromEntries(pages) };
}
