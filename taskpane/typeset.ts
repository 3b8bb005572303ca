import "katex/dist/katex.min.css";
import type { Equation } from "../src/formula/print-tex";
import { type Child, element, richText } from "./dom";

/** In line mode a long formula breaks at its operators, which a narrow pane needs. */
export function typeset(tex: string): HTMLElement {
  const node = element("div", { class: "equation", tabindex: "0" });
  // Loaded when first needed, since it is a third of the pane.
  import("katex").then(
    ({ render }) => render(`\\displaystyle ${tex}`, node, { strict: false, throwOnError: false }),
    () => node.append(tex),
  );
  return node;
}

export const typesetAll = (equations: readonly Equation[]): Child =>
  equations.map(({ condition, tex }) => [
    condition.length > 0 && element("p", { class: "hint" }, richText(condition), ":"),
    typeset(tex),
  ]);
