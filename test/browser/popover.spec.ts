import stories from "../../stories/overlays/popover.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const button = (content, options) => render("button", { content, ...options });
const popover = (label, content, options) => render("popover", { activator: button(label), content, ...options });
const menu = (items = ["Import", "Export", "Delete"]) =>
  render("action_list", { action_role: "menuitem", items: items.map((content) => ({ content })) });
const between = (content) => html`<button>Before</button>${content}<button>After</button>`;

const named = (page, name) => page.getByRole("button", { name, exact: true });
const item = (page, name) => page.getByRole("menuitem", { name });
const open = (page) => page.locator(":popover-open");

test("inside a clipping card it is whole, its field submits and its action reaches an outer controller", async ({
  app,
  page,
}) => {
  const content = html`<label><input type="checkbox" name="gift" /> Gift</label
    >${button("Apply", { attributes: { "data-action": "outer#apply" } })}`;
  await app.visit(
    html` <form
      data-controller="outer"
      style="overflow: hidden; height: 30px; transform: scale(1); white-space: nowrap; font-weight: 900"
    >
      ${popover("Options", content, { attributes: { "data-controller": "mine", "data-action": "polaris-popover:opened->mine#apply" } })}
    </form>`,
  );
  await page.evaluate(() => {
    window.applied = [];
    for (const name of ["outer", "mine"])
      window.application.register(
        name,
        class extends window.Stimulus.Controller {
          apply() {
            window.applied.push(name);
          }
        },
      );
  });

  await named(page, "Options").click();
  await page.getByLabel("Gift").check();
  await named(page, "Apply").click();
  expect(await app.formData()).toEqual([["gift", "on"]]);
  expect(await page.evaluate(() => window.applied)).toEqual(["mine", "outer"]);
  await expect(page.locator("label")).toHaveCSS("white-space", "normal");
  await expect(page.locator("label")).toHaveCSS("font-weight", "450");
});

test("a click outside closes it, and its events tell why and can veto", async ({ app, page }) => {
  await app.visit(popover("Actions", menu()));
  const events = await app.record("polaris-popover:opened", "polaris-popover:closed");
  await named(page, "Actions").click();
  await expect(named(page, "Actions")).toHaveAttribute("aria-expanded", "true");
  await expect(named(page, "Actions")).toHaveAttribute("aria-haspopup", "menu");
  await expect(page.getByRole("menu", { name: "Actions" })).toBeVisible();

  await page.evaluate(() =>
    addEventListener("polaris-popover:close", (event) => event.preventDefault(), { once: true }),
  );
  await page.mouse.click(600, 30);
  await expect(open(page)).toHaveCount(1);
  await page.mouse.click(600, 30);
  await expect(named(page, "Actions")).toHaveAttribute("aria-expanded", "false");

  await page.evaluate(() => addEventListener("polaris-popover:open", (event) => event.preventDefault()));
  await named(page, "Actions").click();
  await expect(open(page)).toHaveCount(0);
  expect((await events()).map(({ type, detail }) => detail.reason ?? type)).toEqual([
    "polaris-popover:opened",
    "click",
  ]);
});

test("choosing an item closes it and returns focus, and a submit item sends its form", async ({ app, page }) => {
  const items = [{ content: "Copy" }, { content: "Archive", submit: true, name: "do", value: "archive" }];
  await app.visit(html`<form>${popover("Actions", render("action_list", { action_role: "menuitem", items }))}</form>`);
  await named(page, "Actions").press("Enter");
  await page.keyboard.press("Enter");
  await expect(open(page)).toHaveCount(0);
  await expect(named(page, "Actions")).toBeFocused();

  await named(page, "Actions").click();
  await item(page, "Archive").click();
  await expect(page).toHaveURL(/\?do=archive$/);
});

test("it follows its activator, and closes once that has scrolled out of sight", async ({ app, page }) => {
  await app.visit(
    html`<div id="box" style="height: 200px; overflow: auto">
      <div style="padding: 100px 100px 600px">${popover("Actions", menu())}</div>
    </div>`,
  );
  await named(page, "Actions").click();
  await app.settle();
  const { y } = await open(page).boundingBox();
  await page.locator("#box").evaluate((box) => (box.scrollTop += 60));
  await expect.poll(async () => (await open(page).boundingBox()).y).toBe(y - 60);
  await page.locator("#box").evaluate((box) => (box.scrollTop = 300));
  await expect(open(page)).toHaveCount(0);
});

test("a long list keeps its scroll position when it is placed again, and through a morph", async ({ app, page }) => {
  await app.visit(() => popover("Actions", menu(Array.from({ length: 40 }, (_, index) => `Item ${index}`))));
  await named(page, "Actions").press("ArrowUp");
  await page.setViewportSize({ width: 800, height: 300 });
  await app.settle();
  const { y, height } = await open(page).boundingBox();
  expect(y + height).toBe(300);

  const pane = page.locator(".Polaris-Popover__Pane");
  const scrolled = await pane.evaluate((element) => element.scrollTop);
  await app.morph();
  expect(scrolled).toBeGreaterThan(500);
  await expect(pane).toHaveJSProperty("scrollTop", scrolled);
  await expect(item(page, "Item 39")).toBeFocused();
});

