import { expect, test } from "@jest/globals";
import { guidedCase } from "../../src/design/guided";
import { calculate } from "../../src/engine/calculate";
import { readCase, writeCase } from "../../src/input/case-file";
import { emptySite } from "../../src/method/ground/site";
import { reportWithId } from "../../src/reports/reports";
import { firstDesign } from "../../src/site/first-design";
import { finish } from "../../src/site/work";
import { layersFrom } from "../support/sites";

const duct = { medium: "drukloos", material: "PE100", SDR: 11, flood_defence: "nee", groundwater_level: -1 };

// Regression: ordinary drillings under a road, on the proposed values alone.
test.each([
  [{ De: 63, span: 30, traffic_elsewhere: "geen" }, "zand schoon matig"],
  [{ De: 160, span: 80, traffic_elsewhere: "I" }, "zand schoon matig"],
  [{ De: 250, span: 150, traffic_elsewhere: "II", medium: "vloeistof", pd: 0.4 }, "klei schoon matig"],
])("%j in %s passes, with its proposals marked", (answers, soil) => {
  const base = guidedCase(reportWithId("bore"), { ...duct, ...answers }, ["edition"]);
  const crossings = [{ name: "weg", kind: "weg", from: answers.span / 2 - 4, to: answers.span / 2 + 4, H_min: 1.5 }];
  const profile = [0, answers.span].map((chainage) => ({ chainage, ground_level: 0 }));
  const site = { ...emptySite, profile, layers: layersFrom([[40, soil]]) };
  const file = writeCase(finish(firstDesign({ ...base, tables: { crossings } }, answers.span, site, "nl")));
  expect(calculate(readCase(file)).verdict).toBe("voldoet");
  expect([file.confirmed, Object.keys(file.assumed)]).toEqual([
    { edition: 2020 },
    expect.arrayContaining(["alpha1", "Rr", "D_hole", "D_rod", "eta", "flow_pilot"]),
  ]);
});
