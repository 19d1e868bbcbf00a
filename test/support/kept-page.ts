/** Hands a tab from one test to the next, since a new one takes a third of a short test's processor time. */
import { test as base } from "@playwright/test";
import { startServer } from "./server.ts";

/** What these do outlasts a navigation, so a tab is closed after a test that calls one. */
const SHARED = ["addInitScript", "exposeBinding", "exposeFunction", "route", "setExtraHTTPHeaders"];
const lasting = (page) => [
  [page, [...SHARED, "emulateMedia", "setViewportSize"]],
  [page.context(), [...SHARED, "addCookies", "grantPermissions", "newCDPSession", "setOffline", "waitForEvent"]],
  [page.clock, ["install", "setFixedTime", "setSystemTime"]],
];

class Tab {
  static async open(browser, options) {
    const page = await browser.newPage();
    const tab = Object.assign(new Tab(), { page, options, devtools: await page.context().newCDPSession(page) });
    for (const [owner, names] of lasting(page))
      for (const name of names) {
        const method = owner[name].bind(owner);
        owner[name] = (...args) => ((tab.spent = true), method(...args));
      }
    return tab;
  }

  /** An empty page of the same origin keeps the process, with its compiled scripts and parsed styles. */
  async clear({ origin, routes }) {
    routes.set("/blank", () => '<link rel="icon" href="data:,">');
    this.page.removeAllListeners();
    await this.page.goto(`${origin}/blank`);
    await Promise.all([this.page.mouse.move(-1, -1), this.devtools.send("Page.resetNavigationHistory")]);
  }
}

export const test = base.extend({
  server: [
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      server.close();
    },
    { scope: "worker" },
  ],

  kept: [async ({}, use) => use({}), { scope: "worker" }],

  /** In Chromium this page is not of the `context` fixture: use `page.context()`. */
  page: async ({ browser, browserName, context, server, kept, settings }, use) => {
    if (browserName !== "chromium") return use(context.pages()[0] ?? (await context.newPage()));

    if (kept.tab?.options !== settings) {
      await kept.tab?.page.close();
      kept.tab = await Tab.open(browser, settings);
    }
    const { tab } = kept;
    await use(tab.page);
    if (!tab.spent && !tab.page.isClosed()) return tab.clear(server);
    delete kept.tab;
    await tab.page.close();
  },

  /** The options of `test.use` that a tab is opened with. */
  settings: (
    { viewport, hasTouch, isMobile, javaScriptEnabled, timezoneId, locale, colorScheme, contextOptions },
    use,
  ) =>
    use(
      JSON.stringify([
        viewport,
        hasTouch,
        isMobile,
        javaScriptEnabled,
        timezoneId,
        locale,
        colorScheme,
        contextOptions,
      ]),
    ),
});
