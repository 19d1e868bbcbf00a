import { expect, test } from "./shop.ts";

// Playwright cannot wait for an animation to end in a page without scripts.
test.use({ javaScriptEnabled: false, contextOptions: { reducedMotion: "reduce" } });

const button = (page, name) => page.getByRole("button", { name, exact: true });
const expectToast = (page, message) =>
  expect(page.locator(".Polaris-Frame-ToastSource")).toHaveCSS("content", `"${message}"`, { pseudo: "after" });

test("without JavaScript, orders are found, sorted, changed in bulk and annotated", async ({ origin, page }) => {
  const numbers = page.locator("tbody a");
  await page.goto(origin);
  await page.getByLabel("Search orders").fill("tanaka");
  await button(page, "Fulfillment status").click();
  await page.getByRole("dialog").getByText("Unfulfilled").click();
  await page.keyboard.press("Escape");
  await button(page, "Submit").click();
  await expect(numbers).toHaveText(["#1118", "#1104", "#1034"]);
  await button(page, "Sort the results").click();
  await button(page, "Oldest first").click();
  await expect(numbers).toHaveText(["#1034", "#1104", "#1118"]);

  await page.getByRole("checkbox", { name: "#1104" }).check();
  await expect(page.getByRole("checkbox", { name: /all orders/ })).toHaveCount(0);
  await button(page, "Mark as fulfilled").click();
  await expectToast(page, "1 order fulfilled");
  await numbers.last().click();
  await button(page, "Edit note").click();
  await page.getByRole("textbox", { name: "Note" }).fill("Fragile");
  await button(page, "Save").click();
  await expect(page.getByRole("paragraph").filter({ hasText: "Fragile" })).toBeVisible();
});

test("without JavaScript, a product is refused and then saved with a picture", async ({ origin, page }) => {
  await page.goto(`${origin}/products`);
  const { x, y } = await page.getByRole("heading", { name: "Blackberry jam" }).boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await page.getByLabel("Price").fill("free");
  await page.locator("select[name=vendor]").selectOption("Quince Farm");
  await page.locator("[type=file]").setInputFiles("docs/images/orders.png");
  await button(page, "Save").last().click();
  await expect(page.getByLabel("Price")).toHaveAccessibleDescription(/Enter a price/);
  await page.getByLabel("Price").fill("9");
  await button(page, "Save").first().click();
  await expectToast(page, "Product saved");
  await expect(page.getByText("orders.png")).toHaveCount(1);
  await page.getByRole("link", { name: "Products" }).first().click();
  await expect(page.getByText("$9.00 · Quince Farm")).toBeVisible();
});

test("without JavaScript, sales, foods, the search and the islands' cart are plain forms", async ({ origin, page }) => {
  await page.goto(`${origin}/sales`);
  await page.locator("[name=from]").fill("2025-06-28");
  await button(page, "Apply").click();
  await expect(page.getByText("3 days", { exact: true })).toBeVisible();

  await page.getByRole("link", { name: "Foods" }).click();
  await page.getByLabel("Food groups").selectOption("Nuts");
  await button(page, "Submit").click();
  await expect(page.locator("tbody tr")).toHaveText([/Almond/, /Chestnut/]);

  await page.getByRole("searchbox").fill("pesto");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Basil pesto" })).toBeVisible();

  await page.goto(`${origin}/cart/react`);
  await page.getByLabel("Quantity of Wildflower honey").fill("1");
  await button(page, "Remove Blackberry jam").click();
  await expect(page.locator("#cart output")).toHaveText("$23.29");
});
