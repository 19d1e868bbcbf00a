/** What every framework's app must do. Each has the same product form. */
import { violations } from "../support/axe.ts";
import { expect, field, parsed, save, tick, type } from "./apps.ts";

const row = (page, number) => page.getByRole("group", { name: `Row ${number}`, exact: true });

export function formTests(test, expected, { typed, read } = {}) {
  test("a wrong form shows its errors and keeps its values, and a right one is parsed", async ({ page }) => {
    await page.goto("/");
    await expect(field(page, "Title")).toHaveAccessibleDescription("Shown <to> customers");
    await type(page, { Title: "Taken", Body: "\nTwo\nlines", Email: "a@example.com", Secret: "x", Stock: "1,200" });
    await type(page, { Price: "1,234.50", Launch: "5 June 2027", Opens: "09:15" });
    await field(page, "Status").selectOption("Draft");
    await field(page, "Share").press("ArrowRight");
    await tick(page, "Courier", "Wool", "Sale", "Taxable");

    await row(page, 1).getByLabel("Note").fill("First");
    for (const [number, note] of [
      [2, "Second"],
      [3, "Third"],
    ]) {
      await page.getByRole("button", { name: "Add another" }).click();
      await expect(row(page, number).getByLabel("Note")).toBeFocused();
      await page.keyboard.type(note);
    }
    await expect(page.getByRole("button", { name: "Add another" })).toBeDisabled();
    await page.getByRole("button", { name: "Remove Row 2" }).click();
    await save(page);

    await expect(page.getByRole("alert").filter({ hasText: "The product was not saved." })).toBeVisible();
    await expect(field(page, "Title")).toHaveAccessibleDescription(/^That title is taken\. Choose <another>\. Shown/);
    await expect(field(page, "Secret")).toHaveValue("");
    await expect(row(page, 2).getByLabel("Note")).toHaveValue("Third");
    expect(await violations(page)).toEqual([]);

    await type(page, { Title: 'Tea & "biscuits"' });
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
    await save(page);
    const values = await parsed(page);
    expect(values.body.replaceAll("\r", "").trim()).toBe("Two\nlines");
    expect(values).toMatchObject({
      title: 'Tea & "biscuits"',
      email: "a@example.com",
      stock: 1200,
      launch: "2027-06-05",
      opens: "09:15:00",
      status: "draft",
      shipping: 2,
      tags: ["wool", "sale"],
      taxable: false,
      photo: "a.txt",
      origin: "form",
      notes: [
        { note: "First", weight: 1 },
        { note: "Third", weight: 1 },
      ],
      ...expected,
    });
  });

  test.describe("in German", () => {
    test.use({ locale: "de-DE" });

    test("numbers and dates are read as a German types them", async ({ page }) => {
      await page.goto("/");
      const named = (name) => page.locator(`[id$=${name}]:is(input, select)`).first();
      await named("status").selectOption("draft");
      for (const [name, text] of Object.entries({ title: "Tee", price: "1.234,50", launch: "05.06.2027", ...typed }))
        await named(name).fill(text);
      await named("title").press("Enter");
      expect(await parsed(page)).toMatchObject({ price: expected.price, launch: "2027-06-05", ...read });
    });
  });
}

export function actionTests(test) {
  for (const javaScriptEnabled of [true, false])
    test.describe(javaScriptEnabled ? "with script" : "without script", () => {
      test.use({ javaScriptEnabled });

      test("a row's action and a bulk action arrive with their method and a valid token", async ({ page }) => {
        await page.goto("/table");
        await page.locator("tbody input").last().check({ force: true });
        await page.getByRole("button", { name: "Delete" }).first().click();
        expect(await parsed(page)).toEqual({ method: "DELETE", key: "p1", ids: [] });

        await page.goto("/table");
        await page.locator("tbody input").last().check({ force: true });
        await page.getByRole("button", { name: "Archive" }).click();
        expect(await parsed(page)).toEqual({ method: "PATCH", key: "all", ids: ["2"] });
      });
    });

  test("a method without a token is refused", async ({ request }) => {
    const response = await request.post("/products/1", { form: { _method: "delete" } });
    expect([response.status(), await response.text()]).toEqual([expect.any(Number), expect.stringMatching(/CSRF/)]);
    expect(response.ok()).toBe(false);
  });
}
