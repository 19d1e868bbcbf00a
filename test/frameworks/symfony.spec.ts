import { expect, field, parsed, save, testApp, type } from "./apps.ts";
import { actionTests, formTests } from "./shared.ts";

const test = testApp("symfony", "php", "-S", "127.0.0.1:0", "index.php");

formTests(
  test,
  { price: 1234.5, cost: 1234.5, share: "5", ends: "2027-03-04 10:30:00", born: "2027-01-02" },
  {
    typed: { discount: "12,5" },
    read: { cost: 1234.5, discount: 0.125 },
  },
);
actionTests(test);

test("dates in parts, percentages, repeated fields, an autocomplete and a list of texts", async ({ page }) => {
  await page.goto("/");
  await type(page, { Title: "Cap", Price: "5", Discount: "15", First: "1234", Second: "1234" });
  await field(page, "Status").selectOption("Active");
  await field(page, "Month").selectOption("3");
  await page.getByRole("combobox", { name: "Country" }).fill("Pe");
  await page.getByRole("option", { name: "Peru" }).click();
  await expect(page.getByRole("button", { name: "Remove Aliases 1" }), "without allow_delete").toHaveCount(0);
  await page.getByRole("button", { name: "Add an alias" }).click();
  await page.keyboard.type("Hat");
  await save(page);
  const values = { discount: 0.15, pin: "1234", born: "2027-03-02", country: "PE", aliases: ["Cap", "Hat"] };
  expect(await parsed(page)).toMatchObject(values);
});

test("a form laid out by hand has spaced rows, and takes a row's variables", async ({ page }) => {
  await page.goto("/by-hand");
  await expect(field(page, "Name")).toHaveAccessibleDescription("Keep it short");
  await expect(field(page, "Name")).toHaveAttribute("placeholder", "Tea");
  await expect(page.locator(".wide")).toHaveCSS("margin-top", "16px");
  await expect(page.locator("[name='form[title]'], [name='form[_token]']")).toHaveCount(2);
});

for (const locale of ["en", "de", "sl", "sv", "ar-MA"])
  test.describe(`in ${locale}`, () => {
    test.use({ locale });

    test("a form that is saved untouched keeps every value", async ({ page }) => {
      await page.goto("/exact");
      await save(page);
      expect(await parsed(page)).toEqual({
        ...{ radios: "1.10", boxes: ["1.1", "01.1"], search: "1.10", menu: "1.10" },
        ...{ offset: -1.234, rate: 1.2345, plain: 2.5, blend: "0.255" },
      });
    });
  });

test("choices that are equal as numbers are each shown once, and 0 is a label", async ({ page }) => {
  await page.goto("/exact");
  for (const name of ["Radios", "Boxes"])
    await expect(
      page.getByRole("group", { name }).or(page.getByRole("radiogroup", { name })).locator("input:not([type=hidden])"),
    ).toHaveCount(3);
  await expect(field(page, "0")).toHaveValue("1.10");
});

test("money takes as many decimal places as its scale", async ({ page }) => {
  await page.goto("/exact");
  await type(page, { Rate: "1.7999" });
  await save(page);
  expect(await parsed(page)).toMatchObject({ rate: 1.7999 });
});

test("a number that Symfony refuses comes back as it was typed", async ({ page }) => {
  await page.goto("/exact");
  await page.locator("form").evaluate((form) => {
    form.addEventListener("formdata", ({ formData }) => formData.set("form[offset]", "1,2,3"));
  });
  await save(page);
  await expect(field(page, "Offset")).toHaveValue("1,2,3");
});
