import {
  check,
  input,
  type InputDefinition,
  type InputGroup,
  type Question,
  remark,
  type RemarkDefinition,
  warning,
} from "../../engine/definition";
import type { Text } from "../../formula/language";
import { gws, H_min, H_read } from "../../method/pipe/inputs";
import { soil_report, titleBlock } from "../../method/project";

export const projectGroup = (...more: InputDefinition[]): InputGroup => ({
  title: ["Project", "Project"],
  inputs: [...[...titleBlock, soil_report].map((quantity) => input(quantity, { required: false })), ...more],
});

export const calculatedWhenBlank: Text = ["leeg: wordt berekend", "blank: is calculated"];

/** A pressure that is read off a graph holds for one cover only. */
export const coverOfReading = (...readings: string[]): InputDefinition =>
  input(H_read, {
    applies: readings.map((key) => `given(${key}_typed)`).join(" || "),
    fileDefault: { from: "H", alongside: readings },
  });

export const staleReading = (isRead: string): RemarkDefinition =>
  remark("incomplete", `${isRead} && H_read !=~ H`, [
    "De afgelezen druk geldt voor een dekking van {H_read} m, maar H is {H} m. Lees opnieuw af of wis de aflezing.",
    "The pressure was read for a cover of {H_read} m, but H is {H} m. Read it again, or clear the reading.",
  ]);

export const lowReading = (key: string, calculated: string, [nl, en]: Text): RemarkDefinition =>
  warning("suspect", `given(${key}_typed) && given(${calculated}) && ${key}_typed < 0.85 * ${calculated}`, [
    `De afgelezen ${nl} van {${key}_typed} kPa ligt meer dan 15% onder de berekende {${calculated}} kPa.`,
    `The ${en} as read, {${key}_typed} kPa, is more than 15% below the calculated {${calculated}} kPa.`,
  ]);

export const groundwater = (options: Partial<InputDefinition> = {}): InputDefinition =>
  input(gws, {
    isExpected: true,
    required: false,
    hint: [
      "hoogste stand; onder 0: open water; leeg: onder de leiding",
      "highest level; below 0: open water; blank: below the pipe",
    ],
    ...options,
  });

export const notChecked: Text = ["leeg: niet getoetst", "blank: not checked"];

export const requiredCover = input(H_min, { required: false, hint: notChecked });

/** The release that brought the safeguards. */
export const secondRelease = "0.2.0";

export const coverCheck = check("H_min", ["dekking", "cover"], "H_min", {
  value: "H",
  when: "given(H_min)",
  atLeast: true,
  since: secondRelease,
});

/** Our own plausibility limit, where no cover is required. */
export const shallowCover = 0.6;

export const coverQuestion: Question = {
  key: "H",
  label: ["dekking die voldoet", "cover that passes"],
  wanted: "ranges",
  decimals: 2,
  from: `given(H_min) ? H_min : ${shallowCover}`,
};
