/** Takes one story of each component with a controller through everything that Turbo does to a page. */
import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { expect, test } from "../support/app.ts";
import { look as lookInPage } from "../support/look.ts";
import { perform, rest } from "../support/steps.ts";

const scripted = (await loadExamples()).filter(({ tree }) =>
  /data-controller="(polaris-|react-select)/.test(String(toMarkup(tree))),
);
const chosen = [...new Set(scripted.map(({ partial }) => partial))].flatMap((name) => {
  const own = scripted.filter(({ partial }) => partial === name);
  const marked = own.filter(({ lifecycle }) => lifecycle);
  return marked.length > 0 ? marked : (own.find(({ steps }) => steps) ?? own[0]);
});

const look = (page) => page.evaluate(lookInPage, { boxes: true });
const layers = (page) => page.locator(":popover-open, dialog[open]").count();

/** What a component could leave behind outside itself. */
function traces(page) {
  return page.evaluate(() => ({
    held: window.probe.held(),
    attributes: [document.documentElement, document.body].map((element) =>
      [...element.attributes]
        .filter(({ name, value }) => value || !["class", "style"].includes(name))
        .map(({ name, value }) => `${name}=${name === "style" ? element.style.cssText : value}`)
        .sort(),
    ),
    children: document.body.children.length,
  }));
}

for (const { id, tree, steps } of chosen) {
  test(`lifecycle ${id}`, async ({ app, page }) => {
    const story = () => `<div id="story">${toMarkup(tree)}</div>`;
    let gate;
    await app.visit(
      async () => (await gate, `<turbo-frame id="frame" target="_top" style="display: block">${story()}</turbo-frame>`),
    );

    const fresh = await look(page);
    await perform(page, steps);
    const used = await look(page);
    const opensLayer = (await layers(page)) > 0;
    if (steps) expect(used, "the steps change something").not.toEqual(fresh);

    const expectWorks = async () => {
      expect(await look(page), "as it starts").toEqual(fresh);
      await rest(page);
      await perform(page, steps);
      expect(await look(page), "after the steps").toEqual(used);
    };
    // An overlay is closed afterwards. Anything else is wholly as the user left it, or wholly as it started.
    const expectWhole = async () => {
      const kept = !(opensLayer && steps) && String(await look(page)) === String(used);
      if (!kept) await expectWorks();
    };
    const lookAway = () => page.mouse.move(1, 1);
    const replace = async () => {
      await lookAway();
      await app.stream("replace", "story", story());
    };

    await test.step("a morph keeps what the user did", async () => {
      await app.morph();
      expect(await look(page)).toEqual(used);
      await app.stream("replace", "story", story(), 'method="morph"');
      expect(await look(page)).toEqual(used);
    });

    await test.step("a stream replaces it, and it works after a morph", async () => {
      await replace();
      await app.morph();
      await expectWorks();
    });

    await test.step("it is moved", async () => {
      await lookAway();
      await page.locator("#story").evaluate((element) => element.parentElement.append(element));
      await app.settle();
      await expectWhole();
    });

    await test.step("its frame loads again", async () => {
      await lookAway();
      await page.locator("#frame").evaluate((frame) => Object.assign(frame, { src: "/?frame" }).loaded);
      await app.settle();
      await page.locator("#frame").evaluate((frame) => frame.removeAttribute("src"));
      await expectWorks();
    });

    await test.step("Back", async () => {
      await app.leave();
      await lookAway();
      await app.back();
      await expectWhole();
    });

    await test.step("a preview, then the real page", async () => {
      await app.leave();
      await lookAway();
      let release;
      gate = new Promise((resolve) => (release = resolve));
      await page.evaluate(() => window.Turbo.visit("/"));
      await expect(page.locator("html[data-turbo-preview] #story")).toBeAttached();
      await app.settle();
      if (steps) expect(await layers(page), "open overlays in the preview").toBe(0);
      release();
      await expect(page.locator("html:not([data-turbo-preview], [aria-busy]) #story")).toBeAttached();
      await app.settle();
      await expectWorks();
    });

    await test.step("removal leaves nothing behind", async () => {
      await app.leave();
      await lookAway();
      const before = await traces(page);
      await app.stream("update", "main", story());
      await expectWorks();
      await app.stream("remove", "story");
      expect(await layers(page)).toBe(0);
      expect(await traces(page)).toEqual(before);
    });
  });
}
