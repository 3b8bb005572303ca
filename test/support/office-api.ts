import { readFileSync } from "node:fs";
import ts from "typescript";

/** Excel's classes as Microsoft's type definitions describe them: each member's type and requirement set. */
export const excelApi = new Map();

const text = readFileSync("node_modules/@types/office-js/index.d.ts", "utf8");
const source = ts.createSourceFile("office.d.ts", text, ts.ScriptTarget.Latest);
const typeText = (node) => node?.getText(source) ?? "";

/** The minor version of ExcelApi that brought a member. */
function sinceOf(node) {
  const set = /\[Api set: (ExcelApi\w*) 1\.(\d+)/.exec(text.slice(node.pos, node.getStart(source)));
  return !set ? 1 : set[1] === "ExcelApi" ? Number(set[2]) : Infinity;
}

for (const namespace of source.statements.filter(
  (node) => ts.isModuleDeclaration(node) && node.name.text === "Excel",
)) {
  for (const declaration of namespace.body.statements.filter(
    (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node),
  )) {
    const members = new Map();
    excelApi.set(declaration.name.text, { members, isClass: ts.isClassDeclaration(declaration) });
    for (const member of declaration.members.filter(({ name }) => name)) {
      const overloads = members.get(member.name.text)?.overloads ?? [];
      members.set(member.name.text, {
        type: typeText(member.type),
        since: sinceOf(member),
        readonly: member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword),
        overloads: member.parameters && [...overloads, member.parameters.map(({ type }) => typeText(type))],
      });
    }
  }
}

export const apiNamed = (type) => excelApi.get(type.replace(/^Excel\./, "").replace(/(\[\])+$/, ""));
