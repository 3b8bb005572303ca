import type { Run } from "../src/formula/print-text";

export type Child = Node | string | false | undefined | readonly Child[];

type Attributes = Record<string, string | boolean | undefined | ((event: Event) => void)>;

/** Makes an element. Strings become text nodes, never markup; a function as `on<event>` becomes a listener. */
export function element<T extends HTMLElement = HTMLElement>(
  tag: string,
  attributes: Attributes = {},
  ...children: Child[]
): T {
  const node = document.createElement(tag) as T;
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, ...children);
}

const flattened = (child: Child): (Node | string)[] =>
  Array.isArray(child) ? child.flatMap(flattened) : child ? [child as Node | string] : [];

export function fill<T extends Element>(node: T, ...children: Child[]): T {
  node.replaceChildren(...flattened(children));
  return node;
}

/** Leaves the content alone where it would look the same, so that a click that has begun on it is not lost. */
export function refill(node: Element, ...children: Child[]): void {
  const fresh = element("div", {}, children);
  const shape = (parent: Element): string => `${parent.textContent} ${parent.children.length}`;
  if (shape(fresh) !== shape(node)) node.replaceChildren(...fresh.childNodes);
}

export const richText = (runs: readonly Run[]): Child =>
  runs.map(({ text, subscript }) => (subscript ? element("sub", {}, text) : text));
