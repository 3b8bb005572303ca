import { unchecked } from "../../engine/definition";
import type { Topic } from "../../engine/topic";

/** What no report under NEN 3650/3651 looks at. */
export const notCovered: Topic = {
  safeguards: [
    unchecked(["verbindingen en hulpstukken", "joints and fittings"]),
    unchecked(["kwel langs de leiding", "seepage along the pipe"]),
  ],
};
