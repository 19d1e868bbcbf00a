import comboboxStories from "../../stories/forms/combobox.stories.ts";
import pickerStories from "../../stories/forms/picker.stories.ts";
import listboxStories from "../../stories/lists/listbox.stories.ts";
import { expect, html, keyTests, layout, render, test } from "../support/app.ts";
import { activeOption, countSubmits, form, fruit, press, shownOptions } from "../support/lists.ts";

const listbox = (options = {}) =>
  render("listbox", { name: "fruit", accessibility_label: "Fruit", options: fruit, ...options });
const combobox = (options = {}, list = {}) =>
  render("combobox", {
    activator: render("text_field", { label: "Fruit", name: "text" }),
    content: render("listbox", { options: fruit, ...list }),
    ...options,
  });
const picker = (options = {}) =>
  render("picker", { name: "fruit", activator: { label: "Fruit", placeholder: "None" }, options: fruit, ...options });
const search_field = { label: "Search" };

async function start(app, field, selector) {
  await app.visit(form(field));
  await app.page.locator(selector).focus();
}

async function expectPath(page, path) {
  for (const [key, label] of path) {
    await press(page, key);
    expect(await activeOption(page), `after ${key}`).toBe(label);
  }
}

keyTests(listboxStories, {
  async "Down arrow, Up arrow"({ app, page }) {
    await start(app, listbox({ selected: "2" }), "[role=listbox]");
    await expectPath(page, [
      ["ArrowDown", "Crème brûlée"],
      ["ArrowDown", "Date (dried)"],
      ["ArrowDown", "Apple"],
      ["ArrowUp", "Date (dried)"],
    ]);
    expect(await app.formData()).toEqual([["fruit", "2"]]);
  },
  async "Home, End"({ app, page }) {
    await start(app, listbox({ auto_selection: "NONE" }), "[role=listbox]");
    expect(await activeOption(page)).toBe(undefined);
    await expectPath(page, [
      ["End", "Date (dried)"],
      ["Home", "Apple"],
    ]);
  },
  async "A to Z"({ app, page }) {
    await start(app, listbox(), "[role=listbox]");
    await expectPath(page, [["c", "Crème brûlée"]]);
  },
  async "Enter, Space"({ app, page }) {
    await start(app, listbox({ allow_multiple: true }), "[role=listbox]");
    await press(page, "End", "Enter", "Home", "Space", "ArrowDown", "Space", "Space");
    expect((await app.formData()).join(" ")).toBe("fruit[], fruit[],5 fruit[],1");
    await expect(page.getByRole("option", { selected: true })).toHaveText(["Apple", "Date (dried)"]);
  },
});

test("listbox: options given as markup submit, an action is never chosen, and a veto changes nothing", async ({
  app,
  page,
}) => {
  const content = [
    render("listbox_option", { value: "a", content: "A", selected: true }),
    render("listbox_option", { value: "b", content: "B" }),
    render("listbox_action", { value: "new", content: "New" }),
  ];
  await app.visit(form(listbox({ options: [], content })));
  const events = await app.record("polaris-listbox:select");
  await page.getByRole("option", { name: "New" }).click();
  await app.morph();
  expect(await app.formData()).toEqual([["fruit", "a"]]);
  expect((await events())[0].detail).toEqual({ value: "new", label: "New", created: false });

  await page.getByRole("option", { name: "B" }).click();
  await page.evaluate(() => document.addEventListener("polaris-listbox:select", (event) => event.preventDefault()));
  await page.getByRole("option", { name: "A" }).click();
  expect(await app.formData()).toEqual([["fruit", "b"]]);
});

keyTests(comboboxStories, {
  async "Down arrow, Up arrow"({ app, page }) {
    await start(app, combobox(), "[role=combobox]");
    await expectPath(page, [
      ["Escape", undefined],
      ["ArrowDown", "Apple"],
      ["ArrowDown", "Apricot"],
      ["ArrowUp", "Apple"],
    ]);
  },
  async Enter({ app, page }) {
    await start(app, combobox({}, { name: "id" }), "[role=combobox]");
    const submits = await countSubmits(page);
    await press(page, "r", "i", "Enter");
    expect((await app.formData()).join(" ")).toBe("text,Apricot id,2");
    expect(await submits()).toBe(0);
    await press(page, "s", "Enter");
    expect((await app.formData()).join(" ")).toBe("text,Apricots id,");
    expect(await submits()).toBe(1);
  },
  async Escape({ app, page }) {
    await start(app, combobox(), "[role=combobox]");
    await press(page, "a", "Escape");
    await expect(page.getByRole("listbox")).toBeHidden();
    expect(await app.formData()).toEqual([["text", "a"]]);
  },
});

