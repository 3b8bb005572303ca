import { freeText } from "./quantity";

export const project = freeText("project", ["projectnaam", "project name"]);
export const part = freeText("part", ["projectonderdeel", "project part"]);
export const author = freeText("author", ["opsteller", "author"]);
export const checker = freeText("checker", ["gecontroleerd door", "checked by"]);
export const project_number = freeText("project_number", ["projectnummer", "project number"]);
export const revision = freeText("revision", ["revisie", "revision"]);
export const date = freeText("date", ["datum", "date"]);
export const soil_report = freeText("soil_report", ["grondonderzoek", "soil investigation"]);
export const cpt_file = freeText("cpt_file", ["sondering", "cone penetration test"]);

export const titleBlock = [project, part, project_number, revision, date, author, checker];
