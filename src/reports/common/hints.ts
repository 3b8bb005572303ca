import type { Text } from "../../formula/language";

export const calculatedWhenBlank: Text = ["leeg: wordt berekend", "blank: is calculated"];
export const notChecked: Text = ["leeg: niet getoetst", "blank: not checked"];
