import { serve } from "@hono/node-server";
import { test as base, expect } from "@playwright/test";
import { once } from "node:events";
import { render } from "stimulus-polaris/partials";
import { createShop } from "../../examples/shop/app.ts";
import { buildAssets } from "../../examples/shop/assets.ts";
import { watchErrors } from "../support/steps.ts";

export { expect };

export const CARTS = ["form", "sprinkle", "controller", "react", "vue"].map((way) => `/cart/${way}`);
export const PAGES = ["/orders", "/orders/1120", "/sales", "/products", "/products/1", "/foods", ...CARTS];

/** Runs in every document before its own scripts, and outside its content security policy. */
function watch() {
  addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI, sample }) =>
    console.error(`Policy violation: ${effectiveDirective} ${blockedURI} ${sample}`),
  );
  const { fetch } = window;
  window.requests = 0;
  window.fetch = (...request) => (window.requests++, fetch(...request).finally(() => window.requests--));
}

/** Waits for a quiet spell with nothing under way at either end. Gives what is still busy if none comes. */
async function comeToRest() {
  const marks = ":is(html, form, turbo-frame)[aria-busy], turbo-stream, [data-controller=vue-cart]:not([data-v-app])";
  const busy = () =>
    window.requests + window.probe.steps.size > 0
      ? "a request or a frame"
      : document.querySelector(marks)?.cloneNode().outerHTML;
  for (const end = performance.now() + 30_000; performance.now() < end;) {
    const before = busy();
    await window.probe.settle();
    if (!before && !busy()) return undefined;
  }
  return busy();
}

/** A shop of its own for each test. The test fails if a page logs an error or breaks the shop's policy. */
class Shop {
  constructor(page, origin) {
    Object.assign(this, { page, origin, errors: watchErrors(page) });
  }

  async open(path) {
    await this.page.goto(this.origin + path);
    await this.settle();
  }

  /** Waits until no request, visit, timer or animation is under way. */
  async settle() {
    expect(await this.page.evaluate(comeToRest), "still busy").toBe(undefined);
  }

  async visit(path) {
    await this.#until("turbo:load", (path) => window.Turbo.visit(path), path);
  }

  async back() {
    await this.#until("turbo:load", () => history.back());
  }

  async forward() {
    await this.#until("turbo:load", () => history.forward());
  }

  async morph() {
    await this.#until("turbo:morph", () => window.Turbo.visit(location.href, { action: "replace" }));
  }

  /** Streams the server's present markup for these ids into the page. */
  async replace(ids, method = "") {
    await this.page.evaluate(
      async ([ids, method]) => {
        const fresh = document.createElement("template");
        fresh.innerHTML = await (await fetch(location.href)).text();
        const stream = (id) =>
          `<turbo-stream action="replace" method="${method}" target="${id}"><template>${fresh.content.getElementById(id).outerHTML}</template></turbo-stream>`;
        window.Turbo.renderStreamMessage(
          ids
            .filter((id) => fresh.content.getElementById(id))
            .map(stream)
            .join(""),
        );
      },
      [ids, method],
    );
    await this.settle();
  }

  async streamToast(content) {
    const stream = `<turbo-stream action="append" target="toasts"><template>${render("toast", { content })}</template></turbo-stream>`;
    await this.page.evaluate((stream) => window.Turbo.renderStreamMessage(stream), stream);
    await this.settle();
  }

  toast(text) {
    return this.page.locator(".Polaris-Frame-Toast", { hasText: text });
  }

  async #until(event, action, argument) {
    const waiting = await this.page.evaluateHandle(
      (event) => ({ done: new Promise((resolve) => addEventListener(event, () => resolve(), { once: true })) }),
      event,
    );
    await this.page.evaluate(action, argument);
    await waiting.evaluate(({ done }) => done);
    await this.settle();
  }
}

export const test = base.extend({
  assets: [async ({}, use) => use(await buildAssets()), { scope: "worker" }],

  origin: async ({ assets }, use) => {
    const server = serve({
      fetch: createShop(assets).fetch,
      hostname: "127.0.0.1",
      port: 0,
      overrideGlobalObjects: false,
    });
    await once(server, "listening");
    await use(`http://127.0.0.1:${server.address().port}`);
    server.close().closeAllConnections();
  },

  shop: async ({ page, origin }, use) => {
    const shop = new Shop(page, origin);
    await page.addInitScript({ path: ".cache/assets/probe.js" });
    await page.addInitScript(watch);
    await use(shop);
    expect(shop.errors, "errors in the page").toEqual([]);
  },
});
