import stories from "../../stories/overlays/modal.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";
import { button, dialogKeyTests, expectPageIsFree } from "../support/dialogs.ts";

const activator = render("button", { content: "Open" });
const modal = (options = {}) => render("modal", { title: "Details", content: "Body", ...options });
const shown = (page) => page.locator(":modal");

keyTests(stories, dialogKeyTests("modal", { title: "Details" }, "Close"));

test("modal: opens, locks the page and closes without JavaScript", async ({ app, page }) => {
  await app.visit(
    html`${modal({ activator })}
      <div style="height: 3000px"></div>`,
    { scripts: [] },
  );
  await expect(page.getByText("Body")).toBeHidden();
  await button(page, "Open").click();
  await expect(shown(page)).toBeVisible();
  await page.mouse.wheel(0, 300);
  await app.settle();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await button(page, "Close").click();
  await expectPageIsFree(page);
});

test("modal: any button that names it opens it, and every way of closing can be vetoed", async ({ app, page }) => {
  await app.visit(html`<button commandfor="m" command="show-modal">Edit</button>${modal({ id: "m" })}`);
  await button(page, "Edit").click();
  const events = await app.record("polaris-modal:close");
  await page.evaluate(() =>
    document.addEventListener("polaris-modal:close", (event) => window.allow || event.preventDefault()),
  );
  for (let press = 0; press < 3; press++) await page.keyboard.press("Escape");
  await button(page, "Close").click();
  await page.mouse.click(5, 5);
  await expect(shown(page)).toBeVisible();
  expect((await events()).map(({ detail }) => detail.reason)).toEqual([
    "escape",
    "escape",
    "escape",
    "action",
    "backdrop",
  ]);

  await page.evaluate(() => (window.allow = true));
  await page.getByText("Body").hover();
  await page.mouse.down();
  await page.mouse.move(5, 5);
  await page.mouse.up();
  await expect(shown(page), "after a drag that ends on the backdrop").toBeVisible();
  await page.mouse.click(5, 5);
  await expect(button(page, "Edit")).toBeFocused();

  await page.evaluate(() => document.addEventListener("polaris-modal:open", (event) => event.preventDefault()));
  await button(page, "Edit").click();
  await expectPageIsFree(page);
});

test("modal: follows the dialog's own methods and forms", async ({ app, page }) => {
  await app.visit(modal({ id: "m", content: html`<form method="dialog"><button>Done</button></form>` }));
  const events = await app.record("polaris-modal:opened", "polaris-modal:closed");
  await page.locator("#m").evaluate((dialog) => dialog.showModal());
  await button(page, "Done").click();
  await expectPageIsFree(page);
  expect((await events()).map(({ type }) => type)).toEqual(["polaris-modal:opened", "polaris-modal:closed"]);
});

test("modal: opened by a script over a popover or a picker, it gives focus back to their activator", async ({
  app,
  page,
}) => {
  for (const opener of [
    render("popover", { activator, content: render("action_list", { items: [{ content: "Edit" }] }) }),
    render("picker", { activator: { label: "Open" }, options: ["A", "B"], search_field: { label: "Search" } }),
  ]) {
    await app.visit(html`${opener}${modal({ id: "m" })}`);
    await page.getByText("Open").click();
    await expect(page.locator(":popover-open :focus")).toBeVisible();
    await page.locator("#m").evaluate((dialog) => dialog.showModal());
    await page.keyboard.press("Escape");
    await expect(page.locator(":focus")).toContainText("Open");
  }
});

test("modal: arrives open in a frame or a stream, and gives focus back to the link", async ({ app, page }) => {
  app.route("/edit", () => `<turbo-frame id="slot">${modal({ id: "m", open: true })}</turbo-frame>`);
  await app.visit(`<a href="/edit" data-turbo-frame="slot">Edit</a><turbo-frame id="slot"></turbo-frame>`);
  await page.getByRole("link").click();
  await expect(shown(page)).toBeFocused();
  await app.stream("replace", "m", modal({ id: "m", open: true, content: "Step two" }));
  await expect(shown(page)).toContainText("Step two");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("link")).toBeFocused();

  await app.stream("replace", "m", modal({ id: "m", open: true }), 'method="morph"');
  await expect(shown(page)).toContainText("Body");
  await app.stream("remove", "m");
  await expectPageIsFree(page);
  await expect(page.getByRole("link")).toBeFocused();
});

test("modal: a refresh leaves it wholly open or closed, and opens it only when the server changes its mind", async ({
  app,
  page,
}) => {
  await app.visit(() => modal({ activator }));
  await button(page, "Open").click();
  await app.morph(() => modal({ activator, content: "News" }));
  await expect(shown(page)).toContainText("News");
  await page.keyboard.press("Escape");
  await expectPageIsFree(page);

  await app.morph(() => modal({ activator, open: true }));
  await expect(shown(page)).toBeVisible();
  await page.keyboard.press("Escape");
  await app.morph();
  await expectPageIsFree(page);
});

test("modal: a morph that shifts it among its siblings leaves it working", async ({ app, page }) => {
  const parts = [html`<p id="a">A</p>`, html`<div id="b">${modal({ id: "m", activator })}</div>`];
  await app.visit(html`${parts}`);
  await button(page, "Open").click();
  await app.morph(html`<section>${parts.toReversed()}</section>`);
  await expect(page.locator("dialog[open]:not(:modal)")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expectPageIsFree(page);
  await button(page, "Open").click();
  await expect(shown(page)).toBeVisible();
});

test("modal: after a link inside it and Back, the page is free and it opens again", async ({ app, page }) => {
  await app.visit(modal({ activator, open: true, content: html`<a href="/other">More</a>` }));
  await page.getByRole("link").click();
  await expect(page.getByRole("heading", { name: "Other page" })).toBeVisible();
  await expectPageIsFree(page);
  await app.back();
  await expectPageIsFree(page);
  await button(page, "Open").click();
  await expect(shown(page)).toBeFocused();
});

test("modal: an iframe loads on opening and takes the height of its page", async ({ app, page }) => {
  let requests = 0;
  app.route("/inner", () => (requests++, `<!doctype html><body style="margin: 0; height: 333px">`));
  await app.visit(modal({ activator, src: "/inner" }));
  expect(requests).toBe(0);
  await button(page, "Open").click();
  await expect(page.locator("iframe")).toHaveCSS("height", "333px");
});
