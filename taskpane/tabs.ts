import { element } from "./dom";

interface Tab {
  readonly id: string;
  readonly title: string;
  readonly content: HTMLElement;
}

const moves: Record<string, (index: number, count: number) => number> = {
  ArrowRight: (index, count) => (index + 1) % count,
  ArrowLeft: (index, count) => (index + count - 1) % count,
  Home: () => 0,
  End: (_, count) => count - 1,
};

/** Tabs that fit one row of a narrow pane, which Fluent's own do not, with the usual keys. */
export function tabs(
  items: readonly Tab[],
  first: number,
  onShow: (index: number) => void,
): { nodes: HTMLElement[]; show(index: number): void } {
  const panels = items.map(({ id, content }) =>
    element("section", { role: "tabpanel", id: `panel-${id}`, "aria-labelledby": `tab-${id}` }, content),
  );
  const buttons = items.map(({ id, title }, index) => {
    const onkeydown = (event: Event): void => {
      const next = moves[(event as KeyboardEvent).key]?.(index, items.length);
      if (next === undefined) return;
      event.preventDefault();
      show(next);
      buttons[next]?.focus();
    };
    return element(
      "button",
      {
        role: "tab",
        type: "button",
        id: `tab-${id}`,
        "aria-controls": `panel-${id}`,
        onclick: () => show(index),
        onkeydown,
      },
      title,
    );
  });

  function show(shown: number): void {
    buttons.forEach((button, index) => {
      button.setAttribute("aria-selected", String(index === shown));
      button.tabIndex = index === shown ? 0 : -1;
      (panels[index] as HTMLElement).hidden = index !== shown;
    });
    onShow(shown);
  }

  show(first);
  return { nodes: [element("div", { role: "tablist" }, buttons), ...panels], show };
}
