import { test as base, expect } from "@playwright/test";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addExample, addShopifyApp, install, newApp, startEmbedded } from "../../scripts/embedded/app.ts";
import { BUILD_TIME } from "../rails/shop.ts";
import { watchErrors } from "../support/steps.ts";

export { expect };

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export const test = base.extend({
  /** `copy(stage, name)` gives a copy of a new app: `rails` as Rails made it, or `shopify` after the gem's generator. */
  copy: [
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), "polaris-embedded-"));
      const copy = (stage, name) => {
        cpSync(join(folder, stage), join(folder, name), { recursive: true });
        return join(folder, name);
      };
      try {
        newApp(folder);
        copy("app", "rails");
        addShopifyApp(copy("app", "shopify"));
        await use(copy);
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
    { scope: "worker", timeout: BUILD_TIME },
  ],

  /** examples/embedded inside the stand-in, with the actions that only these tests need. */
  example: [
    async ({ copy }, use) => {
      const folder = copy("shopify", "example");
      install(folder);
      addExample(folder);
      cpSync("test/embedded/trials", folder, { recursive: true });
      const running = await startEmbedded(folder, await freePort(), { port: 0 });
      await use({ ...running, folder });
      await running.stop();
    },
    { scope: "worker", timeout: BUILD_TIME },
  ],

  /** The page must log no error, ask no other machine for anything, and get no cookie through to the app. */
  page: async ({ page }, use) => {
    const faults = watchErrors(page);
    const cookies = [];
    await page.route(
      ({ hostname }) => !["localhost", "127.0.0.1"].includes(hostname),
      (route) => {
        faults.push(`Asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    page.on("requestfinished", (request) => cookies.push(request.headerValue("cookie").catch(() => null)));
    await use(page);
    expect([...faults, ...(await Promise.all(cookies)).filter(Boolean)]).toEqual([]);
  },

  /** The app's frame. */
  app: ({ page }, use) => use(page.frameLocator("iframe[name=app-iframe]")),

  /** What the admin draws. */
  shell: ({ page }, use) => {
    const region = (name) => page.getByRole("region", { name, exact: true });
    return use({
      menu: (name) => page.getByRole("navigation", { name: "App menu" }).getByRole("link", { name, exact: true }),
      titleBar: region("Title bar"),
      saveBar: region("Unsaved changes"),
      save: () => region("Unsaved changes").getByRole("button", { name: "Save" }).click(),
      toasts: region("Toasts"),
    });
  },
});

/** Asks the app for a page as Turbo does under App Bridge, and follows no redirect. A `token` of null sends none. */
export function ask({ url, admin }, path, { token = admin.idToken(), headers, ...init } = {}) {
  const usual = {
    Accept: "text/html",
    "X-Requested-With": "XMLHttpRequest",
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  return fetch(new URL(path, url), { redirect: "manual", headers: { ...usual, ...headers }, ...init });
}
