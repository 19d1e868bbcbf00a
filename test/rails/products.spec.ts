import { violations } from "../support/axe.ts";
import { button, expect, test, toast } from "./shop.ts";

const rows = (page) => page.locator("#products tbody tr");
const box = (page, name) => page.getByRole("checkbox", { name, exact: true });
const shown = (scope, name) => button(scope, name).filter({ visible: true });

test("the list is paged, searched and filtered, with the import map's Stimulus alone", async ({ shop, page }) => {
  await page.goto(shop.url);
  await expect(rows(page)).toHaveCount(10);
  expect(await violations(page)).toEqual([]);
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page.getByText(/Page 2 of/)).toBeVisible();

  await page.getByPlaceholder("Search products").fill("canvas");
  await expect(rows(page)).toHaveCount(9);
  await button(page, "Status").click();
  await box(page, "Draft").check();
  await expect(rows(page)).toHaveText([/Canvas cap/, /Canvas tote/]);
  await page.reload();
  await expect(rows(page)).toHaveCount(2);
});

test("a bulk action changes the chosen rows, and its flash is a toast", async ({ shop, page }) => {
  await page.goto(`${shop.url}/products?query=silk`);
  for (const name of ["Select Silk cap", "Select Silk vest"]) await box(page, name).check();
  await shown(page, "Archive").click();
  await expect(toast(page, "2 products archived")).toBeVisible();
  await expect(rows(page).filter({ hasText: "Archived" })).toHaveText([/Silk cap/, /Silk vest/]);
});

test("an export holds every page, and its address no token", async ({ shop, page }) => {
  await page.goto(`${shop.url}/products?query=ap`);
  await box(page, "Select all products").check();
  const all = page.getByRole("button", { name: /^Select all \d+ products/ });
  const count = Number(/\d+/.exec(await all.textContent()));
  await all.click();
  await shown(page, "More actions").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "Export" }).click(),
  ]);
  expect(download.url()).not.toContain("authenticity_token");
  expect(count).toBeGreaterThan(10);
  expect(await (await page.request.get(download.url())).json()).toHaveLength(count);
});

test("deleting asks first, from the list and from a product's page", async ({ shop, page }) => {
  const confirm = () => page.getByRole("alertdialog").locator(".Polaris-Button--variantPrimary").click();
  await page.goto(`${shop.url}/products?query=denim+s`);
  await box(page, "Select Denim scarf").check();
  await shown(page, "More actions").click();
  await page.getByRole("menuitem", { name: "Delete products" }).click();
  await confirm();
  await expect(toast(page, "1 product deleted")).toBeVisible();

  await expect(rows(page)).toHaveText([/Denim shirt/]);
  await page.getByRole("link", { name: "Denim shirt" }).click();
  await page.getByRole("link", { name: "Delete" }).click();
  await confirm();
  await expect(toast(page, "Product deleted")).toBeVisible();
});

test("a row's Delete deletes that row and not the ticked ones, with Turbo and without", async ({ shop, page }) => {
  for (const turbo of [true, false]) {
    await page.goto(`${shop.url}/products?query=silk`);
    await page.evaluate((turbo) => (window.Turbo.config.forms.mode = turbo ? "on" : "off"), turbo);
    const titles = () => rows(page).locator("[data-primary-link]").allTextContents();
    const [first, ...others] = (await titles()).map((title) => title.trim());
    for (const title of others.slice(0, 2)) await box(page, `Select ${title}`).check();

    await button(page, `Actions for ${first}`).click();
    await page.getByRole("menuitem", { name: "Delete", exact: true }).click();
    await page.getByRole("alertdialog").locator(".Polaris-Button--variantPrimary").click();
    await expect(toast(page, "Product deleted")).toBeVisible();
    await page.goto(`${shop.url}/products?query=silk`);
    expect((await titles()).map((title) => title.trim())).toEqual(others);
  }
});

test("a form that is refused twice keeps working, and then saves every field", async ({ shop, page }) => {
  const vendor = page.getByRole("combobox", { name: "Vendor" });
  const date = page.getByRole("textbox", { name: "Available on" });
  const sent = (name) => page.locator("#product").evaluate((form, name) => new FormData(form).get(name), name);
  await page.goto(`${shop.url}/products/10/edit`);
  await page.evaluate(() => {
    window.morphs = 0;
    addEventListener("turbo:morph", () => window.morphs++);
  });
  await page.getByLabel("Title").fill("");

  for (const [round, name] of ["Tidewater", "Fernhill"].entries()) {
    await page.locator("input[role=combobox]").fill(name);
    await page.getByRole("option", { name }).filter({ visible: true }).click();
    await date.fill("2030-05-01");
    await button(page, "Choose a date").click();
    await page.getByRole("button", { name: `May ${20 + round}, 2030` }).click();
    await page.getByLabel("Price", { exact: true }).fill(round ? "9.50" : "cheap");
    await button(page, "Save").click();

    await expect.poll(() => page.evaluate(() => window.morphs)).toBe(round + 1);
    await expect(page.locator(".Polaris-Banner li")).toHaveText([
      /Title can.t be blank/,
      ...(round ? [] : ["Price is not a number"]),
    ]);
    await expect(page.getByLabel("Title")).toHaveAccessibleDescription(/Title can.t be blank/);
    await expect(vendor).toHaveCount(1);
    await expect(page.getByText(name).filter({ visible: true })).toHaveCount(1);
    expect(await sent("product[available_on]")).toBe(`2030-05-${20 + round}`);
  }
  expect(await violations(page)).toEqual([]);

  await page.getByLabel("Title").fill("Wool <smock>");
  for (const name of ["Taxable", "Online store"]) await box(page, name).uncheck();
  await box(page, "Remove this variant").first().check();
  await page.getByLabel("Name").last().fill("Tall");
  await button(page, "Save").click();
  await expect(toast(page, "Product saved")).toBeVisible();

  const names = () => page.getByLabel("Name").evaluateAll((fields) => fields.map(({ value }) => value));
  expect(await names()).toEqual(["Large", "Tall", ""]);
  await page.reload();
  await expect(page.getByRole("heading", { name: "Wool <smock>" })).toBeVisible();
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(0);
  await expect(page.getByLabel("Price", { exact: true })).toHaveValue("9.50");
  expect([await names(), await sent("product[vendor_id]"), await sent("product[available_on]")]).toEqual([
    ["Large", "Tall", ""],
    "3",
    "2030-05-21",
  ]);
});

test("the island arrives as HTML, is hydrated, and posts back with the token", async ({ shop, page }) => {
  const response = await page.goto(`${shop.url}/products/1/edit`);
  expect(await response.text()).toMatch(/>0<!-- --> in stock</);
  await expect(page.locator("[data-polaris-island=mounted]", { has: button(page, "Take one") })).toBeVisible();
  await button(page, "Take one").click();
  await expect(page.getByText("Stock must be greater than or equal to 0")).toBeVisible();
  await button(page, "Add one").click();
  await expect(page.getByText("1 in stock")).toBeVisible();

  expect((await page.request.patch(`${shop.url}/products/1/stock`, { data: { stock: 9 } })).status()).toBe(422);
  await page.goto(`${shop.url}/products/1/stock`);
  await expect(page.getByText("1 in stock")).toBeVisible();
});
