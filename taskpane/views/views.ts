import type { Text } from "../../src/formula/language";
import type { View } from "../context";
import { reportView } from "./report";

export interface ViewEntry {
  readonly id: string;
  readonly title: Text;
  /** A view is loaded when it is first shown, to keep the pane's first load small. */
  load(): Promise<View>;
}

export const views: readonly ViewEntry[] = [
  { id: "new", title: ["Nieuw", "New"], load: async () => reportView },
  { id: "sheet", title: ["Blad", "Sheet"], load: async () => (await import("./sheet")).sheetView },
  { id: "explain", title: ["Uitleg", "Explain"], load: async () => (await import("./explain")).explainView },
  { id: "design", title: ["Ontwerp", "Design"], load: async () => (await import("./design")).designView },
  { id: "route", title: ["Tracé", "Route"], load: async () => (await import("../route/view")).routeView },
  { id: "list", title: ["Lijst", "List"], load: async () => (await import("./list")).listView },
  { id: "soil", title: ["Grond", "Soil"], load: async () => (await import("./soil")).soilView },
  { id: "functions", title: ["Functies", "Functions"], load: async () => (await import("./functions")).functionsView },
];
