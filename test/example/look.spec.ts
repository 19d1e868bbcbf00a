import { expect, test } from "./shop.ts";

test("the user's menu switches to the new look, which lasts", async ({ shop, page }) => {
  await shop.open("/products/1");
  await page.getByRole("button", { name: /Fernhill Grocer/ }).click();
  await page.getByText("Switch the look").click();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.reload();
  await expect(page.locator("html")).toHaveClass("p-theme-next");
});
