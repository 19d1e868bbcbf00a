import { expect, html, render, test } from "../support/app.ts";
import { button, expectPageIsFree } from "../support/dialogs.ts";

const popover = (label, content) => render("popover", { activator: render("button", { content: label }), content });
const list = (...items) => render("action_list", { action_role: "menuitem", items });
const edit = { content: "Edit", attributes: { command: "show-modal", commandfor: "m" } };
const modal = (content, options) => render("modal", { id: "m", title: "Details", content, ...options });
const status = popover("Status", list({ content: "Draft" }));
const open = (page) => page.locator(":modal, :popover-open");

const places = {
  beside: html`${popover("More", list(edit))}${modal(status)}`,
  inside: popover("More", [list(edit), modal(status)]),
};
for (const [place, body] of Object.entries(places)) {
  test(`layers: a popover in a modal opened from a menu, with the modal ${place} the menu`, async ({ app, page }) => {
    await app.visit(body);
    await button(page, "More").press("Enter");
    await page.keyboard.press("Enter");
    await expect(page.locator(":modal")).toBeFocused();
    await expect(page.getByText("Edit", { exact: true })).toBeHidden();
    await button(page, "Status").click();
    await expect(page.getByRole("menuitem", { name: "Draft" })).toBeVisible();
    await app.morph();

    await page.keyboard.press("Escape");
    await expect(button(page, "Status")).toBeFocused();
    await expect(open(page)).toHaveCount(1);
    await page.keyboard.press("Escape");
    await expect(button(page, "More")).toBeFocused();
    await expect(open(page)).toHaveCount(0);
    await expectPageIsFree(page);
  });
}

test("layers: one Escape closes one of a popover, a sheet, a modal and a tooltip", async ({ app, page }) => {
  const tip = render("tooltip", { text: "Tip", content: render("button", { content: "Help" }) });
  const inner = modal(tip, { activator: render("button", { content: "Modal" }) });
  const activator = render("button", { content: "Sheet" });
  await app.visit(popover("Popover", render("sheet", { accessibility_label: "Sheet", activator, content: inner })));
  for (const name of ["Popover", "Sheet", "Modal"]) await button(page, name).click();
  await button(page, "Close").press("Tab");

  for (const [index, name] of ["Help", "Modal", "Sheet", "Popover"].entries()) {
    await expect(open(page)).toHaveCount(4 - index);
    await page.keyboard.press("Escape");
    await expect(button(page, name)).toBeFocused();
  }
  await expect(open(page)).toHaveCount(0);
});

test("layers: a morph keeps a modal on top of the popover that it was opened in", async ({ app, page }) => {
  await app.visit(popover("Popover", modal("Body", { activator: render("button", { content: "Modal" }) })));
  for (const name of ["Popover", "Modal"]) await button(page, name).click();
  await app.morph();
  await expect(page.getByText("Body")).toBeVisible();
  await page.keyboard.press("Escape");
  await expectPageIsFree(page);
  await expect(button(page, "Popover")).toBeFocused();
});

test("layers: a menu in a long modal follows its button, and a click on the backdrop closes only the menu", async ({
  app,
  page,
}) => {
  await app.visit(modal(html`<div style="padding: 200px 100px 2000px">${status}</div>`, { open: true }));
  await button(page, "Status").click();
  await app.settle();
  const item = page.getByRole("menuitem");
  const before = await item.boundingBox();
  await page.locator(".Polaris-Modal__Body").evaluate((body) => (body.scrollTop = 100));
  await expect.poll(async () => (await item.boundingBox()).y).toBeCloseTo(before.y - 100, 0);

  await page.mouse.click(5, 5);
  await expect(item).toBeHidden();
  await expect(page.locator(":modal")).toBeVisible();
});

test("layers: everything moves as it opens, and nothing does with reduced motion", async ({ app, page }) => {
  const activator = render("button", { content: "Open" });
  const overlays = {
    modal: modal("Body", { open: true }),
    sheet: render("sheet", { accessibility_label: "Sheet", open: true }),
    popover: render("popover", { activator, active: true, content: "Body" }),
    tooltip: render("tooltip", { text: "Tip", active: true, content: "Body" }),
    toast: render("toast", { content: "Saved" }),
    collapsible: render("collapsible", { open: true, transition: { animate_in: true }, content: "Body" }),
  };
  await app.visit("");
  const moves = (markup) =>
    page.evaluate(async (markup) => {
      document.querySelector("main").innerHTML = markup;
      await Promise.resolve();
      return document
        .getAnimations()
        .some(({ effect }) => effect.target.closest("main *, [popover]") && effect.getTiming().duration > 0);
    }, String(markup));

  for (const reducedMotion of ["no-preference", "reduce"]) {
    await page.emulateMedia({ reducedMotion });
    for (const [name, markup] of Object.entries(overlays))
      expect.soft(await moves(markup), `${name} with ${reducedMotion}`).toBe(reducedMotion !== "reduce");
  }
});

test("layers: an Enter that is still held presses nothing in what it has opened", async ({ app, page }) => {
  await app.visit(places.beside);
  await button(page, "More").focus();
  for (let count = 0; count < 2; count++) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  await expect(page.getByRole("menuitem", { name: "Edit" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.locator(":modal")).toBeFocused();
});
