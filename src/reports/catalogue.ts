import type { Text } from "../formula/language";
import { examples } from "./examples";
import { reports } from "./reports";

/** What is said of a report before one is made. */
export interface CatalogueEntry {
  readonly id: string;
  readonly name: Text;
  readonly standing: Text;
  /** Of its guide, if it has one. */
  readonly invitation?: Text;
  /** Each with its place among all examples. */
  readonly examples: readonly { readonly index: number; readonly name: Text }[];
}

/** The build writes this into the pane, whose first load so does without the reports themselves. */
export const catalogue: readonly CatalogueEntry[] = reports.map(({ id, name, standing, guide }) => ({
  ...{ id, name, standing, invitation: guide?.invitation },
  examples: examples.flatMap((example, index) => (example.file.report === id ? { index, name: example.name } : [])),
}));
