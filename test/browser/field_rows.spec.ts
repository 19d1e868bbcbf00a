import stories from "../../stories/forms/field_rows.stories.ts";
import { expect, html, htmlResponse, keyTests, layout, render, test } from "../support/app.ts";

const text = (name, value, more) => render("text_field", { label: "Name", name, value, ...more });
const size = (index, value, more) =>
  render("field_row", { id: `size-${index}`, label: "Size", content: text(`sizes-${index}`, value), ...more });
const sizes = (values, options) =>
  render("field_rows", {
    id: "sizes",
    label: "Sizes",
    content: values.map((value, index) => size(index, value)),
    blank_row: size("__index__"),
    ...options,
  });
const form = (...content) => html`<form action="/save" method="post" style="padding-top: 80px">${content}</form>`;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const add = (page) => button(page, "Add another");
const row = (page, number) => page.getByRole("group", { name: `Size ${number}`, exact: true });
const sent = async (app) => (await app.formData()).map((pair) => pair.join("=")).join(" ");
const reset = (page) => page.locator("form").evaluate((form) => form.reset());

keyTests(stories, {
  async "Enter or Space"({ app, page }) {
    await app.visit(form(sizes(["S", "M"])));
    await add(page).press("Enter");
    await expect(row(page, 3).getByLabel("Name")).toBeFocused();
    await page.keyboard.type("L");

    await button(page, "Remove Size 1").press("Space");
    await expect(row(page, 1).getByLabel("Name")).toBeFocused();
    await expect(row(page, 1).getByLabel("Name")).toHaveValue("M");
    expect(await sent(app)).toBe("sizes-1=M sizes-2=L");

    await button(page, "Remove Size 2").press("Enter");
    await expect(add(page)).toBeFocused();
    await page.keyboard.press("Space");
    expect(await sent(app), "no index is used twice").toBe("sizes-1=M sizes-3=");
  },
});

test("field_rows: it keeps to its limits, reports each step, and lets a listener keep a row", async ({ app, page }) => {
  await app.visit(form(sizes(["S"], { min: 1, max: 2 })));
  const events = await app.record(...["added", "remove", "removed"].map((verb) => `polaris-field-rows:${verb}`));
  await expect(button(page, "Remove Size 1")).toBeDisabled();
  await add(page).click();
  await expect(add(page)).toBeDisabled();

  await page.evaluate(() =>
    addEventListener("polaris-field-rows:remove", (event) => event.preventDefault(), { once: true }),
  );
  await button(page, "Remove Size 1").click();
  await expect(row(page, 2)).toBeVisible();
  await button(page, "Remove Size 1").click();
  await expect(add(page)).toBeEnabled();
  expect((await events()).map(({ type }) => type.split(":")[1])).toEqual(["added", "remove", "remove", "removed"]);
});

test("field_rows: a row with remove_name submits what it held, and never stops the form", async ({ app, page }) => {
  const saved = (index, value) =>
    size(index, value, {
      remove_name: `gone-${index}`,
      hidden_fields: html`<input type="hidden" name="id-${index}" value="${index}" />`,
      content: text(`sizes-${index}`, value, { required: true }),
    });
  await app.visit(form(sizes([], { content: [saved(0, "S"), saved(1, "")] })));
  await button(page, "Remove Size 2").click();
  await button(page, "Remove Size 1").click();
  expect(await sent(app)).toBe("id-0=0 sizes-0=S gone-0=1 id-1=1 gone-1=1");
  expect(await page.locator("form").evaluate((form) => form.checkValidity())).toBe(true);
});

test("field_rows: name_prefix closes gaps, and radio buttons survive that and a reset", async ({ app, page }) => {
  const choices = ["a", "b", "c"].map((value) => ({ value, label: value }));
  const pick = (index, selected) =>
    size(index, null, {
      content: render("choice_list", { title: "Pick", name: `s-${index}-pick`, choices, selected }),
      hidden_fields: html`<input type="hidden" name="initial-s-${index}-pick" value="${selected}" />`,
    });
  const content = [pick(0, "a"), pick(1, "b"), pick(2, "c")];
  await app.visit(form(sizes([], { content, blank_row: pick("__index__", "a"), name_prefix: "s-", count_name: "n" })));
  const expected = (...picks) =>
    [`n=${picks.length}`, ...picks.map((value, at) => `initial-s-${at}-pick=${value} s-${at}-pick=${value}`)].join(" ");

  await button(page, "Remove Size 1").click();
  await add(page).click();
  expect(await sent(app)).toBe(expected("b", "c", "a"));
  await reset(page);
  expect(await sent(app)).toBe(expected("a", "b", "c"));
});

