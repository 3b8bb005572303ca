import type { Text } from "../formula/language";

// The product's own list sheet has a hidden first column with markers, and ends in a hidden row per drop-down.

export const listMarker = "nen3650 list=";
export const helperMarker = "nen3650 helper";

export const sharedLabel: Text = ["voor alle rijen", "for all rows"];

export const isSharedLabel = (cell: unknown): boolean => sharedLabel.includes(String(cell).trim().toLowerCase());
