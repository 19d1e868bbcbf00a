import { expect, html, raw, render, test } from "../support/app.ts";
import { DEFINITIONS, FOREIGN } from "./foreign.ts";

const show = (app, body) => app.visit(String(body), { head: DEFINITIONS });
const button = (content) => render("button", { content });
const hasFocus = (page) => page.evaluate(() => document.activeElement.matches("[data-foreign]"));

/** Presses a key until focus has gone through the foreign content. */
async function passThrough(page, key) {
  await page.keyboard.press(key);
  await expect.poll(() => hasFocus(page), key).toBe(true);
  for (let presses = 0; presses < 8 && (await hasFocus(page)); presses++) await page.keyboard.press(key);
}

for (const [name, markup] of Object.entries(FOREIGN)) {
  const foreign = raw(markup);

  test(`conditions: Tab reaches ${name} at the end of a modal, and goes round`, async ({ app, page }) => {
    await show(app, render("modal", { title: "Edit", open: true, content: html`${button("Last")}${foreign}` }));
    await page.getByRole("button", { name: "Last" }).focus();
    await passThrough(page, "Tab");
    const close = page.getByRole("button", { name: "Close" });
    await expect(close).toBeFocused();
    await page.keyboard.press("Shift+Tab");
    // Nothing outside a closed root can give focus to what it holds.
    expect(await hasFocus(page)).toBe(name !== "a closed shadow root");
  });

  test(`conditions: a popover stays open for ${name} in it, and closes for one beside it`, async ({ app, page }) => {
    const popover = render("popover", { activator: button("Open"), content: html`${button("First")}${foreign}` });
    await show(
      app,
      html`${popover}${button("After")}
        <div id="beside" style="margin: 200px">${foreign}</div>`,
    );
    const [open, overlay] = [page.getByRole("button", { name: "Open" }), page.locator("[popover]")];

    await open.click();
    await overlay.locator("[data-foreign]").click();
    await app.settle();
    await expect(overlay).toBeVisible();
    await page.getByRole("button", { name: "First" }).click();
    await passThrough(page, "Tab");
    await expect(page.getByRole("button", { name: "After" })).toBeFocused();
    await expect(overlay).toBeHidden();

    await open.click();
    await page.locator("#beside > *").click();
    await expect(overlay).toBeHidden();
  });

  if (name === "an iframe") continue;
  test(`conditions: keys in ${name} are no shortcuts`, async ({ app, page }) => {
    const pagination = render("pagination", { has_next: true, next_url: "#next", next_keys: ["j"] });
    await show(app, html`${pagination}${foreign}`);
    await page.getByRole("link").focus();
    await page.keyboard.press("Tab");
    const clicks = await app.record("click");
    expect(await hasFocus(page)).toBe(true);
    await page.keyboard.press("j");
    expect(await clicks()).toEqual([]);
  });
}

test("conditions: a click on a web component or a video in a row does not act on the row", async ({ app, page }) => {
  const cells = ["an open shadow root", "a closed shadow root", "a video"].map((name) =>
    render("index_table_cell", { content: raw(FOREIGN[name]) }),
  );
  const content = render("index_table_row", { id: "1", content: html`${cells}` });
  const headings = cells.map(() => ({ title: "Part" }));
  await show(app, html`<form>${render("index_table", { item_count: 1, headings, content })}</form>`);
  for (const part of await page.locator("[data-foreign]").all()) {
    await part.click({ position: { x: 20, y: 8 } });
    expect(await app.formData()).toEqual([]);
  }
});

test("conditions: a tip comes back with focus after a modal closes by key, and not by mouse", async ({ app, page }) => {
  const activator = render("button", { content: "Edit", attributes: { commandfor: "edit", command: "show-modal" } });
  const modal = render("modal", { id: "edit", title: "Note", content: "Text" });
  await show(app, html`${render("tooltip", { text: "Edit the note", content: activator })}${modal}`);
  const [edit, tip] = [page.getByRole("button", { name: "Edit" }), page.getByRole("tooltip")];

  await edit.click();
  await page.getByRole("button", { name: "Close" }).click();
  await app.settle();
  await expect(edit).toBeFocused();
  await expect(tip).toBeHidden();

  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await expect(tip).toBeVisible();
});
