import stories from "../../stories/navigation/tabs.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const NAMES = ["All", "Unpaid", "Open"];
const panels = (options = {}) =>
  render("tabs", { tabs: NAMES.map((content) => ({ content, panel: `${content} orders` })), ...options });
const many = (badge = "9", partial = "tabs") =>
  html`<div id="box" style="width: 600px">
    ${render(partial, {
      id: "views",
      tabs: Array.from({ length: 12 }, (_, index) => ({
        content: `View ${index + 1}`,
        panel: `Panel ${index + 1}`,
        ...(partial === "tabs" && { badge }),
      })),
    })}
  </div>`;
const saved = (tab = {}) =>
  render("tabs", {
    selected: 1,
    can_create_new_view: true,
    new_view: { url: "/views", name: "view[name]", fields: [{ name: "token", value: "abc" }] },
    tabs: [
      "All",
      {
        content: "Unpaid",
        actions: ["rename", "duplicate", "delete"].map((type) => ({ type, url: "/views" })),
        ...tab,
      },
    ],
  });

const tab = (page, name) => page.getByRole("tab", { name, exact: true });
const selected = (page) => page.getByRole("tab", { selected: true });
const more = (page) => page.getByRole("button", { name: "More views" });
const resize = (page, width) => page.locator("#box").evaluate((box, width) => (box.style.width = `${width}px`), width);

keyTests(stories, {
  "Left arrow, Right arrow": async ({ app, page }) => {
    await app.visit(render("tabs", { tabs: ["All", { content: "Unpaid", disabled: true }, "Open", "Closed"] }));
    await tab(page, "All").focus();
    for (const [key, name] of [
      ["ArrowRight", "Open"],
      ["ArrowLeft", "All"],
      ["ArrowLeft", "Closed"],
      ["ArrowRight", "All"],
    ]) {
      await page.keyboard.press(key);
      await expect(tab(page, name)).toBeFocused();
      await expect(selected(page)).toHaveText("All");
    }
  },
  "Home, End": async ({ app, page }) => {
    await app.visit(panels());
    await tab(page, "All").press("End");
    await expect(tab(page, "Open")).toBeFocused();
    await page.keyboard.press("Home");
    await expect(tab(page, "All")).toBeFocused();
  },
  "Enter, Space": async ({ app, page }) => {
    await app.visit(html`${panels()}${render("tabs", { tabs: ["Here", { content: "There", url: "/other" }] })}`);
    await tab(page, "Unpaid").press("Enter");
    await expect(page.getByRole("tabpanel", { name: "Unpaid" })).toHaveText("Unpaid orders");
    await tab(page, "Open").press("Space");
    await expect(page.getByRole("tabpanel")).toHaveText("Open orders");
    await expect(tab(page, "Open")).toBeFocused();
    await tab(page, "There").press("Space");
    await expect(page.getByRole("heading")).toHaveText("Other page");
  },
  "Down arrow": async ({ app, page }) => {
    await app.visit(html`${saved()}${many()}`);
    await tab(page, "Unpaid").press("ArrowDown");
    await expect(page.getByRole("menuitem", { name: "Rename view" })).toBeFocused();
    await page.keyboard.press("Tab");
    await expect(page.getByRole("menu")).toHaveCount(0);
    await more(page).press("ArrowDown");
    await page.keyboard.press("ArrowDown");
    await expect(page.getByRole("menuitem").nth(1)).toBeFocused();
  },
  Tab: async ({ app, page }) => {
    await app.visit(panels({ selected: 2 }));
    await page.keyboard.press("Tab");
    await expect(tab(page, "Open")).toBeFocused();
    await page.keyboard.press("Home");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("tabpanel")).toBeFocused();
    await page.keyboard.press("Shift+Tab");
    await expect(tab(page, "Open")).toBeFocused();
  },
  Escape: async ({ app, page }) => {
    await app.visit(saved());
    await tab(page, "Unpaid").press("Enter");
    await expect(tab(page, "Unpaid")).toHaveAttribute("aria-expanded", "true");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("menu")).toHaveCount(0);
    await expect(tab(page, "Unpaid")).toBeFocused();
  },
});

test("tabs: a morph keeps the user's tab, until the server selects another", async ({ app, page }) => {
  await app.visit(() => panels());
  await tab(page, "Unpaid").click();
  await app.morph();
  await expect(selected(page)).toHaveText("Unpaid");
  await expect(page.locator(".Polaris-Tabs__Tab--active")).toHaveText("Unpaid");
  await expect(page.getByRole("tabpanel", { name: "Unpaid" })).toHaveText("Unpaid orders");

  await app.morph(panels({ selected: 2 }));
  await expect(selected(page)).toHaveText("Open");
  await expect(page.getByRole("tabpanel")).toHaveText("Open orders");
});

test("tabs: a resize and a morph take no keystroke from a field in the panel", async ({ app, page }) => {
  const field = html`<input id="note" aria-label="Note" data-turbo-permanent />`;
  await app.visit(() =>
    render("tabs", {
      tabs: [
        { content: "All", panel: "" },
        { content: "Notes", panel: field },
      ],
    }),
  );
  await tab(page, "Notes").click();
  await page.getByLabel("Note", { exact: true }).pressSequentially("ab");
  await page.setViewportSize({ width: 900, height: 600 });
  await app.settle();
  await page.keyboard.type("c");
  await app.morph();
  await page.keyboard.type("de");
  await expect(page.getByRole("textbox")).toHaveValue("abcde");
});

