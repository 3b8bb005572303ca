import { freeText } from "./quantity";

export const project = freeText("project", ["projectnaam", "project name"]);
export const part = freeText("part", ["projectonderdeel", "project part"]);
export const author = freeText("author", ["opsteller", "author"]);
export const cpt_file = freeText("cpt_file", ["sondering", "cone penetration test"]);
