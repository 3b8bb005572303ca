import type { Input, Report } from "../src/engine/report";
import { sketch } from "../src/figures/sketches";
import { helpLines } from "../src/reports/help";
import type { PaneContext } from "./context";
import { hint } from "./controls";
import { type Child, element } from "./dom";
import { drawn } from "./figure";

/** `isBrief` leaves out the drawing. */
export function inputHelp({ language }: PaneContext, report: Report, input: Input, isBrief = false): Child {
  const [meaning, safe, source, published] = helpLines(report, input, language);
  const { drawing } = input.definition.help;
  return element(
    "div",
    { class: "help" },
    element("p", {}, meaning),
    hint(safe, " ", source),
    published && hint(published),
    drawing && !isBrief && drawn(sketch(drawing, language)),
  );
}
