/** Opens every page of the built Storybook. */
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { test as base, expect } from "@playwright/test";
import { Hono } from "hono";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { violations } from "../support/axe.ts";
import { watchErrors } from "../support/steps.ts";

const built = (file) => readFileSync(`storybook-static/${file}`, "utf8");
const entries = Object.values(JSON.parse(built("index.json")).entries);
const pages = entries.filter(({ type }) => type === "docs");
const isShown = ({ tags }) => tags.includes("dev");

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
  /** Storybook takes longer to load than to draw a page, so a worker loads it once. */
  loaded: [
    async ({ browser, origin }, use) => {
      const page = await browser.newPage();
      const errors = watchErrors(page);
      page.on("request", (request) => {
        if (/^http/.test(request.url()) && !request.url().startsWith(origin)) errors.push(`requested ${request.url()}`);
      });
      // An example in a frame would load it again. Each is shown by itself after its page.
      await page.route(/iframe\.html.*viewMode=story/, (route) =>
        route.fulfill({ contentType: "text/html", body: "" }),
      );
      await page.goto(`${origin}/iframe.html?id=turbo--docs&viewMode=docs&globals=a11y.manual:!true`);
      await page.locator("#storybook-docs h1").waitFor();
      await use({ page, errors });
      await page.close();
    },
    { scope: "worker" },
  ],
  preview: async ({ loaded: { page, errors } }, use) => {
    await use(page);
    expect(errors.splice(0), "errors in the page").toEqual([]);
  },
});

/** Shows a story or a page, and gives the event that ended its rendering. */
function show(page, storyId, viewMode) {
  return page.evaluate(
    ({ storyId, viewMode }) => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
      const done = viewMode === "docs" ? ["docsRendered", "storyUnchanged"] : ["storyRendered"];
      return new Promise((resolve) => {
        for (const event of [...done, "storyThrewException", "storyErrored", "storyMissing"])
          channel.once(event, () => requestAnimationFrame(() => resolve(event)));
        channel.emit("setCurrentStory", { storyId, viewMode });
      });
    },
    { storyId, viewMode },
  );
}

test("it opens on the introduction, whose example works and has coloured code in each language", async ({
  page,
  origin,
}) => {
  const errors = watchErrors(page);
  await page.goto(origin);
  const frame = page.frameLocator("#storybook-preview-iframe");
  await expect(frame.locator("h1:visible")).toHaveText("stimulus-polaris", { timeout: 60_000 });
  await frame.getByRole("button", { name: "Choose a date" }).click();
  await expect(frame.getByRole("grid")).toBeVisible();
  await page.keyboard.press("Escape");

  for (const language of ["ERB", "Jinja", "Twig", "Node"]) {
    await frame.getByRole("tab", { name: language }).click();
    await expect(
      frame.getByRole("tabpanel", { name: language }).locator(".token.string", { hasText: "Spring sale" }),
    ).toBeVisible();
  }
  expect(errors).toEqual([]);
});

test("the overview has a picture of each component", async ({ preview }) => {
  await show(preview, "overview--docs", "docs");
  const components = pages.filter(
    ({ importPath, title }) => importPath.endsWith(".ts") && !/^Patterns|gallery$/.test(title),
  );
  await expect(preview.locator(".overview > li:has(.sb-story > *) > a")).toHaveCount(components.length);
});

test("a case for coverage is not in the sidebar, and a long page lists its headings", async ({ preview }) => {
  const popover = entries.filter(({ id }) => id.startsWith("overlays-popover--") && !id.endsWith("--docs"));
  expect(popover.filter(isShown).map(({ name }) => name)).toContain("Above its button");
  expect(popover.filter((story) => !isShown(story)).map(({ name }) => name)).toContain("Flips At The Edge");
  await show(preview, "overlays-popover--docs", "docs");
  await expect(preview.locator(".toc-wrapper a")).toContainText(["Above its button", "Options", "Keys"]);

  const size = preview.viewportSize();
  await preview.setViewportSize({ width: 375, height: 667 });
  const keys = preview.locator(".toc-wrapper a", { hasText: "Keys" });
  await keys.click();
  await expect(preview.getByRole("heading", { name: "Keys" })).toBeInViewport();
  await expect(keys).toBeInViewport();
  expect(await preview.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await preview.setViewportSize(size);
});

test("each page is Markdown too, llms.txt leads to them, and their links lead to files", () => {
  const linksIn = (file) => [...built(file).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
  const files = pages.map(({ id }) => id.replace(/--docs$/, ".md"));
  expect(files.filter((file) => !linksIn("llms.txt").includes(file))).toEqual(["introduction.md", "overview.md"]);
  expect(files.flatMap(linksIn).filter((link) => !existsSync(`storybook-static/${link}`))).toEqual([]);
  expect(built("actions-button.md")).toContain('```erb\n<%= polaris_button "Add product" %>\n```');
});

for (const { id, title } of pages) {
  test(title, async ({ preview: page }) => {
    const stories = entries.filter((entry) => entry.type === "story" && entry.title === title);
    expect(await show(page, id, "docs")).toMatch(/^(docsRendered|storyUnchanged)$/);
    await expect(page.locator("#storybook-docs h1").first()).toBeVisible();
    await expect(page.locator(".docs-story")).toHaveCount(stories.filter(isShown).length);
    await expect(page.locator(".docs-story .sb-story > div:not(:has(*))")).toHaveCount(0);

    const links = await page.locator("#storybook-docs a[href]:not(.sb-story *)").evaluateAll((all) => {
      return all
        .map((link) => link.getAttribute("href"))
        .filter((href) => !/^(https?:|#|iframe\.html|llms\.txt$)/.test(href));
    });
    const broken = links.filter((href) => !pages.some((other) => other.id === /path=\/docs\/([^#]+)/.exec(href)?.[1]));
    expect(broken, "links to no page").toEqual([]);

    // The other suites see a story with its `tested` options. This also finds an id that two examples share.
    if (await page.locator(".docs-story .sb-story [class]").count())
      expect(await violations(page, ".docs-story .sb-story [id$='-inner']")).toEqual([]);

    for (const story of stories) expect(await show(page, story.id, "story"), story.name).toBe("storyRendered");
  });
}
