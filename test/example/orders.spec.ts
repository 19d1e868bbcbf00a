import { readFile } from "node:fs/promises";
import { expect, test } from "./shop.ts";

const numbers = (page) => page.locator("tbody a");
const button = (page, name) => page.getByRole("button", { name, exact: true });

test("orders are searched, filtered and sorted through the address, and Back undoes it", async ({ shop, page }) => {
  await shop.open("/orders");
  await page.getByRole("button", { name: "Search and filter" }).click();
  await page.keyboard.type("tanaka");
  await expect(page.getByText("1–15 of 17")).toBeVisible();
  await expect(page.getByLabel("Search orders")).toBeFocused();

  await button(page, "Payment status").click();
  await page.getByRole("dialog").getByText("Pending").click();
  await expect(numbers(page)).toHaveText(["#1104", "#1069"]);
  await page.keyboard.press("Escape");
  await button(page, "Sort the results").click();
  await button(page, "Oldest first").click();
  await expect(numbers(page)).toHaveText(["#1069", "#1104"]);
  await shop.settle();

  await shop.back();
  await expect(numbers(page)).toHaveText(["#1104", "#1069"]);
  await page.getByRole("link", { name: "Cancel" }).click();
  await expect(page.getByText("1–15 of 120")).toBeVisible();
  // That may have been Turbo's preview.
  await shop.settle();
  await page.getByRole("link", { name: "Next" }).click();
  await expect(numbers(page).first()).toHaveText("#1105");
});

test("a bulk action changes the selected orders, and says so in a toast", async ({ shop, page }) => {
  await shop.open("/orders?view=unfulfilled");
  for (const name of ["#1120", "#1118"]) await page.getByRole("checkbox", { name }).check();
  await button(page, "Mark as fulfilled").click();
  await expect(shop.toast("2 orders fulfilled")).toBeVisible();
  await expect(numbers(page).first()).toHaveText("#1119");
  await expect(page.getByRole("link", { name: /^Orders/ })).toContainText("14");
  await expect(page.locator("tbody :checked")).toHaveCount(0);
});

test("deleting asks first, and can take every page of a search", async ({ shop, page }) => {
  const askToDelete = async () => {
    await button(page, "More actions").click();
    await page.getByRole("menuitem", { name: "Delete orders" }).click();
    return page.getByRole("alertdialog", { name: "Delete the selected orders?" });
  };
  await shop.open("/orders?query=tanaka");
  await page.locator("thead input").check();
  await button(page, "Select all 17 orders").click();
  await button(await askToDelete(), "Cancel").click();
  await expect(page.getByText("All 17 orders are selected")).toBeVisible();

  await button(await askToDelete(), "Delete").click();
  await expect(shop.toast("17 orders deleted")).toBeVisible();
  await expect(page.getByText("No orders found")).toBeVisible();
  await shop.visit("/orders");
  await expect(page.getByText("1–15 of 103")).toBeVisible();
});

test("the export holds the orders that were searched for", async ({ shop, page }) => {
  await shop.open("/orders?query=1120");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export" }).click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toBe(
    "Order,Date,Customer,Total\r\n1120,2025-06-30,Amara Okafor,19.99\r\n",
  );
});

test("the top bar finds an order, whose note is edited in a modal", async ({ shop, page }) => {
  await shop.open("/sales");
  await page.getByRole("searchbox").fill("1119");
  await page.getByRole("link", { name: "#1119 Jonas Lindqvist" }).click();
  await button(page, "Edit note").click();
  const note = page.getByRole("textbox", { name: "Note" });
  await note.fill("x".repeat(201));
  await button(page, "Save").click();
  await expect(note).toHaveAccessibleDescription(/Shorten the note/);

  await note.fill("<b>Fragile</b>");
  await button(page, "Save").click();
  await expect(shop.toast("Note saved")).toBeVisible();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByRole("paragraph").filter({ hasText: "<b>Fragile</b>" })).toBeVisible();
});
