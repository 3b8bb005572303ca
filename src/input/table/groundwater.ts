import type { Text } from "../../formula/language";
import { type Fault, quoted } from "../../method/fault";
import { ground_level } from "../../method/hdd/bore-inputs";
import { gws, gws_low } from "../../method/pipe/inputs";
import type { Header } from "./columns";
import { atCell, type Grid } from "./grid";

const saysDepth = /diepte|depth|onder|beneden|below|maaiveld|mv|bgl/i;
const skippedGround = /^#\s*(maaiveld|mv\b|ground[ _]?level)/i;

/** A "grondwaterstand" is as often a level as a depth. Where the table has levels, its header must say which. */
export function doubtGroundwater(grid: Grid, header: Header, texts: readonly string[], faults: Fault[]): Text[] {
  const { columns, firstDataRow, row } = header;
  const keys = columns.map((named) => (typeof named === "object" ? named.quantity.key : undefined));
  // A column that is skipped shows as well as a title that the table is in levels.
  const mentionsNap = grid.slice(0, firstDataRow).some((cells) => /\bN\.?A\.?P\b/.test(String(cells)));
  if (!mentionsNap && !keys.includes(ground_level.key) && !texts.some((text) => skippedGround.test(text))) return [];
  return columns.flatMap((named, column): Text[] => {
    if (typeof named !== "object" || named.fault || ![gws.key, gws_low.key].includes(named.quantity.key)) return [];
    const title = texts[column] ?? "";
    if (title === named.quantity.key || saysDepth.test(`${title} ${named.unit ?? ""}`)) return [];
    const name = quoted(title);
    // A key works in any case, and with a unit.
    if (/^gws/i.test(title))
      return [
        [`${name} is gelezen als een diepte onder het maaiveld.`, `${name} is read as a depth below the ground.`],
      ];
    const text: Text = [
      `${name} is hier een diepte, maar de tabel heeft hoogten in NAP; zet [m-mv] of [m NAP] in de kop`,
      `${name} is a depth here, but the table has levels in NAP; put [m-mv] or [m NAP] in the header`,
    ];
    faults.push(atCell({ text }, row, column));
    return [];
  });
}
