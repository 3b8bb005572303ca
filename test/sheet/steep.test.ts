import { expect, test } from "@jest/globals";
import { locate } from "../../src";
import { resultFor } from "../support/references";
import { differences, sharedReport, valuesIn } from "../support/sheets";
import { flatFile } from "../support/sites";

test("an arc drilling at 60°, with a wall from SDR 9, gives the same in a sheet", async () => {
  const route = { span: 30, alpha1: 60, alpha2: 60, R1: 13, R2: 13, floor: -7 };
  const file = locate(flatFile({ De: 63, SDR: 9 }, { route }));
  const sheet = await sharedReport(file);
  expect(differences(resultFor(file), valuesIn(await sheet.snapshot(), sheet.model, file))).toEqual([]);
});
