import { expect, test } from "./shop.ts";

const column = (page, index) => page.locator(`#sales-rows > tr > :nth-child(${index})`);
const cents = (text) => Number(text.replace(/[^\d-]/g, ""));

test("sales are totalled over a range that is typed or picked, and sort in the browser", async ({ shop, page }) => {
  await shop.open("/sales");
  await page.getByRole("textbox", { name: "Start date" }).fill("June 9, 2025");
  await page.locator(".Polaris-DateField button[aria-expanded]").last().click();
  await page.getByRole("gridcell", { name: /June 11/ }).click();
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(column(page, 1)).toHaveText(["Jun 11, 2025", "Jun 10, 2025", "Jun 9, 2025"]);
  await expect(page).toHaveURL(/from=2025-06-09&to=2025-06-11$/);

  const days = (await column(page, 11).allTextContents()).map(cents);
  const total = await page
    .getByRole("row", { name: /^Totals/ })
    .getByRole("cell")
    .last()
    .textContent();
  expect(cents(total)).toBe(days[0] + days[1] + days[2]);

  await page.getByRole("button", { name: /Total sales/ }).click();
  expect((await column(page, 11).allTextContents()).map(cents)).toEqual(days.toSorted((a, b) => b - a));
  await shop.back();
  await expect(page.getByRole("textbox", { name: "Start date" })).toHaveValue("June 1, 2025");
  await expect(column(page, 1)).toHaveCount(30);
});

test("a range that is backwards, or no date at all, is explained", async ({ shop, page }) => {
  await shop.open("/sales?from=2025-06-10&to=2025-06-01");
  await expect(page.getByRole("textbox", { name: "End date" })).toHaveAccessibleDescription(/on or after the start/);
  await shop.visit("/sales?from=2025-02-30");
  await expect(page.getByRole("textbox", { name: "Start date" })).toHaveAccessibleDescription(/Enter a date/);
  await page.getByRole("button", { name: "Date range" }).click();
  await page.getByRole("menuitem", { name: "Last 7 days" }).click();
  await expect(column(page, 1)).toHaveCount(7);
});
