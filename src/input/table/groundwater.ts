import type { Text } from "../../formula/language";
import { type Fault, quoted } from "../../method/fault";
import { ground_level } from "../../method/hdd/bore-inputs";
import { gws, gws_low } from "../../method/pipe/inputs";
import type { Header } from "./columns";
import { atCell, type Grid } from "./grid";

const saysDepth = /diepte|depth|onder|beneden|below|maaiveld|mv|bgl/i;

/** A "grondwaterstand" is as often a level as a depth. Where the table has levels, its header must say which. */
export function doubtGroundwater(grid: Grid, header: Header, texts: readonly string[], faults: Fault[]): Text[] {
  const { columns, firstRow, row } = header;
  const keys = columns.map((named) => (typeof named === "object" ? named.quantity.key : undefined));
  const isTitleInNap = grid.slice(0, firstRow).some((cells) => /\bN\.?A\.?P\b/.test(String(cells)));
  if (!isTitleInNap && !keys.includes(ground_level.key)) return [];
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
