import { expect, html, render } from "./app.ts";

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const streamResponse = (body, status = 200) =>
  new Response(String(body), { status, headers: { "content-type": "text/vnd.turbo-stream.html" } });

export const redirect = (location) => new Response(null, { status: 303, headers: { location } });

/** Checks that no dialog, backdrop or scroll lock is left. */
export async function expectPageIsFree(page) {
  await expect(page.locator("dialog[open]")).toHaveCount(0);
  await expect(page.locator("html")).toHaveCSS("overflow-y", "visible");
  await expect.poll(() => page.evaluate(() => document.elementFromPoint(5, 5).localName)).not.toBe("dialog");
}

/** The tests for the keys that modal and sheet share. `first` names the first control in the dialog. */
export function dialogKeyTests(partial, options, first) {
  const content = html`<button>One</button><button>Two</button><button disabled>Off</button>`;
  const open = async (app, page) => {
    await app.visit(render(partial, { ...options, activator: render("button", { content: "Open" }), content }));
    await button(page, "Open").press("Enter");
    await expect(page.getByRole("dialog", { name: "Details" })).toBeFocused();
  };
  return {
    "Enter, Space": async ({ app, page }) => {
      await open(app, page);
      await page.keyboard.press("Escape");
      await page.keyboard.press("Space");
      await expect(page.locator(":modal")).toBeFocused();
    },
    Tab: async ({ app, page }) => {
      await open(app, page);
      await page.keyboard.press("Tab");
      await expect(button(page, first)).toBeFocused();
      await button(page, "Two").press("Tab");
      await expect(button(page, first)).toBeFocused();
    },
    "Shift + Tab": async ({ app, page }) => {
      await open(app, page);
      await page.keyboard.press("Shift+Tab");
      await expect(button(page, "Two")).toBeFocused();
      await button(page, first).press("Shift+Tab");
      await expect(button(page, "Two")).toBeFocused();
    },
    Escape: async ({ app, page }) => {
      await open(app, page);
      const events = await app.record(`polaris-${partial}:closed`);
      await page.keyboard.press("Escape");
      await page.keyboard.press("Escape");
      await expect(button(page, "Open")).toBeFocused();
      await expectPageIsFree(page);
      expect(await events()).toEqual([{ type: `polaris-${partial}:closed`, detail: { reason: "escape" } }]);
    },
  };
}
