import { expect } from "@playwright/test";
import { test as base } from "./kept-page.ts";
import { layout } from "./server.ts";
import { settle, watchErrors } from "./steps.ts";

export { expect };
export { htmlResponse, layout } from "./server.ts";
export { html, raw, render } from "stimulus-polaris/partials";

/** A small Turbo app around one page. A test fails if the page logs an error that it did not take from `errors`. */
class App {
  constructor(page, server) {
    Object.assign(this, { page, origin: server.origin, routes: server.routes, errors: watchErrors(page) });
  }

  route(path, handler) {
    this.routes.set(path, handler);
  }

  /** Opens a page with this body: markup, or a function of the request. See `layout` for the settings. */
  async visit(body, settings) {
    this.body = body;
    this.route("/", async (request) =>
      layout(typeof this.body === "function" ? await this.body(request) : this.body, settings),
    );
    this.route("/other", () => layout("<h1>Other page</h1>", settings));
    await this.page.goto(this.origin);
    await this.settle();
  }

  settle() {
    return settle(this.page);
  }

  /** Refreshes the page by a morph, with another body if one is given. */
  async morph(body = this.body) {
    this.body = body;
    await this.#until("turbo:morph", () => window.Turbo.visit(location.href, { action: "replace" }));
  }

  async stream(action, target, content = "", attributes = "") {
    const message = `<turbo-stream action="${action}" target="${target}" ${attributes}><template>${content}</template></turbo-stream>`;
    await this.#until("turbo:before-stream-render", (html) => window.Turbo.renderStreamMessage(html), message);
  }

  /** Goes to another page with Turbo Drive. */
  async leave() {
    await this.#until("turbo:load", () => window.Turbo.visit("/other"));
  }

  async back() {
    await this.#until("turbo:load", () => history.back());
  }

  /** What a form would submit, as `[name, value]` pairs. A file is its name. */
  formData(selector = "form") {
    return this.page
      .locator(selector)
      .evaluate((form) => [...new FormData(form)].map(([name, value]) => [name, value.name ?? value]));
  }

  /** Starts recording bubbling events. The returned function gives `{ type, detail }` for each so far. */
  async record(...types) {
    const log = await this.page.evaluateHandle((types) => {
      const log = [];
      const plain = (_, value) =>
        value instanceof File ? value.name : value instanceof Element ? value.textContent.trim() : value;
      const add = ({ type, detail }) =>
        log.push(detail instanceof Object ? { type, detail: JSON.parse(JSON.stringify(detail, plain)) } : { type });
      for (const type of types) document.addEventListener(type, add);
      return log;
    }, types);
    return () => log.jsonValue();
  }

  async #until(event, action, argument) {
    const waiting = await this.page.evaluateHandle(
      (event) => ({
        done: new Promise((resolve) => document.addEventListener(event, () => resolve(), { once: true })),
      }),
      event,
    );
    await this.page.evaluate(action, argument);
    await waiting.evaluate(({ done }) => done);
    await this.settle();
  }
}

/** Firefox's tests share a tab, which never gets focus back once Tab has taken it to the toolbar. */
async function closeIfUnfocused(page) {
  if (!page.isClosed() && !(await page.evaluate(() => document.hasFocus()))) await page.close();
}

export const test = base.extend({
  app: async ({ page, server, browserName }, use) => {
    const app = new App(page, server);
    await use(app);
    if (browserName === "firefox") await closeIfUnfocused(page);
    server.routes.clear();
    expect(app.errors, "errors in the page").toEqual([]);
  },
});

/** Declares a test for each key on a component's page, and fails if one of them has none. */
export function keyTests(stories, tests) {
  const { partial, keys } = stories.parameters;
  test(`${partial}: every documented key is tested`, () =>
    expect(Object.keys(tests).sort()).toEqual(Object.keys(keys).sort()));
  for (const [key, body] of Object.entries(tests)) test(`${partial}: ${key}`, body);
}
