import { expect, html, render, test } from "../support/app.ts";

const LABELS = ["Duplicate", "Print packing slips", "Archive", "Export"];
const actions = LABELS.map((content) => ({ content, id: content[0], submit: true, name: "do", value: content }));
const groups = [{ title: "Promote", actions: [{ content: "Share", id: "share" }] }];
const resize = (page, width) =>
  page.locator("form").evaluate((form, width) => (form.style.width = `${width}px`), width);

test("action_menu: actions roll up and back by the room they have, and work from the menu", async ({ app, page }) => {
  await app.visit(html`<form action="/other">${render("action_menu", { actions, groups })}</form>`);
  const events = await app.record("polaris-action-menu:rollup");
  const more = page.getByRole("button", { name: "More actions" });
  await expect(more).toBeHidden();

  await page.getByRole("button", { name: "Export" }).focus();
  await resize(page, 240);
  await expect(page.getByRole("button")).toHaveText(["Duplicate", "More actions"]);
  await expect(more).toBeFocused();
  await resize(page, 900);
  await expect(page.getByRole("button")).toHaveText([...LABELS, "Promote"]);
  await resize(page, 240);
  await more.click();
  await expect(page.getByRole("menuitem")).toHaveText([...LABELS.slice(1), "Share"]);
  expect((await events()).map(({ detail }) => detail.rolledUp)).toEqual([true, false, true]);

  await page.getByRole("menuitem", { name: "Archive" }).click();
  await expect(page).toHaveURL(/other\?do=Archive$/);
});

test("page: the header has each id once, and needs no script on a small screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  const primary_action = { content: "Create order", icon: "PlusIcon" };
  const header = { title: "Orders", primary_action, secondary_actions: actions, action_groups: groups };
  await app.visit(render("page", header), { scripts: [] });
  const ids = await page.locator("[id]").evaluateAll((elements) => elements.map(({ id }) => id));
  expect(ids).toEqual([...new Set(ids)]);

  expect((await page.getByRole("button", { name: "Create order" }).boundingBox()).width).toBe(32);
  await page.getByRole("button", { name: "View actions for Orders" }).click();
  await expect(page.getByRole("menuitem")).toHaveText([...LABELS, "Share"]);
});
