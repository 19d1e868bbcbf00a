import { CARTS, expect, test } from "./shop.ts";

const quantity = (page, title) => page.getByRole("spinbutton", { name: `Quantity of ${title}` });

/** The lines' totals, the subtotal, and the count in the header. */
async function expectCart(page, totals, subtotal, count) {
  await expect(page.locator(".cart-total")).toHaveText(totals);
  await expect(page.locator("#cart output")).toHaveText(subtotal);
  await expect(page.locator("#cart-count")).toHaveText(String(count));
}

test("every way gets the same HTML", async ({ origin }) => {
  const carts = await Promise.all(CARTS.map(async (path) => (await fetch(origin + path)).text()));
  expect(new Set(carts.map((html) => /<ul class="cart-lines">.*<\/output>/s.exec(html)[0])).size).toBe(1);
});

for (const path of CARTS.slice(1)) {
  test(`${path} adds up as you type, through Back, morphs and replaced markup`, async ({ shop, page }) => {
    const honey = quantity(page, "Wildflower honey");
    await shop.open(path);
    const event = await page.evaluateHandle(() => {
      const last = {};
      addEventListener("cart-quantity-updated", ({ detail }) => Object.assign(last, detail));
      return last;
    });

    for (const [text, total, subtotal, count] of [
      ["0", "$0.00", "$11.65", 4],
      ["", "—", "$11.65", 4],
      ["-2", "—", "$11.65", 4],
      ["1.5", "—", "$11.65", 4],
      ["1000", "—", "$11.65", 4],
      ["999", "$19,970.01", "$19,981.66", 1003],
      ["7", "$139.93", "$151.58", 11],
    ]) {
      await honey.fill(text);
      await expectCart(page, [total, "$8.35", "$3.30"], subtotal, count);
      expect(await event.jsonValue()).toEqual({ newQuantity: count });
    }

    await shop.morph();
    await expectCart(page, ["$139.93", "$8.35", "$3.30"], "$151.58", 11);
    await shop.visit("/products");
    await shop.back();
    await expect(honey).toHaveValue("7");
    await expectCart(page, ["$139.93", "$8.35", "$3.30"], "$151.58", 11);
    await honey.press("ArrowUp");
    await expectCart(page, ["$159.92", "$8.35", "$3.30"], "$171.57", 12);

    await page.getByRole("button", { name: "Remove Blackberry jam" }).click();
    await expect(shop.toast("Item removed")).toBeVisible();
    await shop.settle();
    await expectCart(page, ["$159.92", "$3.30"], "$163.22", 11);
    await honey.fill("0");
    await expectCart(page, ["$0.00", "$3.30"], "$3.30", 3);
    await honey.press("Enter");
    await expect(shop.toast("Cart updated")).toBeVisible();
    await expectCart(page, ["$3.30"], "$3.30", 3);
    await quantity(page, "Smoked sea salt").fill("1");
    await expectCart(page, ["$1.10"], "$1.10", 1);
  });
}

test("without a script the server adds up, and refuses what is no quantity", async ({ shop, page }) => {
  await shop.open("/cart/form");
  await quantity(page, "Wildflower honey").fill("-1");
  await page.getByRole("button", { name: "Remove Blackberry jam" }).click();
  await expect(quantity(page, "Wildflower honey")).toHaveAccessibleDescription("Enter 0 to 999");

  await quantity(page, "Wildflower honey").fill("3");
  await page.getByRole("button", { name: "Update cart" }).click();
  await expectCart(page, ["$59.97", "$3.30"], "$63.27", 6);
  for (const title of ["Wildflower honey", "Smoked sea salt"]) await quantity(page, title).fill("0");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Add sample items" }).click();
  await expectCart(page, ["$39.98", "$8.35", "$3.30"], "$51.63", 6);
});
