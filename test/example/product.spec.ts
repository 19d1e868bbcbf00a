import { expect, test } from "./shop.ts";

const PICTURE = "docs/images/orders.png";
const saveBar = (page) => page.locator(".Polaris-Frame-ContextualSaveBar");
const field = (page, name) => page.getByRole("textbox", { name });

test("a refused product keeps everything that was entered, and then saves", async ({ shop, page }) => {
  await shop.open("/products");
  await page.getByRole("heading", { name: "Wildflower honey" }).click();
  await field(page, "Title").fill("Basil pesto");
  await field(page, "Price").fill("12.345");
  await page.getByRole("combobox", { name: "Vendor" }).fill("quince k");
  await page.getByRole("option", { name: "Quince Kitchen" }).click();
  await page.getByRole("combobox", { name: "Tags" }).fill("Raw");
  await page.getByRole("option", { name: /Raw/ }).click();
  await page.keyboard.press("Escape");
  await page.locator(".Polaris-Picker-Activator").click();
  await page.getByRole("option", { name: "Gifts" }).click();
  await page.keyboard.press("Escape");
  await page.locator("[type=file]").setInputFiles(PICTURE);
  await saveBar(page).getByRole("button", { name: "Save" }).click();

  await expect(page.getByText("To save this product, make 2 changes")).toBeVisible();
  await expect(field(page, "Title")).toHaveAccessibleDescription("Another product has this title");
  await expect(field(page, "Price")).toHaveAccessibleDescription(/Enter a price/);
  await expect(page.getByRole("button", { name: /Remove orders.png/ })).toHaveCount(1);
  await field(page, "Title").fill("Heather honey");
  await field(page, "Price").fill("1,200.5");
  await saveBar(page).getByRole("button", { name: "Save" }).click();
  await expect(shop.toast("Product saved")).toBeVisible();
  await expect(saveBar(page)).toBeHidden();

  await shop.open("/products/1");
  const saved = await page
    .locator("#product")
    .evaluate((form) => [...new FormData(form)].filter(([, value]) => value && !(value instanceof File)));
  expect(saved.map((pair) => pair.join("="))).toEqual([
    "title=Heather honey",
    expect.stringMatching(/^description=Wildflower/),
    "pictures[]=1",
    expect.stringMatching(/^pictures\[\]=[\w-]{36}$/),
    "price=1200.50",
    "taxable=on",
    "status=active",
    "vendor=Quince Kitchen",
    "collections[]=Breakfast",
    "collections[]=Gifts",
    "tags[]=Local",
    "tags[]=Small batch",
    "tags[]=Raw",
  ]);
});

test("the save bar asks before leaving, and discards even a refused draft", async ({ shop, page }) => {
  await shop.open("/products/2");
  await expect(saveBar(page)).toBeHidden();
  await field(page, "Title").fill("");
  await page.getByRole("link", { name: "Sales" }).click();
  await page.getByRole("button", { name: "Continue editing" }).click();
  await saveBar(page).getByRole("button", { name: "Save" }).click();
  await expect(field(page, "Title")).toHaveAccessibleDescription("Enter a title");

  await saveBar(page).getByRole("button", { name: "Discard" }).click();
  await page.getByRole("button", { name: "Discard changes" }).click();
  await expect(field(page, "Title")).toHaveValue("Blackberry jam");
  await expect(saveBar(page)).toBeHidden();
});