test("combobox: a stream replaces the suggestions while it is open", async ({ app, page }) => {
  await start(app, combobox({ allow_filtering: false }, { id: "found" }), "[role=combobox]");
  await press(page, "z");
  await app.stream("update", "found", render("listbox_options", { options: ["Fig", "Lime"] }));
  expect(await shownOptions(page)).toEqual(["Fig", "Lime"]);
  await press(page, "Enter");
  expect(await app.formData()).toEqual([["text", "Fig"]]);
});

keyTests(pickerStories, {
  async "Enter, Space"({ app, page }) {
    await start(app, picker(), ".Polaris-Picker-Activator");
    await press(page, "Enter", "Space");
    await expect(page.getByRole("button", { name: "Fruit Apple", expanded: false })).toBeFocused();
    await press(page, "Space", "ArrowDown", "Enter");
    await expect(page.getByRole("button", { name: "Fruit Apricot", expanded: false })).toBeFocused();
    expect(await app.formData()).toEqual([["fruit", "2"]]);
  },
  async "Down arrow, Up arrow"({ app, page }) {
    await start(app, picker({ search_field, selected: "2" }), ".Polaris-Picker-Activator");
    await expectPath(page, [
      ["ArrowDown", "Apricot"],
      ["ArrowDown", "Crème brûlée"],
      ["ArrowUp", "Apricot"],
    ]);
    await expect(page.getByRole("combobox")).toBeFocused();
  },
  async "Home, End, A to Z"({ app, page }) {
    await start(app, picker(), ".Polaris-Picker-Activator");
    await expectPath(page, [
      ["Enter", "Apple"],
      ["End", "Date (dried)"],
      ["Home", "Apple"],
      ["c", "Crème brûlée"],
    ]);
  },
  async Escape({ app, page }) {
    await start(app, picker({ search_field }), ".Polaris-Picker-Activator");
    await press(page, "Enter", "(");
    expect(await shownOptions(page)).toEqual(["Date (dried)"]);
    await press(page, "Escape");
    await expect(page.getByRole("button", { name: "Fruit None" })).toBeFocused();
    await press(page, "Enter");
    expect(await shownOptions(page)).toHaveLength(5);
  },
  async Tab({ app, page }) {
    await start(app, picker({ search_field }), ".Polaris-Picker-Activator");
    await press(page, "Enter", "Tab");
    await expect(page.getByRole("button", { name: "Save" })).toBeFocused();
    await expect(page.getByRole("listbox")).toBeHidden();
  },
});

test("picker: a created value joins the options, and every chosen label shows", async ({ app, page }) => {
  const field = picker({
    search_field,
    allow_multiple: true,
    selected: ["1"],
    add_action: { content: "New: {value}" },
  });
  await start(app, field, ".Polaris-Picker-Activator");
  await press(page, "Enter", "F", "i", "g");
  expect(await shownOptions(page)).toEqual(["New: Fig"]);
  await press(page, "Enter");
  await expect(page.locator(".Polaris-Picker-Activator")).toContainText("Apple, Fig");
  await page.getByRole("option", { name: "Fig", selected: true }).click();
  expect((await app.formData()).join(" ")).toBe("fruit[], fruit[],1");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("every list is a native field that submits", async ({ app, page }) => {
    const autocomplete = (options) => render("autocomplete", { options: fruit, help_text: "Pick one", ...options });
    const fields = html`${listbox({ name: "a", accessibility_label: "A" })}
    ${autocomplete({ name: "b", label: "B", selected: "1" })}
    ${autocomplete({ name: "c", label: "C", allow_multiple: true, allow_create: true })}
    ${picker({ name: "d", activator: { label: "D" } })} ${combobox({}, { name: "e", accessibility_label: "E" })}`;
    app.route("/", () => layout(html`<form action="/sent">${fields}<button>Save</button></form>`));
    app.route("/sent", () => layout("Sent"));
    await page.goto(app.origin);

    for (const name of "ABCDE") {
      const select = page.locator("select").and(page.getByLabel(name, { exact: true }));
      await select.click({ trial: true });
      await select.selectOption({ label: "Apricot" });
    }
    await page.getByLabel("Add another").fill("Fig");
    await page.locator("[name=text]").fill("Lime");
    await page.getByRole("button", { name: "Save" }).click();
    await expect(page).toHaveURL(/sent/);
    expect(decodeURIComponent(new URL(page.url()).search)).toBe("?a=2&b=2&c[]=&c[]=2&c[]=Fig&d=2&text=Lime&e=2");
  });
});
