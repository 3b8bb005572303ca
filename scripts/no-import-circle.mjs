// An ESLint rule. The usual plugins pass over imports of types, which tie files together just as well.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const known = new Map();

const fileOf = (from, specifier) =>
  specifier.startsWith(".") ? [`${path.resolve(path.dirname(from), specifier)}.ts`].find(existsSync) : undefined;

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    known.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []) });
  }
  return known.get(file).files;
}

/** The files by which `from` imports `to`, both included, if it does. */
function wayTo(to, from, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = wayTo(to, next, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircle = {
  meta: { type: "problem", schema: [], messages: { circle: "Import circle: {{way}}" } },
  create(context) {
    const seen = new Set();
    return {
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source]"(node) {
        const imported = typeof node.source.value === "string" && fileOf(context.filename, node.source.value);
        const way =
          imported && wayTo(context.filename, imported, seen)?.map((file) => path.relative(context.cwd, file));
        if (way) context.report({ node, messageId: "circle", data: { way: way.join(" → ") } });
      },
    };
  },
};
