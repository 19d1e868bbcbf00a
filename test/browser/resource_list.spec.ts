import stories from "../../stories/lists/resource_list.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const item = (name) =>
  render("resource_item", {
    id: name,
    name,
    url: "/other",
    content: name,
    shortcut_actions: [{ content: `Email ${name}` }],
  });
const list = (options) =>
  html`<form method="post">
    ${render("resource_list", { id: "people", selectable: true, content: ["Ada", "Bo", "Cy"].map(item), ...options })}
  </form>`;
const box = (page, name) => page.getByRole("checkbox", { name: `Select ${name}`, exact: true });
const sent = async (app) => (await app.formData()).map((pair) => pair.join("="));

keyTests(stories, {
  async Tab({ app, page }) {
    await app.visit(list());
    await page.getByRole("link", { name: "View details for Ada" }).focus();
    await page.keyboard.press("Tab");
    await expect(box(page, "Ada")).toBeFocused();
    await page.keyboard.press("Tab");
    await expect(page.getByRole("button", { name: "Email Ada" })).toBeFocused();
    const isExposed = (name) =>
      page.getByRole("button", { name }).evaluate((button) => {
        const { x, y, width, height } = button.getBoundingClientRect();
        return button.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
    expect([await isExposed("Email Ada"), await isExposed("Email Bo")]).toEqual([true, false]);
  },

  async Enter({ app, page }) {
    await app.visit(list());
    await page.getByRole("link", { name: "View details for Ada" }).press("Enter");
    await expect(page).toHaveURL(/other$/);
  },

  async "Space, Shift + Space"({ app, page }) {
    await app.visit(list());
    await box(page, "Ada").press("Space");
    await box(page, "Cy").press("Shift+Space");
    expect(await sent(app)).toEqual(["ids[]=Ada", "ids[]=Bo", "ids[]=Cy"]);
    await expect(page.getByRole("status")).toHaveText("3 selected");
  },
});

test("resource_list: a click selects while others are selected, streamed items too, and otherwise opens", async ({
  app,
  page,
}) => {
  await app.visit(list({ name: "people[]", selected_items: ["Bo"] }));
  const click = (name) => page.getByText(name, { exact: true }).click();
  await app.stream("append", "people-items", item("Di"));
  await click("Di");
  expect(await sent(app)).toEqual(["people[]=Bo", "people[]=Di"]);
  await app.morph();
  expect(await sent(app)).toEqual(["people[]=Bo"]);
  await click("Bo");
  await click("Ada");
  await expect(page).toHaveURL(/other$/);
});

test("resource_list: choosing a sort order keeps the rest of the query", async ({ app, page }) => {
  const sort_options = ["newest", "oldest"].map((value) => ({ label: value, value }));
  await app.visit(list({ sort_options }));
  await page.evaluate(() => history.replaceState(history.state, "", "?q=ada&sort=newest"));
  await page.getByRole("combobox", { name: "Sort by" }).selectOption("oldest");
  await expect(page).toHaveURL(/\?q=ada&sort=oldest$/);
});
