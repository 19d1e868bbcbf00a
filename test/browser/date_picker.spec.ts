import stories from "../../stories/forms/date_picker.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const LIMITS = {
  disable_dates_before: "2027-03-10",
  disable_dates_after: "2027-03-20",
  disable_specific_dates: ["2027-03-15"],
};
const picker = (options) =>
  html`<form>${render("date_picker", { name: "day", ...options })}</form>
    <button>After</button>`;
const day = (page, date) => page.locator(`button[value="${date}"]`);

/** Starts on a day, and checks where each key leads. */
async function walk({ app, page }, options, steps) {
  await app.visit(picker(options));
  await day(page, options.selected).focus();
  for (const [key, date] of steps) {
    await page.keyboard.press(key);
    await expect(day(page, date), key).toBeFocused();
  }
}

keyTests(stories, {
  async "Arrow keys"({ app, page }) {
    await walk({ app, page }, { selected: "2027-03-01" }, [
      ["ArrowLeft", "2027-02-28"],
      ["ArrowUp", "2027-02-21"],
      ["ArrowRight", "2027-02-22"],
      ["ArrowDown", "2027-03-01"],
    ]);
    await expect(page.getByRole("status")).toHaveText("March 2027");
    await walk({ app, page }, { selected: "2027-03-14", ...LIMITS }, [
      ["ArrowRight", "2027-03-16"],
      ["ArrowDown", "2027-03-20"],
      ["ArrowRight", "2027-03-20"],
    ]);
  },

  "Home, End": ({ app, page }) =>
    walk({ app, page }, { selected: "2027-03-31", week_starts_on: 1, disable_specific_dates: ["2027-03-29"] }, [
      ["End", "2027-04-04"],
      ["Home", "2027-03-30"],
    ]),

  "Page Up, Page Down": ({ app, page }) =>
    walk({ app, page }, { selected: "2028-01-31" }, [
      ["PageDown", "2028-02-29"],
      ["Shift+PageUp", "2027-02-28"],
      ["PageUp", "2027-01-28"],
      ["Shift+PageDown", "2028-01-28"],
    ]),

  async "Enter, Space"({ app, page }) {
    await app.visit(picker({ allow_range: true, month: 2, year: 2027 }));
    await day(page, "2027-03-04").press("Enter");
    await day(page, "2027-03-09").press("Space");
    expect(await app.formData()).toEqual([
      ["day[start]", "2027-03-04"],
      ["day[end]", "2027-03-09"],
    ]);
    await expect(
      page.getByRole("button", { name: "End of range Tuesday, March 9, 2027", pressed: true }),
    ).toBeFocused();
    await expect(page.getByRole("gridcell", { selected: true })).toHaveCount(6);
  },

  async Tab({ app, page }) {
    await app.visit(picker({ selected: "2027-03-04", multi_month: true }));
    for (const name of [
      "Show previous month, February 2027",
      "Show next month, May 2027",
      "Thursday, March 4, 2027",
      "After",
    ]) {
      await page.keyboard.press("Tab");
      await expect(page.getByRole("button", { name })).toBeFocused();
    }
  },
});

for (const timezoneId of ["Pacific/Kiritimati", "America/Los_Angeles"]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test("date_picker: the limits' own days can be chosen in the afternoon, and no others outside them", async ({
      app,
      page,
    }) => {
      await page.clock.setFixedTime(timezoneId.startsWith("Pacific") ? "2027-03-10T01:00Z" : "2027-03-10T23:00Z");
      await app.visit(picker(LIMITS));
      await expect(day(page, "2027-03-10")).toHaveAttribute("aria-current", "date");
      for (const [clicked, chosen] of [
        ["09", ""],
        ["10", "2027-03-10"],
        ["15", "2027-03-10"],
        ["20", "2027-03-20"],
        ["21", "2027-03-20"],
      ]) {
        await day(page, `2027-03-${clicked}`).click({ force: true });
        expect(await app.formData()).toEqual([["day", chosen]]);
      }
    });
  });
}

test("date_picker: a range restarts on an earlier day and once complete, with one change each", async ({
  app,
  page,
}) => {
  await app.visit(picker({ allow_range: true, end_name: "until", month: 2, year: 2027 }));
  const changes = await app.record("change");
  for (const [clicked, start, end] of [
    [12, 12, 12],
    [11, 11, 11],
    [19, 11, 19],
    [25, 25, 25],
  ]) {
    await day(page, `2027-03-${clicked}`).click();
    expect(await app.formData()).toEqual([
      ["day", `2027-03-${start}`],
      ["until", `2027-03-${end}`],
    ]);
  }
  expect(await changes()).toHaveLength(4);
});

test("date_picker: a morph keeps the month and focus, and a reset returns to the first selection", async ({
  app,
  page,
}) => {
  await app.visit(picker({ selected: "2027-03-04" }));
  await page.getByRole("button", { name: "next month" }).click();
  await day(page, "2027-04-08").click();
  await app.morph();
  await expect(page.getByRole("button", { name: "April 8", pressed: true })).toBeFocused();
  await page.locator("form").evaluate((form) => form.reset());
  await expect(page.getByRole("button", { name: "March 4", pressed: true })).toBeVisible();
});

test("date_picker: names follow the page's language", async ({ app, page }) => {
  const pickers = ["de", "ja", "pt-BR"].map((lang) =>
    render("date_picker", { selected: "2027-03-04", week_starts_on: 1, attributes: { lang } }),
  );
  await app.visit(html`${pickers}`);
  await expect(page.locator("caption")).toHaveText(["März 2027", "2027年3月", "março de 2027"]);
  await expect(page.locator("th:first-child")).toHaveText(["Mo", "月", "seg."]);
  await expect(page.getByRole("button", { name: "Donnerstag, 4. März 2027" })).toBeVisible();
});

test("date_picker, date_field: connecting moves nothing", async ({ app, page }) => {
  const body = html`${["2026-02-01", "2027-03-04", "2027-05-01"].map((selected) => render("date_picker", { selected }))}
  ${render("date_field", { label: "Date", value: "2027-03-04" })}`;
  const boxes = () =>
    page
      .locator("main > *, .Polaris-TextField")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  for (const width of [1280, 375]) {
    await page.setViewportSize({ width, height: 720 });
    await app.visit(body, { scripts: [] });
    const before = await boxes();
    await app.visit(body);
    expect(await boxes()).toEqual(before);
  }
});
