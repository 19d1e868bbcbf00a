import stories from "../../stories/lists/action_list.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const menu = render("action_list", {
  action_role: "menuitem",
  items: [{ content: "Duplicate" }, { content: "Delete", disabled: true }],
  sections: [
    {
      title: "Share",
      items: [
        { content: "Export", url: "#export", attributes: { "data-turbo": false } },
        { content: "Émail list" },
        { content: "Email label" },
      ],
    },
  ],
});

const searchable = render("action_list", {
  allow_filtering: true,
  action_role: "menuitem",
  sections: [
    { title: "Europe", items: ["Austria", "Belgium", "Denmark", "France"].map((content) => ({ content })) },
    { title: "Elsewhere", items: ["Réunion (France)", "Canada", "Japan", "Peru"].map((content) => ({ content })) },
  ],
});

const item = (page, name) => page.getByRole("menuitem", { name });

/** Presses each key from the first item, and checks where focus lands. */
const moves = (...steps) =>
  async function ({ app, page }) {
    await app.visit(menu);
    await page.keyboard.press("Tab");
    for (const [key, name] of steps) {
      await page.keyboard.press(key);
      await expect(item(page, name)).toBeFocused();
    }
  };

test("a menu is one tab stop, which follows focus", async ({ app, page }) => {
  await app.visit(html`${menu}<button>After</button>`);
  for (const key of ["Tab", "End", "Tab"]) await page.keyboard.press(key);
  await expect(page.getByRole("button", { name: "After" })).toBeFocused();
  await page.keyboard.press("Shift+Tab");
  await expect(item(page, "Email label")).toBeFocused();
});

test("filtering ignores case and accents, takes the query as text, hides empty sections and counts", async ({
  app,
  page,
}) => {
  await app.visit(html`<form action="/other">${searchable}</form>`);
  const field = page.getByRole("textbox", { name: "Search actions" });
  await field.fill("REUNION (");
  await expect(page.getByRole("menuitem")).toHaveText(["Réunion (France)"]);
  await expect(page.getByText("Europe")).toBeHidden();
  await expect(page.getByRole("status")).toHaveText("Results: 1");

  await field.press("Enter");
  await app.morph();
  await expect(page.getByRole("menuitem")).toHaveCount(1);
  await field.press("ArrowDown");
  await expect(item(page, "Réunion")).toBeFocused();
  await field.fill("");
  await expect(page.getByRole("menuitem")).toHaveCount(8);
});

test("a label that is cut short shows whole in a tooltip", async ({ app, page }) => {
  const content = "A label that is far too long for its list";
  await app.visit(
    html`<div style="width: 150px; padding-top: 100px">
      ${render("action_list", { items: [{ content, truncate: true }] })}
    </div>`,
  );
  await page.keyboard.press("Tab");
  await expect(page.locator(":popover-open")).toHaveText(content);
});

keyTests(stories, {
  "Down arrow": moves(
    ["ArrowDown", "Delete"],
    ["ArrowDown", "Export"],
    ["End", "Email label"],
    ["ArrowDown", "Duplicate"],
  ),
  "Up arrow": moves(["ArrowUp", "Email label"], ["ArrowUp", "Émail list"]),
  Home: moves(["ArrowUp", "Email label"], ["Home", "Duplicate"]),
  End: moves(["End", "Email label"]),
  async "A to Z"({ app, page }) {
    await app.visit(menu);
    await page.keyboard.press("Tab");
    await page.keyboard.type("email la");
    await expect(item(page, "Email label")).toBeFocused();

    await app.visit(menu);
    await page.keyboard.press("Tab");
    await page.keyboard.type("ee");
    await expect(item(page, "Émail list")).toBeFocused();
  },
  async "Enter, Space"({ app, page }) {
    await app.visit(menu);
    const events = await app.record("polaris-action-list:select");
    for (const name of ["Duplicate", "Delete", "Export"])
      for (const key of ["Enter", "Space"]) await item(page, name).press(key);
    expect((await events()).map(({ detail }) => detail.item)).toEqual(["Duplicate", "Duplicate", "Export", "Export"]);
  },
});

test("a label that is cut short shows whole when a key moves focus that the browser does not mark", async ({
  app,
  page,
}) => {
  const content = "A label that is far too long for its list";
  await app.visit(
    html`<div style="width: 150px; padding-top: 100px">
      ${render("action_list", { items: [{ content, truncate: true }] })}
    </div>`,
  );
  // As WebKit does after a click.
  await page
    .getByRole("button")
    .evaluate((item) => addEventListener("keydown", () => item.focus({ focusVisible: false })));
  await page.keyboard.press("F2");
  await expect(page.locator(":popover-open")).toHaveText(content);
});
