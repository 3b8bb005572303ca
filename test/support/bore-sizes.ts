import { describe, expect, test } from "@jest/globals";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { deepestChain } from "./chain";
import { standInExcel } from "./excel-stand-in";
import { boreWith, resultFor } from "./references";
import { differences, engineForTest, modelOf, openReport } from "./sheets";

/** What holds for a bore of any size. */
export const describeBoreWith = (segmentCount, locationCount, mostSyncs = 6) =>
  describe(`with ${segmentCount} segments and ${locationCount} locations`, () => {
    const sized = boreWith(segmentCount, locationCount);

    test("no chain is deeper than 8", () => expect(deepestChain(modelOf(sized))).toBeLessThanOrEqual(8));

    test(`the insert takes at most ${mostSyncs} syncs of under 5 MB, and agrees with the command`, async () => {
      const engine = engineForTest();
      const excel = standInExcel(engine, { minorVersion: 18 });
      const sheet = await openReport(sized, {}, engine, new ExcelWorkbook());
      expect([excel.requests.length <= mostSyncs, Math.max(...excel.requests) < 5e6, excel.requests]).toEqual([
        true,
        true,
        excel.requests,
      ]);
      expect(differences(resultFor(sized), await sheet.values())).toEqual([]);
    });
  });
