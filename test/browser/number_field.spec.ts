import stories from "../../stories/forms/number_field.stories.ts";
import { expect, html, keyTests, layout, render, test } from "../support/app.ts";
import { paste, retype } from "../support/steps.ts";

const draw = (options, locale) =>
  render(options?.currency ? "money_field" : "number_field", { label: "Amount", name: "n", ...options }, { locale });
const form = (options, locale) => html`<form action="/other">${draw(options, locale)}</form>`;
const field = (page) => page.getByLabel("Amount");
const problem = (page) => page.locator(".Polaris-InlineError:visible");
const isValid = (page) => page.locator("form").evaluate((form) => form.checkValidity());
const sent = async (app) => (await app.formData())[0][1];

async function enter(page, text) {
  await retype(field(page), text);
  await field(page).blur();
}

keyTests(stories, {
  async Enter({ app, page }) {
    await app.visit(form({ currency: "EUR" }, "de"), { lang: "en" });
    await field(page).fill("12,505");
    await page.keyboard.press("Enter");
    await expect(problem(page)).toHaveText("Zu viele Nachkommastellen. Das Maximum ist 2");
    await field(page).fill("1.234,5 €");
    await expect(problem(page)).toHaveCount(0);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/\/other\?n=1234.50$/);
  },

  async "Up and Down arrows"({ app, page }) {
    await app.visit(form({ value: "0.2", step: "0.1", max: "0.3" }, "de"));
    for (const [key, shown] of [
      ["ArrowUp", "0,3"],
      ["ArrowUp", "0,3"],
      ["ArrowDown", "0,2"],
    ]) {
      await field(page).press(key);
      await expect(field(page)).toHaveValue(shown);
    }
  },
});

test("number_field: it reads in the locale of its render, to which the page may add a region", async ({
  app,
  page,
}) => {
  await app.visit("");
  for (const [locale, lang, options, shown] of [
    ["de", "en", {}, "1.234,5"],
    ["de_DE.UTF-8", "", {}, "1.234,5"],
    ["en", "de", {}, "1,234.5"],
    ["es", "es-MX", {}, "1,234.5"],
    [undefined, "de", {}, "1.234,5"],
    ["en", "en", { locale: "de" }, "1.234,5"],
    ["en", "en", { attributes: { lang: "de" } }, "1.234,5"],
  ]) {
    await page.evaluate((lang) => (document.documentElement.lang = lang), lang);
    await app.stream("update", "main", form({ value: "1234.5", ...options }, locale));
    await expect(field(page)).toHaveValue(shown);
    await enter(page, shown.replace("4", "9"));
    expect(await sent(app)).toBe("1239.5");
  }
});

test("money_field: what cannot be taken stays, with the reason", async ({ app, page }) => {
  await app.visit(form({ currency: "USD", min: "1", max: "5000", step: "0.05" }, "en"));
  for (const [text, message, value] of [
    ["ten", "Enter a number such as 1,234.00", ""],
    ["1234,567", "This could mean 1234.567 or 1234567.00. Enter the one you mean", ""],
    ["€5", "Enter the amount in USD", ""],
    ["0.95", "Enter 1.00 or more", "0.95"],
    ["5,000.05", "Enter 5,000.00 or less", "5000.05"],
    ["2.02", "Enter a number in steps of 0.05, such as 2.00", "2.02"],
  ]) {
    await enter(page, text);
    await expect(field(page)).toHaveValue(text);
    await expect(field(page)).toHaveAccessibleDescription(message);
    expect([await isValid(page), await sent(app)]).toEqual([false, value]);
  }
});

test("number_field: digits can be added and removed between the marks that it wrote", async ({ app, page }) => {
  await app.visit(form({ value: "1234" }, "de"));
  await field(page).press("End");
  await page.keyboard.press("5");
  await field(page).blur();
  await expect(field(page)).toHaveValue("12.345");
  await field(page).press("End");
  await page.keyboard.press("Backspace");
  await field(page).blur();
  await expect(problem(page)).toContainText("1234 oder 12,34");
  expect([await isValid(page), await sent(app)]).toEqual([false, ""]);
});

test("number_field: text that is no number holds back a form with novalidate, but not its Cancel", async ({
  app,
  page,
}) => {
  await app.visit(
    html`<form action="/other" novalidate>
      ${draw({ value: "5" })}<button name="go" value="save">Save</button>
      <button name="go" value="cancel" formnovalidate>Cancel</button>
    </form>`,
  );
  await enter(page, "5k");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(field(page)).toBeFocused();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page).toHaveURL(/\/other\?n=&go=cancel$/);
});

