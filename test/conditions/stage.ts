import { existsSync } from "node:fs";
import { test as base, expect, layout } from "../support/app.ts";
import { STILL } from "../support/stage.ts";
import { rest, watchErrors } from "../support/steps.ts";

/** A look is a class on `<html>`, with the stylesheet that gives it meaning. */
export const LOOKS = [{ name: "" }, { name: "p-theme-next", stylesheet: "dist/next.css" }].filter(
  ({ stylesheet }) => !stylesheet || existsSync(stylesheet),
);

export const DEVICES = {
  desk: { viewport: { width: 1280, height: 720 } },
  phone: { viewport: { width: 320, height: 640 }, hasTouch: true },
};

// The stories are in English. With the override their words run from right to left too, so a mirror image is exact.
const STYLES = `<style>
[data-frozen] *, [data-frozen] ::before, [data-frozen] ::after { transition: none !important }
main { padding: 1rem }
[data-story] + [data-story] { margin-top: 16px }
[dir=rtl] main * { unicode-bidi: isolate-override }
main * { font-kerning: none !important; font-variant-ligatures: none !important }
[data-page=zoomed] body { zoom: 1.25 }
[data-page=zoomed] main { padding: 60px 16px 16px 120px }
[data-page=transformed] main { transform: translate(90px, 40px) scale(0.8); transform-origin: 0 0; contain: paint; min-height: 100vh }
</style>`;

/** A page that stays open on one device, and draws one set of stories after another. */
class Stage {
  static async open(browser, server, device) {
    const page = await (await browser.newContext(DEVICES[device])).newPage();
    const stage = Object.assign(new Stage(), { page, errors: watchErrors(page) });
    server.routes.set("/conditions", () => layout("", { scripts: ["kit", "conditions"], head: STILL + STYLES }));
    await page.goto(`${server.origin}/conditions`);
    for (const { stylesheet } of LOOKS) if (stylesheet) await page.addStyleTag({ path: stylesheet });
    await page.evaluate(() => document.fonts.load("1em Inter"));
    stage.devtools = await page.context().newCDPSession(page);
    return stage;
  }

  /** Calls a function of `page/checks.ts` or `page/changes.ts`. */
  run(name, argument) {
    return this.page.evaluate(([name, argument]) => window.conditions[name](argument), [name, argument]);
  }

  async draw(markup) {
    await this.page.evaluate(() => document.querySelector("main").replaceChildren());
    await rest(this.page);
    await this.run("draw", markup);
  }

  /** As in the browser's settings, so that breakpoints in `em` move too. */
  textSize(pixels) {
    return this.devtools.send("Page.setFontSizes", { fontSizes: { standard: pixels } });
  }
}

export const test = base.extend({
  stages: [
    async ({ browser, server }, use) => {
      const [desk, phone] = await Promise.all(Object.keys(DEVICES).map((name) => Stage.open(browser, server, name)));
      await use({ desk, phone });
    },
    { scope: "worker" },
  ],

  devices: async ({ stages }, use) => {
    await use(stages);
    expect(
      Object.values(stages).flatMap(({ errors }) => errors.splice(0)),
      "errors in the page",
    ).toEqual([]);
  },
});
