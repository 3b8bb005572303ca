export const font = "Calibri";

/** About what one level of indent takes, in points. */
export const indentWidth = 7;

export const colours = {
  ink: "#1B1B1B",
  muted: "#5F6368",
  accent: "#0F4C81",
  rule: "#D9DDE1",
  band: "#EAF0F6",
  input: "#FFF0A8",
};

export interface Style {
  readonly size: number;
  readonly colour: string;
  readonly align: "left" | "center" | "right";
  readonly vertical: "top" | "center" | "bottom";
  readonly wrap: boolean;
  readonly bold?: boolean;
  readonly indented?: boolean;
  readonly fill?: string;
  /** The colour of a line below each cell, or around it. */
  readonly underline?: string;
  readonly box?: string;
}

const base: Style = { size: 9, colour: colours.ink, align: "left", vertical: "center", wrap: true };
const ruled: Style = { ...base, underline: colours.rule };
const small: Style = { ...ruled, size: 8, colour: colours.muted };
const head: Style = { ...base, size: 8, bold: true, colour: colours.accent, fill: colours.band };
/** It has no line of its own colour, so that the print view can take the whole box away. */
const input: Style = { ...base, colour: "#0000C0", fill: colours.input, box: "#FFFFFF", wrap: false };
const optional: Style = { ...input, fill: "#FFFBE8" };
const heading: Style = { ...base, bold: true, colour: colours.accent, vertical: "bottom" };

export const styles = {
  running: { ...small, wrap: false },
  runningRight: { ...small, wrap: false, align: "right" },
  runningVerdict: { ...ruled, wrap: false, align: "center", bold: true },
  title: { ...heading, size: 16 },
  heading: { ...heading, size: 11, underline: colours.accent },
  subheading: heading,
  verdict: { ...base, size: 13, bold: true, fill: colours.band },
  reason: { ...base, fill: colours.band },
  warning: { ...base, size: 8, colour: "#8A4B00", vertical: "top" },
  topWarning: { ...base, size: 8, colour: "#8A4B00", fill: "#FFF8EE", vertical: "center" },
  note: { ...base, size: 8, colour: colours.muted },
  aside: { ...base, size: 8, colour: colours.muted, wrap: false },
  mark: { ...base, size: 8, colour: colours.accent, wrap: false },
  fault: { ...base, colour: "#A4262C" },
  head,
  headIndented: { ...head, indented: true },
  headRight: { ...head, align: "right" },
  headCentre: { ...head, align: "center" },
  own: { ...base, wrap: false },
  text: ruled,
  filled: { ...ruled, indented: true },
  symbol: { ...ruled, wrap: false },
  small,
  smallLine: { ...small, wrap: false },
  smallIndented: { ...small, wrap: false, indented: true },
  smallWrapped: { ...small, indented: true },
  smallRight: { ...small, align: "right" },
  number: { ...ruled, align: "right", wrap: false },
  result: { ...ruled, align: "right", wrap: false, bold: true },
  status: { ...ruled, align: "center", wrap: false },
  smallStatus: { ...ruled, size: 8, align: "center", wrap: false },
  statusWrapped: { ...ruled, align: "center" },
  input: { ...input, align: "right" },
  inputText: input,
  optional: { ...optional, align: "right" },
  optionalText: optional,
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof styles;

/** What a conditional format does to a cell. */
export interface Look {
  readonly colour?: string;
  readonly fill?: string;
}

export const tones = {
  good: { colour: "#0B5A1E", fill: "#DFF3E0" },
  bad: { colour: "#A4262C", fill: "#FDE0E0" },
  failing: { colour: "#D10000" },
  doubt: { colour: "#7A4100", fill: "#FFE9C2" },
  noticed: { colour: "#8A4B00" },
  idle: { colour: "#8F959B" },
  unused: { fill: "#F1F2F3" },
  unboxed: { fill: "#FFFFFF" },
  marked: { fill: "#DCE9F7" },
} as const satisfies Record<string, Look>;

export type Tone = keyof typeof tones;
