import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { chartFigure } from "../../src/figures/chart";
import { fontSize, widthOfWords } from "../../src/figures/figure";

const place = fc.integer({ min: 0, max: 200 });
const name = fc.stringMatching(/^[A-Za-z][a-z ]{0,30}$/);

function boxOf({ at: [x, y], text, anchor }) {
  const width = widthOfWords(text);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return { text, left, right: left + width, y };
}

test("in a profile no label lies over another, and every crossing is named", () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(place, fc.integer({ min: -20, max: 0 })), { minLength: 2, maxLength: 40 }),
      fc.array(fc.tuple(name, place, fc.integer({ min: 1, max: 60 })), { maxLength: 8 }),
      fc.array(fc.tuple(name, place), { maxLength: 5 }),
      (points, crossings, tests) => {
        const content = {
          ...{ title: "", xTitle: "metrering [m]", yTitle: "hoogte [m NAP]", isLevels: true, isTight: true },
          series: [
            {
              name: "boring",
              look: "line",
              colour: "#000000",
              points: [
                [0, 0],
                [200, -20],
              ],
            },
            {
              name: "locaties",
              look: "markers",
              colour: "#000000",
              points,
              labels: points.map((_, index) => `L${index}`),
            },
          ],
          bands: crossings.map(([own, from, length]) => ({ name: own, from, to: from + length })),
          areas: tests.map(([tag, x]) => ({
            name: "klei",
            colour: "#00FF00",
            tag,
            points: [
              [x, 0],
              [x + 2, 0],
              [x + 2, -9],
            ],
          })),
        };
        const { shapes } = chartFigure(content, { width: 640, plotHeight: 200 }, "nl");
        const boxes = shapes.filter(({ text }) => text).map(boxOf);
        const overlap = (a, b) => a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < fontSize - 1.01;
        expect(
          boxes.flatMap((a, index) =>
            boxes
              .slice(0, index)
              .filter((b) => overlap(a, b))
              .map((b) => [a.text, b.text]),
          ),
        ).toEqual([]);
        expect(boxes.map(({ text }) => text)).toEqual(expect.arrayContaining(crossings.map(([own]) => own)));
      },
    ),
  ));