test("removing its row by a stream leaves no overlay or listener", async ({ app, page }) => {
  await app.visit(
    html`<table>
      <tbody id="rows"></tbody>
    </table>`,
  );
  // Turbo adds listeners of its own at the first click.
  await page.mouse.click(1, 1);
  const before = await page.evaluate(() => window.probe.held());
  await app.stream(
    "append",
    "rows",
    html`<tr id="row">
      <td>${popover("Actions", menu())}</td>
    </tr>`,
  );
  await named(page, "Actions").click();
  await app.stream("remove", "row");
  await expect(open(page)).toHaveCount(0);
  expect(await page.evaluate(() => window.probe.held())).toEqual(before);
});

test("closing an outer popover takes the inner one along", async ({ app, page }) => {
  await app.visit(
    popover(
      "Outer",
      html`<p style="padding-bottom: 100px">Text</p>
        ${popover("Inner", menu())}`,
      { sectioned: true, preferred_alignment: "left" },
    ),
  );
  for (const name of ["Outer", "Inner"]) await named(page, name).click();
  await page.getByText("Text").click({ position: { x: 2, y: 2 } });
  await expect(open(page)).toHaveCount(1);

  await named(page, "Inner").click();
  await page.evaluate(() =>
    window.application
      .getControllerForElementAndIdentifier(document.querySelector("[data-controller]"), "polaris-popover")
      .close(),
  );
  await expect(open(page)).toHaveCount(0);
  await expect(page.locator("[aria-expanded=true]")).toHaveCount(0);
});

test("it opens without JavaScript, beside its activator, and any popovertarget button works with it", async ({
  app,
  page,
}) => {
  const body = html`<div style="margin: 100px">
    ${popover("Actions", html`<button popovertarget="tools">Done</button>`, { id: "tools" })}
  </div>`;
  for (const scripts of [[], ["kit"]]) {
    await app.visit(body, { scripts });
    await named(page, "Actions").click();
    const [activator, overlay] = [await named(page, "Actions").boundingBox(), await open(page).boundingBox()];
    expect(overlay.y).toBe(activator.y + activator.height);
    await named(page, "Done").click();
    await expect(open(page)).toHaveCount(0);
  }
  await expect(named(page, "Actions")).toHaveAttribute("aria-expanded", "false");
});

keyTests(stories, {
  async "Enter, Space"({ app, page }) {
    await app.visit(html`${popover("Actions", menu())}${popover("Note", "Text", { autofocus_target: "none" })}`);
    for (const key of ["Enter", "Space"]) {
      await named(page, "Actions").press(key);
      await expect(item(page, "Import")).toBeFocused();
      await named(page, "Note").press(key);
      await expect(open(page)).toHaveText("Text");
      await page.keyboard.press(key);
      await expect(open(page)).toHaveCount(0);
    }
  },
  async "Down arrow"({ app, page }) {
    await app.visit(popover("Actions", menu()));
    await named(page, "Actions").press("ArrowDown");
    await expect(item(page, "Import")).toBeFocused();
  },
  async "Up arrow"({ app, page }) {
    await app.visit(popover("Actions", menu()));
    await named(page, "Actions").press("ArrowUp");
    await expect(item(page, "Delete")).toBeFocused();
  },
  async Tab({ app, page }) {
    await app.visit(between(popover("Actions", [button("One"), button("Two")])));
    await named(page, "Actions").click();
    for (const name of ["One", "Two", "After"]) {
      await expect(open(page)).toHaveCount(1);
      await page.keyboard.press("Tab");
      await expect(named(page, name)).toBeFocused();
    }
    await expect(open(page)).toHaveCount(0);
  },
  async "Shift + Tab"({ app, page }) {
    await app.visit(between(popover("Actions", menu())));
    await named(page, "Actions").press("ArrowUp");
    await page.keyboard.press("Shift+Tab");
    await expect(named(page, "Actions")).toBeFocused();
    await expect(open(page)).toHaveCount(0);
  },
  async Escape({ app, page }) {
    await app.visit(popover("Outer", popover("Inner", menu())));
    for (const name of ["Outer", "Inner"]) await named(page, name).click();
    for (const [name, left] of [
      ["Inner", 1],
      ["Outer", 0],
    ]) {
      await page.keyboard.press("Escape");
      await expect(open(page)).toHaveCount(left);
      await expect(named(page, name)).toBeFocused();
    }
  },
});

test("a long menu opens with its active item at the pane's foot, at any zoom", async ({ app, page }) => {
  const items = Array.from({ length: 80 }, (_, index) => ({ content: `Item ${index}`, active: index === 40 }));
  await app.visit(popover("Open", render("action_list", { action_role: "menuitem", items })));
  for (const zoom of [1, 1.5, 0.75]) {
    await page.evaluate((zoom) => (document.body.style.zoom = zoom), zoom);
    await named(page, "Open").click();
    await app.settle();
    const gap = await item(page, "Item 40").evaluate(
      (item) =>
        item.closest(".Polaris-Popover__Pane").getBoundingClientRect().bottom - item.getBoundingClientRect().bottom,
    );
    expect(Math.abs(gap), `at ${zoom}`).toBeLessThan(2);
    await page.keyboard.press("Escape");
  }
});
