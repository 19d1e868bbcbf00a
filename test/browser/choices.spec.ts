import optionList from "../../stories/forms/option_list.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const sizes = [
  { label: "Small", value: "s" },
  { label: "Medium", value: "m", disabled: true },
  { label: "Large", value: "l" },
];
const select = (options) => render("select", { label: "Size", name: "size", options: sizes, ...options });
const painted = (page) => page.locator(".Polaris-Select__SelectedOption");

test("a select paints its option's label and submits its value, after a pick, new options and a reset", async ({
  app,
  page,
}) => {
  await app.visit(`<form>${select({ options: [{ label: "None", value: "" }, ...sizes], value: "s" })}</form>`);
  await page.getByLabel("Size").selectOption("None");
  await expect(painted(page)).toHaveText("None");
  expect(await app.formData()).toEqual([["size", ""]]);

  await page.getByLabel("Size").selectOption("Large");
  await app.morph(`<form>${select({ options: ["Tiny", "Huge", ...sizes], value: "Huge" })}</form>`);
  await expect(painted(page)).toHaveText("Large");
  expect(await app.formData()).toEqual([["size", "l"]]);
  await page.locator("form").evaluate((form) => form.reset());
  await expect(painted(page)).toHaveText("Huge");

  await app.stream("update", "polaris-field-size", "<option>One size</option>");
  await expect(painted(page)).toHaveText("One size");
});

test("without JavaScript, a select shows its own label", async ({ app, browser }) => {
  await app.visit(select());
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(app.origin);
  await expect(painted(page)).toBeHidden();
  await expect(page.getByLabel("Size")).toHaveCSS("opacity", "1");
  await page.close();
});

test("after Back, a filter's label, value and address agree", async ({ app, page }) => {
  await app.visit((request) => {
    const value = new URL(request.url).searchParams.get("size") ?? "s";
    return render("form", {
      method: "get",
      content: html`${select({ value })}<button>Filter</button>
        <p>Showing ${value}</p>`,
    });
  });
  await page.getByLabel("Size").selectOption("Large");
  await page.getByRole("button", { name: "Filter" }).click();
  await expect(page.getByText("Showing l")).toBeVisible();
  await app.back();
  await expect(page.getByText("Showing s")).toBeVisible();
  await expect(painted(page)).toHaveText("Small");
  expect(await app.formData()).toEqual([["size", "s"]]);
});

test("a checkbox is mixed until it is clicked, after a reset, and only while the server says so", async ({
  app,
  page,
}) => {
  const form = (checked) => `<form>${render("checkbox", { label: "All", name: "all", checked })}</form>`;
  await app.visit(form("indeterminate"));
  const box = page.getByRole("checkbox");
  await expect(box).toBeChecked({ indeterminate: true });
  await box.click();
  await expect(box).toBeChecked();
  await expect(box).toHaveJSProperty("indeterminate", false);
  await box.evaluate(({ form }) => form.reset());
  await expect(box).toBeChecked({ indeterminate: true });
  await app.morph(form(false));
  await expect(box).toHaveJSProperty("indeterminate", false);
  await expect(page.locator("[data-controller]")).toHaveCount(0);
});

test("dependent fields show, submit and are required only while their choice is made", async ({ app, page }) => {
  const content = render("text_field", { label: "Amount", name: "amount", required: true });
  const choices = [sizes[0], { ...sizes[2], content }];
  await app.visit(`<form>${render("choice_list", { title: "Size", name: "size", choices, selected: ["s"] })}</form>`);
  const valid = () => page.locator("form").evaluate((form) => form.checkValidity());
  await expect(page.getByLabel("Amount")).toBeHidden();
  expect([await valid(), await app.formData()]).toEqual([true, [["size", "s"]]]);

  await page.getByLabel("Large").click();
  expect(await valid()).toBe(false);
  await page.getByLabel("Amount").fill("5");
  await page.getByLabel("Small").click();
  expect(await app.formData()).toEqual([["size", "s"]]);
  await page.getByLabel("Large").click();
  expect(Object.fromEntries(await app.formData())).toEqual({ size: "l", amount: "5" });
});

keyTests(optionList, {
  "Arrow keys": async ({ app, page }) => {
    await app.visit(`<form>${render("option_list", { title: "Size", name: "size", options: sizes })}</form>`);
    await page.getByLabel("Small").press("ArrowDown");
    expect(await app.formData()).toEqual([["size", "l"]]);
    await page.keyboard.press("ArrowUp");
    expect(await app.formData()).toEqual([["size", "s"]]);
  },
  Space: async ({ app, page }) => {
    const list = render("option_list", { name: "size[]", options: sizes, allow_multiple: true, selected: ["s"] });
    await app.visit(`<form>${list}</form>`);
    await page.getByLabel("Small").press("Space");
    await page.getByLabel("Large").press("Space");
    expect(await app.formData()).toEqual([["size[]", "l"]]);
  },
});

test("an option list in a popover opens at its active option", async ({ app, page }) => {
  const options = Array.from({ length: 60 }, (_, at) => ({ label: `Size ${at}`, value: `${at}`, active: at === 50 }));
  const activator = render("button", { content: "Sizes" });
  await app.visit(render("popover", { activator, content: render("option_list", { title: "Size", options }) }));
  await page.getByRole("button").click();
  await expect(page.getByText("Size 50")).toBeInViewport();
});

test("a removed tag stops submitting, passes focus on, can be vetoed, and comes back on reset", async ({
  app,
  page,
}) => {
  const tags = ["Red", "Green"].map((content) => render("tag", { content, name: "tags[]", removable: true }));
  await app.visit(html`<form>${tags}${render("tag", { content: "Blue", removable: true })}</form>`);
  const events = await app.record("polaris-tag:remove", "input", "change");
  const button = (name) => page.getByRole("button", { name: `Remove ${name}` });

  await button("Red").press("Enter");
  await expect(page.getByText("Red")).toBeHidden();
  await expect(button("Green")).toBeFocused();
  expect(await app.formData()).toEqual([["tags[]", "Green"]]);
  expect(await events()).toEqual([
    { type: "polaris-tag:remove", detail: { value: "Red" } },
    { type: "input" },
    { type: "change" },
  ]);

  await button("Blue").press("Enter");
  await expect(page.getByText("Blue")).toHaveCount(0);
  await expect(button("Green")).toBeFocused();
  await page.evaluate(() => document.addEventListener("polaris-tag:remove", (event) => event.preventDefault()));
  await button("Green").click();
  await expect(page.getByText("Green")).toBeVisible();

  await page.locator("form").evaluate((form) => form.reset());
  await expect(page.getByText("Red")).toBeVisible();
  expect(await app.formData()).toHaveLength(2);
});
