import { violations } from "../support/axe.ts";
import { expect, PAGES, test } from "./shop.ts";

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

for (const path of PAGES) {
  test(`${path} passes axe, and does not scroll sideways at 320 px`, async ({ shop, page }) => {
    // A script tag would break the page's policy.
    await page.addInitScript({ path: "node_modules/axe-core/axe.min.js" });
    await shop.open(path);
    expect(await violations(page)).toEqual([]);
    await page.setViewportSize({ width: 320, height: 640 });
    await shop.settle();
    expect(await overflow(page)).toBe(0);
    expect(await violations(page)).toEqual([]);
  });
}
