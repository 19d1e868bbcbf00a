import { test as base, expect } from "../support/app.ts";
import { layout } from "../support/server.ts";
import { settle, watchErrors } from "../support/steps.ts";

export const SCREENS = {
  desktop: { viewport: { width: 1280, height: 720 } },
  phone: { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true },
};

const HEAD = `<link rel="stylesheet" href="/assets/next.css">
<style>*, ::before, ::after, ::backdrop { transition: none !important; animation: none !important }</style>`;

export const test = base.extend({
  /** `await themed(SCREENS.phone)` gives a page in the new look, with a `show(markup)`. */
  themed: async ({ browser, server }, use) => {
    const pages = [];
    await use(async (options = SCREENS.desktop) => {
      const page = await browser.newPage(options);
      pages.push({ page, errors: watchErrors(page) });
      const html = layout("", { scripts: ["kit"], head: HEAD }).replace("<html", '<html class="p-theme-next"');
      server.routes.set("/next", () => html);
      await page.goto(`${server.origin}/next`);
      await page.evaluate(() => document.fonts.load("1em Inter"));
      page.show = async (markup) => {
        await page.evaluate((markup) => (document.querySelector("main").innerHTML = markup), String(markup));
        await settle(page);
      };
      return page;
    });
    await Promise.all(pages.map(({ page }) => page.close()));
    expect(pages.flatMap(({ errors }) => errors)).toEqual([]);
  },
});
