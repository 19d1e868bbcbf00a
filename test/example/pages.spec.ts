import { violations } from "../support/axe.ts";
import { faults } from "./invariants.ts";
import { expect, PAGES, test } from "./shop.ts";

test("every page passes axe, and fits a window of 320 px", async ({ shop, page }) => {
  // A script tag would break the page's policy.
  await page.addInitScript({ path: "node_modules/axe-core/axe.min.js" });
  await shop.open("/no-such-page");
  // The sprinkle and the controller leave the plain form's markup as it is.
  for (const path of PAGES.filter((path) => !/sprinkle|controller/.test(path))) {
    await shop.visit(path);
    for (const width of [320, 1280]) {
      await page.setViewportSize({ width, height: 640 });
      await shop.settle();
      expect([...(await violations(page)), ...(await page.evaluate(faults))], `${path} at ${width}`).toEqual([]);
    }
  }
});
