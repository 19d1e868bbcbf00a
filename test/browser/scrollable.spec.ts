import stories from "../../stories/layout/scrollable.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const block = (height) => html`<div style="height: ${height}px">Terms</div>`;
const scrollable = (content, options) =>
  render("scrollable", { content, attributes: { id: "area", style: "height: 100px" }, ...options });
const top = (page) => page.locator("#area").evaluate((area) => area.scrollTop);

keyTests(stories, {
  Tab: async ({ app, page }) => {
    await app.visit(html`${scrollable(block(50), { attributes: {} })}${scrollable(block(500))}`);
    await page.keyboard.press("Tab");
    await expect(page.locator("#area[tabindex='0']")).toBeFocused();
  },
  "Down arrow, Up arrow": async ({ app, page }) => {
    await app.visit(scrollable(block(500)));
    await page.locator("#area").press("ArrowDown");
    await app.settle();
    expect(await top(page)).toBeGreaterThan(0);
    await page.keyboard.press("ArrowUp");
    await expect.poll(() => top(page)).toBe(0);
  },
});

test("scrollable: shadows follow the content, and the end is reported once for each arrival", async ({ app, page }) => {
  await app.visit(scrollable(block(50), { shadow: true }));
  const events = await app.record("polaris-scrollable:scrolled-to-bottom");
  const area = page.locator("#area");
  await expect(area).not.toHaveClass(/Shadow/);
  for (const arrivals of [1, 2]) {
    await app.stream("append", "area", block(300));
    await expect(area).toHaveClass(/hasBottomShadow/);
    for (const short of [1, 0]) {
      await area.evaluate((area, short) => (area.scrollTop = area.scrollHeight - 100 - short), short);
      await app.settle();
    }
    await expect(area).toHaveClass(/hasTopShadow/);
    await expect(area).not.toHaveClass(/hasBottomShadow/);
    expect(await events()).toHaveLength(arrivals);
  }
});

test("scrollable: goes to a mark and to where an action says, and hints by going down and back", async ({
  app,
  page,
}) => {
  const back = html`<button data-action="polaris-scrollable#scrollTo" data-polaris-scrollable-top-param="20">
    Up
  </button>`;
  await app.visit(scrollable([block(300), render("scrollable_scroll_to"), html`<div>${back}</div>`, block(300)]));
  await expect.poll(() => top(page)).toBe(300);
  await page.getByRole("button").click();
  await expect.poll(() => top(page)).toBe(20);

  for (const reducedMotion of ["no-preference", "reduce"]) {
    await page.emulateMedia({ reducedMotion });
    await page.evaluate(() => {
      window.scrolled = false;
      addEventListener("scroll", () => (window.scrolled = true), true);
    });
    await app.stream("replace", "area", scrollable(block(500), { hint: true }));
    await expect.poll(() => top(page)).toBe(0);
    expect(await page.evaluate(() => window.scrolled)).toBe(reducedMotion !== "reduce");
  }
});
