import { toMarkup } from "../../stories/support/tree.ts";
import { test as base, expect } from "./app.ts";
import { layout } from "./server.ts";
import { perform, rest, settle, watchErrors } from "./steps.ts";

export const WIDTHS = [1280, 375];

// Transitions keep a millisecond, because components wait for them to end. A toast has none: how Chromium
// rounds its position after a transition depends on which frames it happened to draw.
export const STILL = `<style>*, ::before, ::after, ::backdrop {
  animation-duration: 0s !important; animation-delay: 0s !important; animation-iteration-count: 1 !important;
  transition-delay: 0s !important; scroll-behavior: auto !important;
}
.Polaris-Frame-ToastManager__ToastWrapper { transition: none !important; }
:root, [class*="p-theme"] { ${[50, 100, 150, 200, 250, 300, 350, 400, 450, 500].map((time) => `--p-motion-duration-${time}: 1ms !important;`).join(" ")} }</style>`;

/** A page that stays open and shows one example after another, drawn by the kit or by Polaris React. */
class Stage {
  static async open(browser, server, side, width) {
    const page = await (await browser.newContext({ viewport: { width, height: 720 } })).newPage();
    const stage = Object.assign(new Stage(), { page, side, errors: watchErrors(page) });
    const settings = side === "kit" ? { scripts: ["kit"] } : { scripts: ["polaris-react"], stylesheet: "polaris" };
    server.routes.set(`/${side}`, () => layout("", { ...settings, head: STILL }));
    await page.goto(`${server.origin}/${side}`);
    await page.evaluate(() => {
      window.takesScreenshots = true;
      // On a busy machine, a smooth scroll can pause for long enough to look finished.
      const { scrollTo } = Element.prototype;
      Element.prototype.scrollTo = function (first, ...others) {
        scrollTo.call(this, first?.behavior ? { ...first, behavior: "instant" } : first, ...others);
      };
      return document.fonts.load("1em Inter");
    });
    stage.devtools = await page.context().newCDPSession(page);
    await rest(page);
    return stage;
  }

  /** Shows a tree, or on the kit's side also ready-made HTML. */
  async show(tree) {
    if (this.used) {
      await this.#draw(null);
      await rest(this.page);
      this.used = false;
    }
    await this.#draw(this.side === "kit" && typeof tree !== "string" ? String(toMarkup(tree)) : tree);
  }

  async perform(steps) {
    this.used = true;
    await perform(this.page, steps);
  }

  /** A PNG of the whole page, or of the window once a step may have scrolled or opened something. */
  async screenshot() {
    const tall = !this.used && (await this.page.evaluate(() => document.documentElement.scrollHeight > innerHeight));
    if (tall) return this.page.screenshot({ fullPage: true, caret: "initial" });
    return Buffer.from((await this.devtools.send("Page.captureScreenshot", { optimizeForSpeed: true })).data, "base64");
  }

  async #draw(content) {
    await this.page.evaluate((content) => {
      if (window.drawReact) window.drawReact(content);
      else document.querySelector("main").innerHTML = content ?? "";
    }, content);
    await settle(this.page);
  }
}

export const test = base.extend({
  stages: [async ({}, use) => use(new Map()), { scope: "worker" }],

  /** `await stage("kit" | "react", width)` */
  stage: async ({ browser, server, stages }, use) => {
    await use(async (side, width) => {
      if (!stages.has(side + width)) stages.set(side + width, await Stage.open(browser, server, side, width));
      return stages.get(side + width);
    });
    expect(
      [...stages.values()].flatMap(({ errors }) => errors.splice(0)),
      "errors in the page",
    ).toEqual([]);
  },
});
