import type { Text } from "../formula/language";
import { H_read } from "../method/pipe/inputs";
import { author, part, project } from "../method/project";
import {
  input,
  type InputDefinition,
  type InputGroup,
  type Question,
  remark,
  type RemarkDefinition,
} from "./definition";

export const projectGroup = (...more: InputDefinition[]): InputGroup => ({
  title: ["Project", "Project"],
  inputs: [...[project, part, author].map((quantity) => input(quantity, { required: false })), ...more],
});

export const calculatedWhenBlank: Text = ["leeg: wordt berekend", "blank: is calculated"];

/** A pressure that is read off a graph holds for one cover only. */
export const coverOfReading = (...readings: string[]): InputDefinition =>
  input(H_read, {
    applies: readings.map((key) => `given(${key}_typed)`).join(" || "),
    fileDefault: { from: "H", alongside: readings },
  });

export const staleReading = (isRead: string): RemarkDefinition =>
  remark("incomplete", `${isRead} && round(H_read - H, 6) != 0`, [
    "De afgelezen druk geldt voor een dekking van {H_read} m, maar H is {H} m. Lees opnieuw af of wis de aflezing.",
    "The pressure was read for a cover of {H_read} m, but H is {H} m. Read it again, or clear the reading.",
  ]);

export const lowReading = (key: string, calculated: string): RemarkDefinition =>
  remark("warning", `given(${key}_typed) && given(${calculated}) && ${key}_typed < 0.85 * ${calculated}`, [
    `De afgelezen ${key} van {${key}_typed} kPa ligt meer dan 15% onder de berekende {${calculated}} kPa.`,
    `The reading of ${key}, {${key}_typed} kPa, is more than 15% below the calculated {${calculated}} kPa.`,
  ]);

export const coverQuestion: Question = {
  key: "H",
  label: ["dekking die voldoet", "cover that passes"],
  wanted: "ranges",
  decimals: 2,
};
