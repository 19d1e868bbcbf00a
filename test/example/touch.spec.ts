import { faults } from "./invariants.ts";
import { expect, test } from "./shop.ts";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 640 } });

test("the shop works by touch at 320 px", async ({ shop, page, context }) => {
  const tap = async (role, name) => {
    await page.getByRole(role, { name }).first().tap();
    await shop.settle();
    expect(await page.evaluate(faults), `after a tap on ${name}`).toEqual([]);
  };
  const goTo = async (name) => (await tap("button", "Toggle menu"), tap("link", name));

  await test.step("a bulk action, from a menu and through a dialog", async () => {
    await shop.open("/orders");
    await tap("checkbox", "#1120");
    await tap("button", "More actions");
    await tap("menuitem", "Delete orders");
    await tap("button", /^Delete$/);
    await expect(shop.toast("1 order deleted")).toBeVisible();
    await expect(page.getByRole("tooltip")).toBeHidden();
  });

  await test.step("a day is picked, and a swipe scrolls the table", async () => {
    await goTo("Sales");
    await tap("button", /calendar|choose/i);
    await tap("gridcell", /June 24/);
    await tap("button", "Apply");
    await expect(page.locator("#sales-rows > tr")).toHaveCount(7);
    const { y } = await page.locator("#sales-rows").boundingBox();
    const session = await context.newCDPSession(page);
    for (const [type, x] of [["touchStart", 280], ["touchMove", 200], ["touchMove", 100], ["touchEnd"]])
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x, y: y + 20 }] : [] });
    await expect(page.getByRole("button", { name: /Scroll table left/ })).toBeEnabled();
    await shop.settle();
  });

  await test.step("options are picked, and a tap elsewhere closes their list", async () => {
    await goTo("Foods");
    await page.locator(".react-select__control").tap();
    await tap("option", "Nuts");
    await expect(page.locator("tbody tr")).toHaveCount(2);

    await goTo("Products");
    await page.getByRole("heading", { name: "Basil pesto" }).tap();
    await tap("combobox", "Tags");
    await tap("option", "Vegan");
    await page.touchscreen.tap(4, 320);
    await expect(page.getByRole("option", { name: "Vegan" })).toBeHidden();
    await tap("button", "Save");
    await expect(shop.toast("Product saved")).toBeVisible();
    await expect(page.getByRole("button", { name: "Remove Vegan" })).toBeVisible();
  });
});
