import { html, render } from "stimulus-polaris/partials";
import { startAdmin } from "../../server/admin/index.ts";
import { test as base, expect } from "./app.ts";
import { layout } from "./server.ts";

/** The test app inside the stand-in admin. It has what a merchant sees there, and the app's frame. */
class Embedded {
  constructor(app, standIn) {
    const { page } = app;
    Object.assign(this, {
      app,
      standIn,
      page,
      frame: page.frameLocator("iframe[name=app-iframe]"),
      menu: page.getByRole("navigation", { name: "App menu" }),
      titleBar: page.getByRole("region", { name: "Title bar" }),
      saveBar: page.getByRole("region", { name: "Unsaved changes" }),
      toasts: page.getByRole("region", { name: "Toasts" }),
      question: page.getByRole("dialog", { name: "Leave page with unsaved changes?" }),
    });
  }

  /** A whole page that loads App Bridge. `bridge` has options for that partial, and the rest are `layout`'s. */
  layout(body, { bridge, head = "", ...settings } = {}) {
    const { url, shop, env } = this.standIn;
    const tags = render("app_bridge", { api_key: env.SHOPIFY_API_KEY, shop, src: `${url}/app-bridge.js`, ...bridge });
    return layout(body, { ...settings, head: html`${tags}` + head });
  }

  /** Serves a page with this body: markup, or a function of the request that may also give a `Response`. */
  route(path, body, settings) {
    this.app.route(path, async (request) => {
      const answer = typeof body === "function" ? await body(request) : body;
      return answer instanceof Response ? answer : this.layout(answer, settings);
    });
  }

  async visit(body, settings) {
    this.route("/", body, settings);
    this.route("/other", "<h1>Other page</h1>", settings);
    await this.page.goto(this.standIn.pageUrl());
    await this.settle();
  }

  /** Runs a function in the app's frame. */
  async evaluate(action, argument) {
    await this.frame.locator("main").waitFor({ state: "attached" });
    const frame = this.page.frame("app-iframe");
    await frame.waitForLoadState();
    return frame.evaluate(action, argument);
  }

  settle() {
    return this.evaluate(() => window.probe.settle());
  }

  async stream(action, target, content = "", attributes = "") {
    const message = `<turbo-stream action="${action}" target="${target}" ${attributes}><template>${content}</template></turbo-stream>`;
    await this.evaluate((html) => window.Turbo.renderStreamMessage(html), message);
    await this.settle();
  }

  /** Marks the frame's document. The returned function says whether it has been loaded again since. */
  async watchReload() {
    await this.evaluate(() => (window.isSameDocument = true));
    return () => this.evaluate(() => !window.isSameDocument);
  }

  /** Waits until the admin's address is that of a path of the app. */
  expectPath(path) {
    return expect(this.page).toHaveURL(this.standIn.pageUrl(path));
  }
}

/** The claims of a request's ID token, from its header or its address. */
export function claimsOf({ headers, url }) {
  const token = headers.get("authorization")?.replace("Bearer ", "") ?? new URL(url).searchParams.get("id_token");
  return token && JSON.parse(Buffer.from(token.split(".")[1], "base64url"));
}

export const test = base.extend({
  admin: async ({ app }, use) => {
    const standIn = await startAdmin({ app: app.origin, port: 0 });
    await use(new Embedded(app, standIn));
    // The page would report every request that the stand-in no longer answers.
    await app.page.route("**", () => {});
    await standIn.close();
  },
});