test("tabs: when badges grow, the row stays one line and every tab can be reached", async ({ app, page }) => {
  const lines = () =>
    page.getByRole("tab").evaluateAll((tabs) => new Set(tabs.map((tab) => tab.getBoundingClientRect().top)).size);
  await app.visit(many());
  const before = await page.getByRole("tab").count();
  await page
    .locator(".Polaris-Badge > *")
    .evaluateAll((badges) => badges.forEach((badge) => (badge.textContent = "9999")));
  await app.settle();
  expect(await page.getByRole("tab").count()).toBeLessThan(before);
  expect(await lines()).toBe(1);
  expect((await more(page).boundingBox()).y).toBe((await selected(page).boundingBox()).y);

  const shown = await page.getByRole("tab").locator(".Polaris-Tabs__Label > :first-child").allInnerTexts();
  await more(page).click();
  const all = [...shown, ...(await page.getByRole("menuitem").allInnerTexts())];
  expect(all).toEqual(Array.from({ length: 12 }, (_, index) => `View ${index + 1}`));

  await page.getByRole("menuitem", { name: "View 12" }).click();
  await expect(selected(page)).toContainText("View 12");
  await expect(selected(page)).toBeFocused();
  await expect(page.getByRole("tabpanel")).toHaveText("Panel 12");
  expect(await lines()).toBe(1);
});

test("legacy_tabs: the row follows its container, and focus follows a tab into the menu", async ({ app, page }) => {
  await app.visit(many("", "legacy_tabs"));
  await resize(page, 1200);
  await expect(page.getByRole("tab")).toHaveCount(12);
  await expect(more(page)).toBeHidden();
  await tab(page, "View 12").focus();
  await resize(page, 300);
  await expect(more(page)).toBeFocused();
});

test("tabs: on a small screen the row scrolls to the selected tab", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await app.visit(render("tabs", { tabs: Array.from({ length: 12 }, (_, index) => `View ${index}`), selected: 9 }));
  await expect(page.getByRole("tab")).toHaveCount(12);
  await expect(selected(page)).toBeInViewport({ ratio: 1 });
});

test("tabs: events report a selection and can veto it, and nested tabs keep to themselves", async ({ app, page }) => {
  const inner = render("tabs", { id: "inner", tabs: ["One", "Two"], content: "Shared" });
  await app.visit(
    render("tabs", {
      tabs: [
        { content: "All", panel: inner },
        { content: "Open", icon: "OrderIcon" },
      ],
    }),
  );
  const events = await app.record("polaris-tabs:selected");
  await tab(page, "Two").click();
  await expect(selected(page)).toHaveText(["All", "Two"]);
  await expect(page.getByRole("tabpanel", { name: "Two" })).toHaveText("Shared");

  await page.evaluate(() => document.addEventListener("polaris-tabs:select", (event) => event.preventDefault()));
  await tab(page, "Open").click();
  await expect(selected(page)).toHaveText(["All", "Two"]);
  expect(await events()).toEqual([{ type: "polaris-tabs:selected", detail: { id: "inner-2", index: 1 } }]);
});

test("tabs: a link that loads a frame is selected with it, and Back undoes both", async ({ app, page }) => {
  const attributes = { "data-turbo-frame": "list", "data-turbo-action": "advance" };
  await app.visit((request) => {
    const view = new URL(request.url, app.origin).searchParams.get("view") ?? "All";
    return render("tabs", {
      tabs: NAMES.map((content) => ({ content, url: `/?view=${content}`, attributes })),
      content: html`<turbo-frame id="list"><p>${view} orders</p></turbo-frame>`,
    });
  });
  await tab(page, "Open").click();
  await expect(page.getByRole("tabpanel", { name: "Open" })).toHaveText("Open orders");
  await expect(page).toHaveURL(/view=Open/);
  await app.settle();
  await app.back();
  await expect(page.getByRole("tabpanel", { name: "All" })).toHaveText("All orders");
});

test("tabs: the dialogs send a view's name to the server, and refuse one that is taken", async ({ app, page }) => {
  const sent = [];
  await app.visit(saved());
  app.route("/views", async (request) => {
    sent.push(Object.fromEntries(await request.formData()));
    return new Response(null, { status: 204 });
  });
  const dialog = page.getByRole("dialog");
  const name = dialog.getByRole("textbox");
  const choose = async (action) => {
    await expect(dialog).toHaveCount(0);
    await tab(page, "Unpaid").click();
    await page.getByRole("menuitem", { name: action }).click();
  };

  await page.getByRole("button", { name: "Create new view" }).click();
  await expect(name).toBeFocused();
  await name.fill(" unPAID ");
  await expect(name).toHaveAccessibleDescription(/already exists/);
  await expect(dialog.getByRole("button", { name: "Create view" })).toBeDisabled();
  await name.press("Tab");
  await expect(dialog.getByRole("button", { name: "Cancel" })).toBeFocused();
  await name.fill("<b>Late");
  await name.press("Enter");

  await choose("Rename");
  await expect(dialog.getByRole("button", { name: "Save" })).toBeDisabled();
  await name.fill("UNPAID");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(tab(page, "Unpaid")).toBeFocused();

  await choose("Duplicate");
  await name.press("Enter");
  await choose("Delete");
  await dialog.getByRole("button", { name: "Delete view" }).click();
  await expect(dialog).toHaveCount(0);
  expect(sent).toEqual([
    { token: "abc", "view[name]": "<b>Late" },
    { _method: "patch", name: "UNPAID" },
    { name: "Copy of Unpaid" },
    { _method: "delete" },
  ]);
});

test("tabs: a locked view can only be duplicated", async ({ app, page }) => {
  await app.visit(saved({ is_locked: true }));
  await tab(page, "Unpaid").click();
  await expect(page.getByRole("menuitem")).toHaveText(["Duplicate view"]);
});
