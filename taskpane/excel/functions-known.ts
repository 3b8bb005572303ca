import { namespace } from "../../src/formula/print-excel";
import { run } from "./requests";

/** A call of a function that the last release did not have. */
export const newestCall = `=${namespace}.WANDDIKTE.SDR(160,11)`;

/** Excel may learn of new functions a day after it loads a new pane. This tries one, in a sheet that goes again. */
export const knowsNewestFunction = (): Promise<boolean> =>
  run(async (context) => {
    const sheet = context.workbook.worksheets.add();
    await context.sync();
    try {
      sheet.getCell(0, 0).formulas = [[newestCall]];
      await context.sync();
      const cell = sheet.getCell(0, 0).load("values");
      await context.sync();
      // A call that is still busy has been recognised.
      return !/^#NA(ME|AM)\?/.test(String(cell.values[0]?.[0]));
    } finally {
      sheet.delete();
      await context.sync();
    }
  });
