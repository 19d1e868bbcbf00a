import stories from "../../stories/layout/collapsible.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";
import { button } from "../support/dialogs.ts";

const trigger = render("button", { content: "Details", aria_controls: "panel" });
const collapsible = (options) => render("collapsible", { id: "panel", content: "Body", ...options });

async function expectOpen(page, open) {
  await expect(page.getByText("Body")).toBeVisible({ visible: open });
  await expect(button(page, "Details")).toHaveAttribute("aria-expanded", String(open));
}

keyTests(stories, {
  "Enter, Space": async ({ app, page }) => {
    await app.visit(collapsible({ id: undefined, activator: render("button", { content: "Details" }) }));
    const events = await app.record("polaris-collapsible:opened", "polaris-collapsible:closed");
    await button(page, "Details").press("Enter");
    await app.settle();
    await expectOpen(page, true);
    await page.keyboard.press("Space");
    await expectOpen(page, false);
    expect((await events()).map(({ type }) => type.split(":")[1])).toEqual(["opened", "closed"]);
  },
});

test("collapsible: a morph keeps the user's choice on the panel and its button, until the server changes its own", async ({
  app,
  page,
}) => {
  const body = (open) => html`${trigger}${collapsible({ open })}`;
  await app.visit(body(false));
  await button(page, "Details").click();
  await app.morph();
  await expectOpen(page, true);
  await button(page, "Details").click();
  await app.morph(body(true));
  await expectOpen(page, true);
  await button(page, "Details").click();
  await app.morph();
  await expectOpen(page, false);
});

test("collapsible: turns round midway, can be vetoed, and prints when asked to", async ({ app, page }) => {
  await app.visit(html`${trigger}${collapsible({ expand_on_print: true, transition: { duration: "60s" } })}`);
  await button(page, "Details").click({ clickCount: 2 });
  await app.settle();
  await expectOpen(page, false);
  await page.evaluate(() => document.addEventListener("polaris-collapsible:open", (event) => event.preventDefault()));
  await button(page, "Details").click();
  await expectOpen(page, false);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("Body")).toBeVisible();
});

test("collapsible: opens to show a field that the browser finds invalid", async ({ app, page }) => {
  const content = html`<label>Body <input name="body" required /></label>`;
  await app.visit(html`<form>${trigger}${collapsible({ content })}<button>Save</button></form>`);
  await button(page, "Save").click();
  await expectOpen(page, true);
  await expect(page.getByLabel("Body")).toBeFocused();
});
