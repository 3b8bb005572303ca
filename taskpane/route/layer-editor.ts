import { colourOf } from "../../src/figures/soil-colours";
import { formatNumber } from "../../src/formula/language";
import { readOptionalNumber } from "../../src/input/value";
import { flagOf, type Layer } from "../../src/method/ground/layers";
import { soil_type, soilTypes } from "../../src/method/ground/soil-table";
import { between, number } from "../../src/method/quantity";
import type { PaneContext } from "../context";
import { hint, link, type Options, select } from "../controls";
import { element } from "../dom";

export const soilOptions = ({ say }: PaneContext): Options =>
  (soil_type.options ?? []).map(({ value, label }) => [String(value), say(label)]);

export const soilNamed = (name: string): Layer["type"] => soilTypes.find((type) => type.name === name);

/** A row per layer: its lower boundary and its soil can be changed, and it can be split in two. */
export function layerEditor(
  pane: PaneContext,
  layers: readonly Layer[],
  onChange: (layers: Layer[], focus: string) => void,
): HTMLElement {
  const { say, language } = pane;
  const depth = (value: number): string => formatNumber(value, language, 2);

  const rows = layers.map((layer, index) => {
    const below = layers[index + 1];
    const from = depth(layer.top);
    const replace = (control: string, count: number, ...others: Layer[]): void =>
      onChange(
        layers.toSpliced(index, count, ...others.filter(({ top, bottom }) => bottom > top)),
        `${control}-${index}`,
      );

    const boundary = number(
      "bottom",
      "",
      "m",
      ["onderkant van de laag", "bottom of the layer"],
      between(layer.top, below?.bottom ?? 500),
    );
    const field = element<HTMLInputElement>("input", {
      id: `bottom-${index}`,
      value: depth(layer.bottom),
      inputmode: "decimal",
      "aria-label": say([`Onderkant van de laag vanaf ${from} m`, `Bottom of the layer from ${from} m`]),
    });
    field.onchange = (): void =>
      pane.act(async () => {
        const typed = field.value;
        field.value = depth(layer.bottom);
        const bottom = readOptionalNumber(boundary, typed) ?? layer.bottom;
        replace("bottom", 2, { ...layer, bottom }, ...(below ? [{ ...below, top: bottom }] : []));
      });

    const soil = select([["", say(["niet gemeten", "not measured"])], ...soilOptions(pane)], () =>
      replace("soil", 1, { top: layer.top, bottom: layer.bottom, type: soilNamed(soil.value) }),
    );
    Object.assign(soil, {
      id: `soil-${index}`,
      value: layer.type?.name ?? "",
      ariaLabel: say([`Grond vanaf ${from} m`, `Soil from ${from} m`]),
    });

    const middle = Number(((layer.top + layer.bottom) / 2).toFixed(2));
    const split = link("+", () => replace("bottom", 1, { ...layer, bottom: middle }, { ...layer, top: middle }));
    split.ariaLabel = split.title = say([`Splits de laag vanaf ${from} m`, `Split the layer from ${from} m`]);

    const flag = flagOf(layer);
    const row = element("div", { class: "layer" }, field, soil, split, flag && hint(`⚠ ${say(flag)}`));
    row.style.borderLeftColor = colourOf(layer);
    return row;
  });
  return element("div", { class: "layers" }, rows);
}
