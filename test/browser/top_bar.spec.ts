import stories, { Default } from "../../stories/navigation/top_bar.stories.ts";
import { part, toMarkup } from "../../stories/support/tree.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const field = (page) => page.getByRole("searchbox", { name: "Search" });
const result = (page, name = "linen 1") => page.getByRole("link", { name });

/** A top bar that searches on the server. Returns the queries that arrive there. */
async function search(app, page, answered = () => {}) {
  const queries = [];
  app.route("/search", async (request) => {
    const query = new URL(request.url).searchParams.get("query");
    queries.push(query);
    await answered(query);
    const items = [1, 2].map((number) => ({ content: `${query} ${number}`, url: "/other" }));
    return html`<turbo-frame id="results">${render("action_list", { items })}</turbo-frame>`;
  });
  const top_bar = render("top_bar", {
    search_field: render("top_bar_search_field", { url: "/search", turbo_frame: "results" }),
    search_results: html`<turbo-frame id="results" target="_top"></turbo-frame>`,
    secondary_menu: render("top_bar_menu", { activator_content: "Help", actions: [{ items: [{ content: "Forum" }] }] }),
  });
  await app.visit(render("frame", { top_bar }));
  await field(page).fill("linen");
  await expect(result(page)).toBeVisible();
  return queries;
}

keyTests(stories, {
  async "Down arrow"({ app, page }) {
    await search(app, page);
    await page.keyboard.press("Escape");
    await page.keyboard.press("ArrowDown");
    await expect(result(page)).toBeFocused();
  },

  async Enter({ app, page }) {
    await app.visit(render("top_bar", { search_field: render("top_bar_search_field", { url: "/other", name: "q" }) }));
    await field(page).fill("a&b");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/\/other\?q=a%26b$/);
  },

  async Escape({ app, page }) {
    await search(app, page);
    await result(page).focus();
    await page.keyboard.press("Escape");
    await expect(result(page)).toBeHidden();
    await expect(field(page)).toBeFocused();
    await expect(field(page)).toHaveValue("linen");
  },

  async Tab({ app, page }) {
    await search(app, page);
    for (const control of [
      page.getByRole("button", { name: "Clear" }),
      result(page),
      result(page, "linen 2"),
      page.getByRole("button", { name: "Help" }),
    ]) {
      await page.keyboard.press("Tab");
      await expect(control).toBeFocused();
    }
    await expect(result(page)).toBeHidden();
    await expect(field(page)).toHaveValue("linen");
  },
});

test("top_bar: results are announced, dismissed by a click outside, cleared and followed", async ({ app, page }) => {
  await search(app, page);
  await expect(page.getByRole("status")).toHaveText("Results: 2");
  await page.mouse.click(50, 500);
  await expect(result(page)).toBeHidden();
  await field(page).click();
  await expect(result(page)).toBeVisible();

  await page.getByRole("button", { name: "Clear" }).click();
  await expect(field(page)).toBeFocused();
  await expect(field(page)).toHaveValue("");
  await expect(result(page)).toBeHidden();

  await field(page).fill("wool");
  await result(page, "wool 1").click();
  await expect(page.getByText("Other page")).toBeVisible();
});

test("top_bar: a slow answer never replaces a newer one", async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const queries = await search(app, page, (query) => query === "w" && held);
  await field(page).fill("w");
  await expect.poll(() => queries).toContain("w");
  await field(page).fill("wool");
  await expect(result(page, "wool 1")).toBeVisible();
  release();
  await app.settle();
  await expect(page.getByRole("search").getByRole("link")).toHaveText(["wool 1", "wool 2"]);
});

test("top_bar: a morph keeps the search and its results, and a move or Back keeps the search alone", async ({
  app,
  page,
}) => {
  await app.visit(toMarkup(part("top_bar", { ...Default.args, ...Default.tested.args })));
  const results = page.locator(".Polaris-TopBar-Search--visible");
  await field(page).fill("linen");
  await app.morph();
  await expect(field(page)).toHaveValue("linen");
  await expect(results).toHaveCount(1);

  for (const disturb of [
    () => page.locator("main").evaluate((main) => main.append(main.firstElementChild)),
    () => app.leave().then(() => app.back()),
  ]) {
    await disturb();
    await expect(results).toHaveCount(0);
    await expect(field(page)).toHaveValue("linen");
    await field(page).click();
    await expect(results).toHaveCount(1);
  }
});
