import { group } from "../../../engine/topic";

export const inFactors = group(["Factoren en hoeken", "Factors and angles"]);
export const inLocations = group(["Locaties", "Locations"]);
