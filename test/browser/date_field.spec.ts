import stories from "../../stories/forms/date_field.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";
import { retype } from "../support/steps.ts";

const form = (options) =>
  html`<form action="/other">${render("date_field", { label: "Starts", name: "day", ...options })}</form>`;
const field = (page) => page.getByRole("textbox", { name: "Starts" });
const problem = (page) => page.locator(".Polaris-InlineError:visible");
const isValid = (page) => page.locator("form").evaluate((form) => form.checkValidity());

async function enter(page, text) {
  await retype(field(page), text);
  await field(page).blur();
}

keyTests(stories, {
  async Enter({ app, page }) {
    await app.visit(form(), { lang: "de" });
    await field(page).fill("30.2.27");
    await page.keyboard.press("Enter");
    await expect(problem(page)).toHaveText("There is no such date. Check the day and the month");
    await field(page).fill("4.3.27");
    await expect(problem(page)).toHaveCount(0);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/\/other\?day=2027-03-04$/);
  },

  async "Alt + Down arrow"({ app, page }) {
    await app.visit(form({ value: "2027-03-04" }));
    await field(page).fill("5 Jun 2028");
    await page.keyboard.press("Alt+ArrowDown");
    await expect(page.getByRole("button", { name: "June 5, 2028", pressed: true })).toBeFocused();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Enter");
    await expect(field(page)).toHaveValue("June 6, 2028");
    await expect(page.getByRole("button", { name: "Choose a date", expanded: false })).toBeFocused();
    expect(await app.formData()).toEqual([["day", "2028-06-06"]]);
  },

  async Escape({ app, page }) {
    await app.visit(form({ value: "2027-03-04" }));
    await page.getByRole("button", { name: "Choose a date" }).press("Enter");
    await page.keyboard.press("PageDown");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("button", { name: "Choose a date", expanded: false })).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(page.getByRole("button", { name: "March 4, 2027" })).toBeFocused();
  },
});

test("date_field: it shows how it understood the text, in the page's language", async ({ app, page }) => {
  for (const [lang, shown, date] of [
    ["en", "March 4, 2027", "2027-03-04"],
    ["en-GB", "3 April 2027", "2027-04-03"],
  ]) {
    await app.visit(form(), { lang });
    await enter(page, " 3/4/2027 ");
    await expect(field(page)).toHaveValue(shown);
    expect(await app.formData()).toEqual([["day", date]]);
  }
  await expect(page.getByRole("status")).toHaveText(/^Saturday,? 3 April 2027$/);
  await enter(page, "  ");
  expect([await app.formData(), await isValid(page)]).toEqual([[["day", ""]], true]);
});

test("date_field: it reads in the locale of its render, whatever the page's language", async ({ app, page }) => {
  const german = render("date_field", { label: "Starts", name: "day" }, { locale: "de" });
  await app.visit(html`<form>${german}</form>`, { lang: "en" });
  await enter(page, "05.06.2026");
  expect(await app.formData()).toEqual([["day", "2026-06-05"]]);
  await field(page).press("Alt+ArrowDown");
  await expect(page.getByRole("button", { name: "5. Juni 2026", pressed: true })).toBeFocused();
});

test("date_field: it shows again what a server rejected", async ({ app, page }) => {
  await app.visit("", { lang: "en-GB" });
  for (const [value, shown, date, valid] of [
    ["", "", "", true],
    ["4/3/2027", "4 March 2027", "2027-03-04", true],
    ["2027-02-31", "2027-02-31", "", false],
    ["31/02/2027", "31/02/2027", "", false],
  ]) {
    await app.stream("update", "main", form({ value }));
    await expect(field(page)).toHaveValue(shown);
    expect([await app.formData(), await isValid(page)]).toEqual([[["day", date]], valid]);
  }
  await expect(problem(page)).toHaveText("There is no such date. Check the day and the month");
});

test("date_field: the limits' own days can be typed, and other text stays with the reason", async ({ app, page }) => {
  await page.clock.setFixedTime("2027-03-10T15:00");
  await app.visit(
    form({
      disable_dates_before: "2027-03-10",
      disable_dates_after: "2027-03-20",
      disable_specific_dates: ["2027-03-15"],
    }),
  );
  for (const [text, reason] of [
    ["3/9/27", "Enter March 10, 2027 or a later date"],
    ["3/15/27", "This date is not available"],
    ["3/21/27", "Enter March 20, 2027 or an earlier date"],
    ["<b>soon</b>", "Enter a date such as March 10, 2027"],
  ]) {
    await enter(page, text);
    await app.morph();
    await expect(field(page)).toHaveValue(text);
    await expect(field(page)).toHaveAccessibleDescription(reason);
    await expect(field(page)).toHaveAttribute("aria-invalid", "true");
    expect([await app.formData(), await isValid(page)]).toEqual([[["day", ""]], false]);
  }
  for (const day of [10, 20]) {
    await enter(page, `3/${day}/27`);
    await expect(problem(page)).toHaveCount(0);
    expect([await app.formData(), await isValid(page)]).toEqual([[["day", `2027-03-${day}`]], true]);
  }
});

test("date_field: a choice from the calendar fires from the named input, and shows the save bar", async ({
  app,
  page,
}) => {
  const bar = render("contextual_save_bar", { message: "Unsaved" });
  await app.visit(
    html`<form style="padding-top: 80px">
      ${bar}${render("date_field", { label: "Starts", name: "day", value: "2027-03-04" })}
    </form>`,
  );
  await expect(page.getByRole("heading", { name: "Unsaved", exact: true })).toBeHidden();
  const heard = await page.evaluateHandle(() => {
    const heard = [];
    for (const type of ["input", "change"])
      addEventListener(type, ({ target }) => heard.push([type, target.name, target.value].join()));
    return heard;
  });
  await page.getByRole("button", { name: "Choose a date" }).click();
  await page.getByRole("button", { name: "March 9" }).click();
  expect(await heard.jsonValue()).toEqual(["input,day,2027-03-09", "change,day,2027-03-09"]);
  await page.getByRole("button", { name: "Discard" }).click();
  await expect(field(page)).toHaveValue("March 4, 2027");
  await expect(page.getByRole("heading", { name: "Unsaved", exact: true })).toBeHidden();
});

test("date_field: hides its calendar button with JavaScript off, where the native input has one", async ({
  app,
  page,
  browser,
}) => {
  const button = ".Polaris-DateField [popovertarget]";
  await app.visit(form());
  await expect(page.locator(button)).toBeVisible();

  const scriptless = await browser.newPage({ javaScriptEnabled: false });
  await scriptless.goto(app.origin);
  await expect(scriptless.locator(button)).toHaveCSS("visibility", "hidden");
  await scriptless.close();
});