test("field_rows: a list inside a new row has its own indexes, and no id repeats", async ({ app, page }) => {
  const tip = render("tooltip", { text: "Tip", content: render("button", { content: "Why" }) });
  const inner = render("field_rows", {
    add_label: "Add a code",
    blank_row: render("field_row", { label: "Code", content: [text("sizes[__index__][codes][__index__]"), tip] }),
  });
  await app.visit(form(sizes(["S"], { blank_row: size("__index__", null, { content: inner }) })));
  for (const number of [2, 3]) {
    await add(page).click();
    await button(row(page, number), "Add a code").click();
    await button(row(page, number), "Add a code").click();
  }
  await button(row(page, 2), "Remove Code 1").click();
  expect(await sent(app)).toBe("sizes-0=S sizes[1][codes][1]= sizes[2][codes][0]= sizes[2][codes][1]=");
  const ids = await page.locator("form [id]").evaluateAll((found) => found.map(({ id }) => id));
  expect(ids).toEqual([...new Set(ids)]);
});

test("field_rows: a morph and Back keep rows that were added and removed", async ({ app, page }) => {
  await app.visit(form(sizes(["S", "M"], { count_name: "n" })));
  await button(page, "Remove Size 1").click();
  await add(page).click();
  await page.keyboard.type("L");
  await app.morph(form(sizes(["S", "Medium"], { count_name: "n" })));
  expect(await sent(app)).toBe("n=2 sizes-1=Medium sizes-2=L");
  await expect(row(page, 2).getByLabel("Name")).toBeFocused();

  await app.leave();
  await app.back();
  await add(page).click();
  expect(await sent(app)).toBe("n=3 sizes-1=Medium sizes-2=L sizes-3=");
});

test("field_rows: the save bar follows it, and a save or a refusal shows each row once", async ({ app, page }) => {
  let saved = ["S", "M"];
  const bar = page.getByRole("heading", { name: "Unsaved changes", exact: true });
  const draw = (values) => form(render("contextual_save_bar", { message: "Unsaved changes" }), sizes(values));
  app.route("/save", async (request) => {
    const values = [...(await request.formData()).values()];
    if (values.includes("")) return htmlResponse(layout(draw(values)), 422);
    saved = values;
    return new Response(null, { status: 303, headers: { location: "/" } });
  });
  await app.visit(() => draw(saved));

  await add(page).click();
  await expect(bar).toBeVisible();
  await button(page, "Remove Size 3").click();
  await expect(bar).toBeHidden();
  await button(page, "Remove Size 1").click();
  await add(page).click();
  await button(page, "Discard").click();
  await expect(bar).toBeHidden();
  expect(await sent(app)).toBe("sizes-0=S sizes-1=M");

  await button(page, "Remove Size 1").click();
  await add(page).click();
  await button(page, "Save").click();
  await expect.poll(() => sent(app)).toBe("sizes-0=M sizes-1=");
  await expect(bar).toBeVisible();

  await row(page, 2).getByLabel("Name").fill("L");
  await add(page).click();
  await page.keyboard.type("XL");
  await button(page, "Save").click();
  await expect(bar).toBeHidden();
  await app.settle();
  expect([saved, await sent(app)]).toEqual([["M", "L", "XL"], "sizes-0=M sizes-1=L sizes-2=XL"]);
});

test.describe("without script", () => {
  test.use({ javaScriptEnabled: false });

  test("field_rows: a checkbox removes a saved row, and no button shows", async ({ app, page }) => {
    app.route("/", () => layout(form(sizes([], { content: size(0, "S", { remove_name: "gone" }) }))));
    await page.goto(app.origin);
    await page.getByRole("checkbox", { name: "Remove Size" }).check();
    await expect(page.getByRole("button")).toHaveCount(0);
    expect(await sent(app)).toBe("sizes-0=S gone=1");
  });
});
