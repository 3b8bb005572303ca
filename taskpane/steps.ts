import type { Text } from "../src/formula/language";
import type { View } from "./context";
import type { StepId } from "./seen";
import { startView } from "./start/view";

export interface PaneStep {
  readonly id: StepId;
  readonly title: Text;
  /** A view is loaded when it is first shown, to keep the pane's first load small. */
  load(): Promise<View>;
}

export const paneSteps: readonly PaneStep[] = [
  { id: "start", title: ["Start", "Start"], load: async () => startView },
  { id: "input", title: ["Invoer", "Input"], load: async () => (await import("./input/view")).inputView },
  { id: "result", title: ["Resultaat", "Result"], load: async () => (await import("./result/view")).resultView },
  { id: "report", title: ["Rapport", "Report"], load: async () => (await import("./report/view")).reportView },
  { id: "more", title: ["Meer", "More"], load: async () => (await import("./more/view")).moreView },
];
