import { symbolRuns } from "../../formula/print-text";
import type { Part } from "../../formula/typeset";

// Word breaks a long equation itself, but LibreOffice lets it run off the page.

/** In ems, for the 12 pt at which LibreOffice sets every equation. */
const lineWidth = 38.5;
const [letter, small] = [0.55, 0.5];

function widthOfPart(part: Part): number {
  switch (part.kind) {
    case "operator":
      return 0.75;
    case "minus":
    case "pi":
      return 0.7;
    case "symbol":
      return widthOfPart({ kind: "runs", runs: symbolRuns(part.text) }) + 0.2;
    case "runs":
      return part.runs.reduce(
        (total, { text, subscript }) => total + text.length * letter * (subscript ? small : 1),
        0,
      );
    case "brackets":
    case "root":
      return widthOf(part.inner) + 1.2;
    case "fraction":
      return Math.max(widthOf(part.above), widthOf(part.below)) + 0.7;
    case "power":
      return widthOf(part.base) + small * widthOf(part.exponent);
    case "number":
      return part.text.length * 0.47 + (part.isAngle ? 0.7 : 0);
    default:
      return part.text.length * letter;
  }
}

const widthOf = (parts: readonly Part[]): number => parts.reduce((total, part) => total + widthOfPart(part), 0);

const fenced = (inner: readonly Part[]): Part[] => [
  { kind: "fence", text: "(" },
  ...opened(inner),
  { kind: "fence", text: ")" },
];

const raised = (base: Part[], exponent: readonly Part[]): Part[] => [
  ...base.slice(0, -1),
  { kind: "power", base: base.slice(-1), exponent },
];

/** A small fraction that stands alone in an exponent or between brackets is set along the line, to keep the equation low. */
function lowered(parts: readonly Part[], isSmall = false): Part[] {
  const [only] = parts.length === 1 ? parts : [];
  if (
    isSmall &&
    only?.kind === "fraction" &&
    only.above.length === 1 &&
    only.below.length === 1 &&
    only.below[0]?.kind !== "fraction"
  )
    return [...lowered(only.above), { kind: "operator", text: "/" }, ...lowered(only.below)];
  return parts.map((part): Part => {
    if (part.kind === "power") return { ...part, base: lowered(part.base), exponent: lowered(part.exponent, true) };
    if (part.kind === "fraction") return { ...part, above: lowered(part.above), below: lowered(part.below) };
    return "inner" in part ? { ...part, inner: lowered(part.inner, true) } : part;
  });
}

/** Writes what is wider than a line along the line, so that it can be broken. */
function opened(parts: readonly Part[]): Part[] {
  return parts.flatMap((part, index): Part[] => {
    if (widthOfPart(part) < lineWidth - 4) return [part];
    if (part.kind === "brackets") return fenced(part.inner);
    if (part.kind === "power") return raised(opened(part.base), part.exponent);
    if (part.kind === "root")
      return raised(fenced(part.inner), [
        { kind: "fraction", above: [{ kind: "number", text: "1" }], below: [{ kind: "number", text: "2" }] },
      ]);
    if (part.kind !== "fraction") return [part];
    const side = (inner: readonly Part[]): Part[] => (inner.length > 1 ? fenced(inner) : opened(inner));
    const quotient: Part[] = [...side(part.above), { kind: "operator", text: "/" }, ...side(part.below)];
    // a / b · c is read in two ways.
    return index < parts.length - 1
      ? [{ kind: "fence", text: "(" }, ...quotient, { kind: "fence", text: ")" }]
      : quotient;
  });
}

/** Breaks before the last sum's sign that leaves a line half full, or else before any operator. */
function broken(parts: readonly Part[]): (readonly Part[])[] {
  if (widthOf(parts) <= lineWidth) return [parts];
  const places = parts.flatMap((part, index) => {
    const [width, isSum] = [widthOf(parts.slice(0, index)), part.kind === "operator" && "+-".includes(part.text)];
    const canBreak = part.kind === "operator" || parts[index - 1]?.kind === "separator";
    return canBreak && index > 1 && width <= lineWidth ? [{ index, isGood: isSum && width > lineWidth / 2 }] : [];
  });
  const { index } = places.findLast(({ isGood }) => isGood) ?? places.at(-1) ?? {};
  return index ? [parts.slice(0, index), ...broken(parts.slice(index))] : [parts];
}

/** The sides of an equation on as few lines as hold them. A side that does not fit after another starts a line. */
export function linesOf([first = [], second = [], ...rest]: readonly (readonly Part[])[]): (readonly Part[])[] {
  const equals: Part = { kind: "operator", text: "=" };
  const lines = broken([...first, equals, ...opened(lowered(second))]);
  for (const side of rest) {
    const [last = [], next] = [lines.at(-1), [equals, ...opened(lowered(side))]];
    if (widthOf([...last, ...next]) <= lineWidth) lines.splice(-1, 1, [...last, ...next]);
    else lines.push(...broken(next));
  }
  return lines;
}
