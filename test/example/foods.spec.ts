import { expect, test } from "./shop.ts";

test("foods are filtered on the server by the select behind react-select", async ({ shop, page }) => {
  const [foods, groups] = [
    page.locator("tbody tr > :nth-child(2)"),
    page.getByRole("combobox", { name: "Food groups" }),
  ];
  await shop.open("/orders");
  await shop.visit("/foods");
  await groups.fill("nut");
  await page.keyboard.press("Enter");
  await expect(foods).toHaveText(["Almond", "Chestnut"]);
  await expect(groups).toBeFocused();
  await groups.click();
  await page.getByRole("option", { name: "Grains" }).click();
  await expect(foods).toHaveText(["Almond", "Barley", "Chestnut", "Oats", "Rye"]);
  await shop.settle();
  expect(new URL(page.url()).searchParams.getAll("groups[]")).toEqual(["Grains", "Nuts"]);

  await shop.back();
  await expect(foods).toHaveText(["Almond", "Chestnut"]);
  await expect(page.getByRole("button", { name: /^Remove/ })).toHaveCount(1);
  await page.getByRole("button", { name: "Remove Nuts" }).click();
  await expect(foods).toHaveCount(16);
});
