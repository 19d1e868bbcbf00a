import { expect } from "../support/app.ts";
import { combinations, combinedPartials, sheetOf } from "../support/combinations.ts";
import { test, WIDTHS } from "../support/stage.ts";
import { differingPixels } from "./compare.ts";

for (const partial of combinedPartials) {
  test(`combinations of ${partial}`, async ({ stage }) => {
    for (const width of WIDTHS) {
      const [kit, react] = [await stage("kit", width), await stage("react", width)];
      await Promise.all([
        kit.show(sheetOf(combinations(partial))),
        react.show(sheetOf(combinations(partial, "react"))),
      ]);
      expect
        .soft(await differingPixels(kit, react, `combinations ${partial} ${width}`), `differing pixels at ${width}`)
        .toBe(0);
    }
  });
}
