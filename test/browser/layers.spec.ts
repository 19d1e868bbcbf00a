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

const twoTabs = (panel) => [
  { content: "First", panel: "One" },
  { content: "Second", panel },
];
const HIDING = {
  "a closed collapsible": (content) => render("collapsible", { id: "more", content }),
  "another tab": (content) => render("tabs", { id: "tabs", tabs: twoTabs(content) }),
  "closed details": (content) => html`<details>${content}</details>`,
  "a hidden row": (content) =>
    html`<table style="border-collapse: collapse">
      <tr hidden>
        <td>${content}</td>
      </tr>
    </table>`,
  "a closed sheet": (content) => render("sheet", { id: "sheet", accessibility_label: "More", content }),
};
test("layers: a modal shows from a hidden place, also after a morph, and the place stays hidden", async ({
  app,
  page,
}) => {
  const top = async () => (await page.getByText("Below").boundingBox()).y;
  for (const [name, place] of Object.entries(HIDING)) {
    const hidden = place(
      html`<p>Secret</p>
        ${modal(render("text_field", { label: "Title", name: "title" }))}`,
    );
    await app.visit(
      html`${render("button", edit)}${hidden}
        <p>Below</p>`,
    );
    const before = await top();
    await button(page, "Edit").click();
    await page.getByLabel("Title").click();
    await app.morph();
    await page.keyboard.type("Hat");
    await expect(page.getByLabel("Title"), name).toHaveValue("Hat");
    await expect(page.getByLabel("Title"), name).toBeInViewport();
    await expect(page.getByText("Secret"), name).toBeHidden();
    expect(await top(), name).toBe(before);
    await page.keyboard.press("Escape");
    await expect(page.getByText("Secret"), name).toBeHidden();
    await expectPageIsFree(page);
  }
});

test("layers: a modal stays when a narrower window hides what holds it", async ({ app, page }) => {
  const style = "<style>@media (width < 600px) { aside { display: none } }</style>";
  await app.visit(`${style}<aside>${render("button", edit)}${modal("Wool")}</aside>`);
  await button(page, "Edit").click();
  await page.setViewportSize({ width: 375, height: 720 });
  await app.settle();
  await expect(page.getByText("Wool")).toBeInViewport();
});

test("layers: a click in an overlay does not press the label, summary or link around it", async ({ app, page }) => {
  const inside = html`<p>Terms</p>
    <label><input type="checkbox" id="own" /> Own</label>`;
  const overlays = [popover("Read", inside), modal(inside, { activator: render("button", { content: "Read" }) })];
  const places = [
    (content) => html`<label><input type="checkbox" id="outer" />${content}</label>`,
    (content) => html`<details><summary>${content}</summary></details>`,
    (content) => html`<a href="/other">${content}</a>`,
  ];
  for (const [overlay, place] of overlays.flatMap((overlay) => places.map((place) => [overlay, place]))) {
    await app.visit(place(overlay));
    await button(page, "Read").click();
    await page.getByText("Terms").click();
    await app.settle();
    // HTML allows no field in a link, and there Firefox closes a popover at the first click.
    if (place !== places[2]) await page.getByText("Own").check();
    await page.mouse.click(1270, 710);
    await expect(open(page)).toHaveCount(0);
    await app.settle();
    await expect(page.locator("#outer:checked, details[open], h1")).toHaveCount(0);
  }
});

test("layers: a click in an overlay inside a drop zone picks no file", async ({ app, page }) => {
  const activator = render("button", { content: "Add from URL" });
  for (const content of [popover("Add from URL", "Paste it"), modal("Paste it", { activator })]) {
    await app.visit(render("drop_zone", { name: "photo", content }));
    const clicks = await app.record("click");
    await button(page, "Add from URL").click();
    await page.getByText("Paste it").click();
    expect(await clicks(), "a third would be on the file input").toHaveLength(2);
  }
});
