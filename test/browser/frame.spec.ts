import stories from "../../stories/navigation/frame.stories.ts";
import { logo, sections } from "../../stories/support/shell.ts";
import { expect, html, keyTests, layout, render, test } from "../support/app.ts";

const shell = (options = {}) =>
  render("frame", {
    logo,
    top_bar: render("top_bar", { show_navigation_toggle: true }),
    navigation: render("navigation", { sections: [...sections, { items: [{ label: "Other", url: "/other" }] }] }),
    content: html`<button>In the page</button>
      <div style="height: 2000px"></div>`,
    ...options,
  });
const toggle = (page) => page.getByRole("button", { name: "Toggle menu" });
const drawer = (page) => page.getByRole("dialog", { name: "Navigation" });
const locks = (page) =>
  page.evaluate(() => [
    getComputedStyle(document.documentElement).overflow,
    document.querySelectorAll("[inert]").length,
  ]);

async function open(app, page) {
  await toggle(page).click();
  await expect(drawer(page)).toBeVisible();
  await app.settle();
}

async function expectClosed(page) {
  await expect(page.getByRole("navigation")).toBeHidden();
  await expect(toggle(page)).toHaveAttribute("aria-expanded", "false");
  expect(await locks(page)).toEqual(["visible", 0]);
}

test.use({ viewport: { width: 375, height: 720 } });

keyTests(stories, {
  async Tab({ app, page }) {
    await app.visit(shell());
    await page.keyboard.press("Tab");
    await expect(page.getByRole("link", { name: "Skip to content" })).toBeFocused();
    await page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("button", { name: "In the page" })).toBeFocused();

    await open(app, page);
    await expect(page.getByRole("link", { name: "Home" })).toBeFocused();
    await page.getByRole("button", { name: "Close navigation" }).focus();
    await page.keyboard.press("Tab");
    await expect(page.getByRole("link", { name: "Home" })).toBeFocused();
  },

  async Escape({ app, page }) {
    await app.visit(shell());
    const events = await app.record("polaris-frame:opened", "polaris-frame:closed");
    await open(app, page);
    expect(await locks(page)).toEqual(["hidden", 3]);
    await page.keyboard.press("Escape");
    await expectClosed(page);
    await expect(toggle(page)).toBeFocused();
    expect((await events()).map(({ type }) => type)).toEqual(["polaris-frame:opened", "polaris-frame:closed"]);
  },
});

test("frame: the drawer closes by its button, the backdrop and a wider window", async ({ app, page }) => {
  await app.visit(shell());
  await open(app, page);
  await page.getByRole("button", { name: "Close navigation" }).click();
  await expectClosed(page);

  await open(app, page);
  await page.mouse.click(370, 400);
  await expectClosed(page);

  await open(app, page);
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(drawer(page)).toHaveCount(0);
  await expect(page.getByRole("navigation")).toBeVisible();
  expect(await locks(page)).toEqual(["visible", 0]);
});

test("frame: the drawer lives through a morph, and is closed after a link and after Back", async ({ app, page }) => {
  await app.visit(shell({ show_mobile_navigation: true }));
  await app.morph();
  await expect(drawer(page)).toBeVisible();
  expect(await locks(page)).toEqual(["hidden", 3]);

  await app.leave();
  await app.back();
  await expectClosed(page);

  app.route("/other", () => layout(shell({ content: "Other page" })));
  await open(app, page);
  await page.getByRole("link", { name: "Other" }).click();
  await expect(page.getByText("Other page")).toBeVisible();
  await expectClosed(page);
});

test("frame: the drawer opens without JavaScript", async ({ app, page }) => {
  await app.visit(shell(), { scripts: [] });
  await toggle(page).click();
  await expect(page.getByRole("link", { name: "Home" })).toBeVisible();
  await page.getByRole("button", { name: "Close navigation" }).click();
  await expect(page.getByRole("link", { name: "Home" })).toBeHidden();
});

test("frame: the content ends above the ribbon, however tall that gets", async ({ app, page }) => {
  const ribbon = (height) => shell({ global_ribbon: html`<div style="height: ${height}px"></div>` });
  await app.visit(ribbon(40));
  await expect(page.locator(".Polaris-Frame__Content")).toHaveCSS("padding-bottom", "40px");
  await app.morph(ribbon(90));
  await expect(page.locator(".Polaris-Frame__Content")).toHaveCSS("padding-bottom", "90px");
});
