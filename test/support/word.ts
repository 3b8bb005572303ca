import vm from "node:vm";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";

/** A part of a Word file as a tree. Throws where it is not well formed. */
export function partOf(bytes, name = "word/document.xml") {
  const stack = [{ children: [] }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ name: tag, attributes }) => {
    stack.at(-1).children.push({ name: tag, attributes, children: [] });
    stack.push(stack.at(-1).children.at(-1));
  });
  parser.on("closetag", () => stack.pop());
  parser.on("text", (text) => stack.at(-1).children.push(text));
  parser.write(strFromU8(unzipSync(bytes)[name])).close();
  return stack[0];
}

export const allIn = (node, name) =>
  (node.children ?? []).flatMap((child) => (child.name === name ? [child] : allIn(child, name)));

export const textOf = (node) => (typeof node === "string" ? node : node.children.map(textOf).join(""));

export const tablesIn = (root) =>
  allIn(root, "w:tbl").map((table) => allIn(table, "w:tr").map((row) => allIn(row, "w:tc").map(textOf)));

function alongTheLine(node) {
  const slot = (name) => alongTheLine(node.children.find((child) => child.name === name));
  if (typeof node === "string") return node;
  if (node.name === "m:f") return `((${slot("m:num")})/(${slot("m:den")}))`;
  if (node.name === "m:d") return `(${slot("m:e")})`;
  if (node.name === "m:rad") return `sqrt(${slot("m:e")})`;
  if (node.name === "m:sSup") return `${slot("m:e")}**(${slot("m:sup")})`;
  if (node.name === "m:sSub") return `${slot("m:e")}_${slot("m:sub")}`;
  return node.children.map(alongTheLine).join("");
}

/** Each equation's sides, written along the line, with its further lines joined to it. */
export const equationsIn = (root) =>
  allIn(root, "m:oMath")
    .map(alongTheLine)
    .join("\n")
    .replace(/\n\u2003+/g, "")
    .split("\n")
    .map((equation) => equation.split(/(?<! )=/));

const radians = (degrees) => (degrees * Math.PI) / 180;
const rounded = (value, decimals) => Math.round(value * 10 ** decimals + 1e-9) / 10 ** decimals;
const calculator = vm.createContext({
  ...Object.fromEntries("sqrt exp abs sin cos tan atan acos min max".split(" ").map((name) => [name, Math[name]])),
  ...{
    ln: Math.log,
    π: Math.PI,
    rad: radians,
    rounded,
    afgerond: rounded,
    omhoog: (value, decimals) => Math.ceil(value * 10 ** decimals - 1e-9) / 10 ** decimals,
  },
});

/** What a calculator gives for a Dutch side with numbers. An angle with a degree sign is in degrees, unless rad takes it. */
export function calculated(side) {
  let text = side.replaceAll(",", ".").replaceAll(";", ",").replaceAll("⋅", "*").replaceAll("−", "-");
  for (const { 0: call, index } of [...text.matchAll(/(?<!a)(sin|cos|tan)\(/g)].reverse()) {
    const start = index + call.length;
    let end = start;
    for (let depth = 1; depth > 0; end++) depth += { "(": 1, ")": -1 }[text[end]] ?? 0;
    const inner = text.slice(start, end - 1);
    if (inner.includes("°") && !inner.includes("rad("))
      text = `${text.slice(0, start)}rad(${inner})${text.slice(end - 1)}`;
  }
  return vm.runInContext(text.replaceAll("°", ""), calculator);
}
