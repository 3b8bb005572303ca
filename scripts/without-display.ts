import ts from "typescript";

/** What the definitions hold for a sheet, the pane or a help page alone. No function gives it, in a result or an error. */
const displayOnly = new Set([
  "hint",
  "source",
  "title",
  "xTitle",
  "yTitle",
  "series",
  "standing",
  "publication",
  "description",
]);

/** A bundle with those lists emptied. Excel loads the functions before anything else, so their size counts. */
export function withoutDisplay(bundle: string): string {
  const lists: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (
      ts.isPropertyAssignment(node) &&
      displayOnly.has(node.name.getText()) &&
      ts.isArrayLiteralExpression(node.initializer)
    )
      lists.push(node.initializer);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("bundle.js", bundle, ts.ScriptTarget.Latest, true));
  return lists.reduceRight((text, list) => `${text.slice(0, list.getStart())}[]${text.slice(list.end)}`, bundle);
}
