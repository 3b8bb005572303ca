import { formatNumber, type Language } from "../formula/language";
import type { CheckDefinition } from "./definition";
import type { Check } from "./report";
import { passes } from "./verdict";

// A unity check that fails never reads as 1,00.

/** With two decimals, or as many more as show that it fails. */
export function unityText(check: CheckDefinition, unity: number | undefined, language: Language): string {
  if (unity === undefined) return "–";
  if (!Number.isFinite(unity)) return "∞";
  const decimals = [2, 3, 4].find((each) => passes(check, unity) || Number(unity.toFixed(each)) > 1);
  return decimals ? formatNumber(unity, language, decimals) : unity > 1 ? "> 1" : "≥ 1";
}

/** From here up, every spreadsheet rounds to 1,01 or more. */
const roundsUp = 1.006;

/** The same for a cell. Its format takes only two conditions, so it cannot add decimals as they are needed. */
export const unityFormat = (check?: CheckDefinition): string =>
  `[>=${roundsUp}]0.00;${check?.scope ? '[>=1]"≥ 1"' : '[>1]"> 1"'};0.00`;

/** The sign between a check's value and its limit, where it is met and where it is not. */
export const signsOf = ({ definition }: Check): [met: string, unmet: string] =>
  definition.atLeast ? ["≥", "<"] : definition.scope ? ["<", "≥"] : ["≤", ">"];
