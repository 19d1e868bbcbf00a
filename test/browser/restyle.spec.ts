/**
 * Chromium pools what every `:has()` rule of a page may affect. One such rule that goes on to an element without a class,
 * such as `:has(…) > *`, makes each change under any of them restyle everything inside.
 */
import { ordersPage } from "../../stories/support/orders.ts";
import { part, toMarkup } from "../../stories/support/tree.ts";
import { expect, test } from "../support/app.ts";

const item = (_, id) => part("resource_item", { id: String(id), name: `Item ${id}`, content: `Item ${id}` });
const collections = {
  index_table: ordersPage,
  resource_list: (length) => part("resource_list", { selectable: true, content: Array.from({ length }, item) }),
};

for (const [name, collection] of Object.entries(collections)) {
  test(`${name}: selecting a row restyles no other`, async ({ app, page, browser }) => {
    async function restyledAmong(rows) {
      await app.visit(toMarkup(collection(rows)));
      await browser.startTracing(page, { categories: ["devtools.timeline"] });
      await page
        .locator("[data-polaris-selects=row]")
        .nth(2)
        .evaluate((box) => {
          box.click();
          return box.offsetWidth;
        });
      const { traceEvents } = JSON.parse(await browser.stopTracing());
      return Math.max(
        0,
        ...traceEvents.map(({ name, args }) => (name === "UpdateLayoutTree" && args.elementCount) || 0),
      );
    }

    const [few, many] = [await restyledAmong(5), await restyledAmong(200)];
    expect(few).toBeGreaterThan(0);
    expect(many).toBe(few);
  });
}
