import { refusal } from "../src/method/fault";
import type { Work } from "../src/site/work";
import type { PaneContext } from "./context";
import { button } from "./controls";
import { element } from "./dom";
import { pause } from "./waiting";

const msPerSlice = 60;

/** A bar and a button that show while long work runs. */
export function longWork({ say }: PaneContext): { node: HTMLElement; run<T>(work: Work<T>): Promise<T> } {
  let isStopped = false;
  const bar = element<HTMLProgressElement>("progress", { max: "1", "aria-label": say(["Voortgang", "Progress"]) });
  const node = element(
    "div",
    { class: "working", hidden: true },
    bar,
    button(say(["Stoppen", "Stop"]), () => (isStopped = true)),
  );

  async function run<T>(work: Work<T>): Promise<T> {
    [isStopped, node.hidden, bar.value] = [false, false, 0];
    node.scrollIntoView({ block: "center" });
    try {
      for (let since = Date.now(); !isStopped;) {
        const { done, value } = work.next();
        if (done) return value;
        if (Date.now() - since < msPerSlice) continue;
        bar.value = value;
        await pause(0);
        since = Date.now();
      }
      throw refusal(["Gestopt. Het blad is niet gewijzigd.", "Stopped. The sheet is not changed."]);
    } finally {
      node.hidden = true;
    }
  }
  return { node, run };
}
