/** Opens every page of the built Storybook. */
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { test as base, expect } from "@playwright/test";
import { Hono } from "hono";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { watchErrors } from "../support/steps.ts";

const entries = Object.values(JSON.parse(readFileSync("storybook-static/index.json", "utf8")).entries);
const pages = entries.filter(({ type }) => type === "docs");

const test = base.extend({
  origin: [
    async ({}, use) => {
      const { fetch } = new Hono().use(serveStatic({ root: "storybook-static" }));
      const server = serve({ fetch, port: 0, hostname: "127.0.0.1" });
      await once(server, "listening");
      await use(`http://127.0.0.1:${server.address().port}`);
      server.close().closeAllConnections();
    },
    { scope: "worker" },
  ],
  page: async ({ page, origin }, use) => {
    const errors = watchErrors(page);
    page.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(origin)) errors.push(`requested ${request.url()}`);
    });
    await use(page);
    expect(errors, "errors in the page").toEqual([]);
  },
});

/** Shows a story without loading Storybook again, and gives the event that ended its rendering. */
function show(page, storyId) {
  return page.evaluate((storyId) => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    return new Promise((resolve) => {
      for (const event of ["storyRendered", "storyThrewException", "storyErrored", "storyMissing"])
        channel.once(event, () => requestAnimationFrame(() => resolve(event)));
      channel.emit("setCurrentStory", { storyId, viewMode: "story" });
    });
  }, storyId);
}

test("it opens on getting started, and has at least 300 stories", async ({ page, origin }) => {
  await page.goto(origin);
  await expect(page.frameLocator("#storybook-preview-iframe").locator("h1:visible")).toHaveText("Getting started");
  expect(entries.length - pages.length).toBeGreaterThanOrEqual(300);
});

for (const { id, title } of pages) {
  test(title, async ({ page, origin }) => {
    const stories = entries.filter((entry) => entry.type === "story" && entry.title === title);
    // The stories' own suite runs axe, so the addon need not.
    await page.goto(`${origin}/iframe.html?id=${id}&viewMode=docs&globals=a11y.manual:!true`);
    await expect(page.locator("#storybook-docs h1").first()).toBeVisible();
    await expect(page.locator(".docs-story")).toHaveCount(stories.length);
    await expect(page.locator(".sb-story > div:not(:has(*))")).toHaveCount(0);

    const links = await page.locator("#storybook-docs a[href]:not(.sb-story *)").evaluateAll((all) => {
      return all.map((link) => link.getAttribute("href")).filter((href) => !/^(https?:|#)|^iframe\.html/.test(href));
    });
    const broken = links.filter((href) => !pages.some((other) => other.id === /path=\/docs\/([^#]+)/.exec(href)?.[1]));
    expect(broken, "links to no page").toEqual([]);

    // A label or a button in one example must not find its target in another.
    const ids = await page.locator(".sb-story [id]").evaluateAll((all) => all.map(({ id }) => id));
    expect(
      ids.filter((id, index) => ids.indexOf(id) !== index),
      "repeated ids",
    ).toEqual([]);

    for (const story of stories) expect(await show(page, story.id), story.name).toBe("storyRendered");
  });
}
