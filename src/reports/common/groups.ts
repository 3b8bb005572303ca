import { group } from "../../engine/topic";

// The groups of inputs that more than one topic adds to.

export const inProject = group(["Project", "Project"]);
export const inPipe = group(["Leiding", "Pipe"]);
export const inMedium = group(["Medium", "Medium"]);
export const inInstallation = group(["Aanleg", "Installation"]);
export const inSoil = group(["Grond", "Soil"]);