test("money_field: it shows again whatever a server holds or rejected", async ({ app, page }) => {
  await app.visit("");
  for (const [value, shown, submits] of [
    ["", "", ""],
    ["0", "0,00", "0.00"],
    ["19.9000", "19,90", "19.90"],
    ["19.999", "19,999", "19.999"],
    ["0.199e2", "19,90", "19.90"],
    ["90071992547409931.1", "90.071.992.547.409.931,10", "90071992547409931.10"],
    ["1.234,5", "1.234,50", "1234.50"],
    ["zwölf", "zwölf", ""],
  ]) {
    await app.stream("update", "main", form({ currency: "EUR", value }, "de"));
    await expect(field(page)).toHaveValue(shown);
    expect([await isValid(page), await sent(app)]).toEqual([value !== "zwölf", submits]);
  }
  await expect(problem(page)).toHaveText("Gib eine Zahl ein, z. B. 1.234,00");
  await expect(field(page)).toHaveAccessibleName("Amount €");
});

test("money_field: the save bar goes by the amount, and Discard brings it back", async ({ app, page }) => {
  const bar = page.getByRole("heading", { name: "Unsaved", exact: true });
  await app.visit(
    html`<form style="padding-top: 80px">
      ${render("contextual_save_bar", { message: "Unsaved" })}${draw({ currency: "USD", value: "1234.5" })}
    </form>`,
  );
  await expect(bar).toBeHidden();
  await enter(page, "12");
  await expect(bar).toBeVisible();
  await enter(page, "$1234.5");
  await expect(bar).toBeHidden();
  await enter(page, "lots");
  await page.getByRole("button", { name: "Discard" }).click();
  await expect(field(page)).toHaveValue("1,234.50");
  await expect(problem(page)).toHaveCount(0);
  await expect(bar).toBeHidden();
});

test("number_field: without JavaScript it takes only what a server reads the same way", async ({ app, browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  app.route("/", () => layout(form({ value: "1.125" }, "de")));
  await page.goto(app.origin);
  const taken = [];
  for (const text of ["1.125", "12.5", "-3", "0.125", "12,5", "1.234", "1.234,5", "1 234"]) {
    await field(page).fill(text);
    if (await page.locator("input:valid").count()) taken.push(text);
  }
  expect(taken).toEqual(["1.125", "12.5", "-3", "0.125"]);
  await page.close();
});

test("text_field: a number that is typed or pasted is submitted as meant, or refused", async ({
  app,
  page,
  browserName,
}) => {
  const CASES = {
    de: {
      "12,50": "12.50",
      "−5": "-5",
      "1.234,5": "1234.5",
      "0,05": "0.05",
      "1,234": "1.234",
      "1.234.567": "1234567",
      "1 234,5 €": "1234.5",
      "12.5": "12.5",
      "1.234": "refused",
    },
    en: {
      "1,234.50": "1234.50",
      "1,234,567": "1234567",
      "$ 5": "5",
      "$12.50": "12.50",
      "-$5": "-5",
      "-.5": "-.5",
      "12,5": "12.5",
      "1,23,456": "123456",
      "12 50": "refused",
      "١٢": "12",
      "1e3": "1e3",
      "5k": "refused",
      "1/2": "refused",
    },
  };
  const TRIMMED = { de: { "12,50": "12.5" }, en: { "1,234.50": "1234.5" } };
  const ways = {
    typed: (text) => page.keyboard.type(text),
    pasted: (text) => paste(page, text),
    // As a phone's keyboard inserts a word, which Playwright can only fake in Firefox.
    ...(browserName === "chromium" && { inserted: (text) => page.keyboard.insertText(text) }),
  };
  await app.visit("", { lang: "fr" });
  for (const [locale, cases] of Object.entries(CASES)) {
    const input = render(
      "text_field",
      { label: "Amount", name: "n", type: "number", step: 0, value: "77" },
      { locale },
    );
    await app.stream("update", "main", html`<form>${input}</form>`);
    for (const [way, put] of Object.entries(ways)) {
      const results = {};
      for (const text of Object.keys(cases)) {
        await page.locator("form").evaluate((form) => form.reset());
        await field(page).press("ControlOrMeta+a");
        await put(text);
        results[text] = (await isValid(page)) ? await sent(app) : "refused";
      }
      // Firefox drops the last zero of a value that a script sets.
      const trimmed = browserName === "firefox" && way === "pasted" && TRIMMED[locale];
      expect(results, way).toEqual({ ...cases, ...trimmed });
    }
  }

  await retype(field(page), "10");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(",5");
  expect([await isValid(page), await sent(app)]).toEqual([true, "1.50"]);
  await page.keyboard.type(",5");
  expect(await field(page).evaluate((input) => input.validationMessage)).toBe("Enter a number such as 1234");
  await retype(field(page), "15");
  expect(await isValid(page)).toBe(true);
});
