/**
 * Chromium pools what every `:has()` rule of a page may affect. One such rule that goes on to an element without a class,
 * such as `:has(…) > *`, makes each change under any of them restyle everything inside.
 */
import { ordersPage } from "../../stories/support/orders.ts";
import { part, toMarkup } from "../../stories/support/tree.ts";
import { expect, test } from "../support/app.ts";

const item = (_, id) => part("resource_item", { id: String(id), name: `Item ${id}`, content: `Item ${id}` });
const controls = (id) => [
  part("text_field", { label: "Quantity", name: `quantity_${id}` }),
  part("select", { label: "Size", name: `size_${id}`, options: ["Small"] }),
  part("date_field", { label: "Due", name: `due_${id}` }),
  part("autocomplete", { label: "Supplier", name: `supplier_${id}`, options: ["Mill"] }),
  part("checkbox", { label: "Gift", name: `gift_${id}` }),
  part("button", { content: "Print", size: "large" }),
  part("popover", {
    activator: part("button", { content: "More" }),
    content: part("action_list", { items: [{ content: "Archive" }] }),
  }),
];
const editableRow = (_, id) =>
  part("index_table_row", {
    id: String(id),
    position: id,
    content: part("index_table_cell", { content: controls(id) }),
  });
const collections = {
  index_table: ordersPage,
  "index_table with controls in its rows": (length) =>
    ordersPage(0, { headings: ["Order"], content: Array.from({ length }, editableRow) }),
  resource_list: (length) => part("resource_list", { selectable: true, content: Array.from({ length }, item) }),
};

const clickAndRestyle = (box) => (box.click(), box.offsetWidth);

/** The most elements that the browser restyles at once. */
async function restyledBy(browser, page, act) {
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await act();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  return Math.max(0, ...traceEvents.map(({ name, args }) => (name === "UpdateLayoutTree" && args.elementCount) || 0));
}

for (const [name, collection] of Object.entries(collections)) {
  test(`${name}: selecting a row restyles no other`, async ({ app, page, browser }) => {
    async function restyledAmong(rows) {
      await app.visit(toMarkup(collection(rows)));
      return restyledBy(browser, page, () =>
        page.locator("[data-polaris-selects=row]").nth(2).evaluate(clickAndRestyle),
      );
    }

    const [few, many] = [await restyledAmong(5), await restyledAmong(200)];
    expect(few).toBeGreaterThan(0);
    expect(many).toBe(few);
  });
}

test("index_table: select all, a style above it and the pointer's arrival restyle few of its elements", async ({
  app,
  page,
  browser,
}) => {
  const rows = 100;
  await app.visit(toMarkup(ordersPage(rows)));
  const selectAll = () => page.locator("thead input").evaluate(clickAndRestyle);
  expect(await restyledBy(browser, page, selectAll)).toBeLessThan(6 * rows);

  const resize = () => page.locator("main").evaluate((main) => ((main.style.width = "90%"), main.offsetWidth));
  expect(await restyledBy(browser, page, resize), "a style attribute above it").toBeLessThan(rows);

  await page.mouse.move(-1, -1);
  await app.settle();
  const arrive = () => page.mouse.move(1, 1).then(() => app.settle());
  expect(await restyledBy(browser, page, arrive)).toBeLessThan(10);
});

test("index_table: a cell that sticks has its row's colour", async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  await app.visit(toMarkup(ordersPage(2)));
  await page.locator("tbody input").first().click();
  await expect(page.locator(".Polaris-IndexTable-ScrollContainer")).toHaveAttribute("tabindex", "0");
  for (const row of await page.locator("tbody tr").all()) {
    const colour = await row.evaluate((element) => getComputedStyle(element).backgroundColor);
    for (const index of [0, 1, -1]) await expect(row.locator("td").nth(index)).toHaveCSS("background-color", colour);
  }
});
