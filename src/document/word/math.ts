import { symbolRuns } from "../../formula/print-text";
import type { Part } from "../../formula/typeset";
import { setting, textXml, type Xml, xml } from "./xml";

const mathFont = xml("w:rFonts", { "w:ascii": "Cambria Math", "w:hAnsi": "Cambria Math" });

const inMath = (text: string): Xml => xml("m:r", {}, xml("w:rPr", {}, mathFont), textXml("m:t", text));

/** Upright, and taken as it stands: LibreOffice would read "min" or "%" as one of its own commands. */
const literal = (text: string): Xml =>
  xml("m:r", {}, xml("m:rPr", {}, xml("m:nor")), xml("w:rPr", {}, mathFont), textXml("m:t", text));

const lowered = (base: Xml, below: string): Xml =>
  xml("m:sSub", {}, xml("m:e", {}, base), xml("m:sub", {}, literal(below)));

const signs = { "+": "+", "-": "-", "*": "⋅", "/": "/", "=": "=" };

const slot = (name: string, parts: readonly Part[]): Xml => xml(name, {}, ...parts.flatMap(partXml));

function partXml(part: Part): Xml[] {
  switch (part.kind) {
    case "number":
      return [
        ...(part.text.startsWith("-") ? [literal("−")] : []),
        inMath(part.text.replace("-", "")),
        ...(part.isAngle ? [literal("°")] : []),
      ];
    case "symbol": {
      const [base = "", below] = symbolRuns(part.text).map(({ text }) => text);
      const own = /^[A-Za-zΑ-ω]$/u.test(base) ? inMath(base) : literal(base);
      return [below === undefined ? own : lowered(own, below)];
    }
    case "operator":
      return [inMath(signs[part.text])];
    case "minus":
      return [literal("−")];
    case "pi":
      return [inMath("π")];
    case "separator":
      return [literal(`${part.text} `)];
    case "runs":
      return part.runs.flatMap(({ text, subscript }, index) => {
        const next = part.runs[index + 1];
        return subscript ? [] : [next?.subscript ? lowered(literal(text), next.text) : literal(text)];
      });
    case "brackets":
      return [xml("m:d", {}, slot("m:e", part.inner))];
    case "root":
      return [xml("m:rad", {}, xml("m:radPr", {}, setting("m:degHide", 1)), xml("m:deg"), slot("m:e", part.inner))];
    case "fraction":
      return [xml("m:f", {}, slot("m:num", part.above), slot("m:den", part.below))];
    case "power":
      return [xml("m:sSup", {}, slot("m:e", part.base), slot("m:sup", part.exponent))];
    default:
      return [literal(part.text)];
  }
}

/** One line of a native equation. A further line is indented by a space, which also gives its first sign a left side. */
export const equationXml = (parts: readonly Part[], isFurther: boolean): Xml =>
  xml(
    "m:oMathPara",
    {},
    xml("m:oMathParaPr", {}, setting("m:jc", "left")),
    xml("m:oMath", {}, ...(isFurther ? [literal("\u2003\u2003")] : []), ...parts.flatMap(partXml)),
  );
