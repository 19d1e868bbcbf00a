/** Takes each story with a controller through the same steps in WebKit and Chromium, and compares what they show. */
import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { test as base, expect } from "../support/app.ts";
import { look } from "../support/look.ts";
import { perform, targetOf } from "../support/steps.ts";
import { startWebKit } from "./driver.ts";

const test = base.extend({
  webkit: [
    async ({}, use) => {
      const webkit = await startWebKit();
      await webkit.setViewportSize({ width: 1280, height: 720 });
      await use(webkit);
      webkit.close();
    },
    { scope: "worker" },
  ],
});

// WebKit sets text about 2% wider, which would change which of a page's actions fit into their row.
const HEAD = `<style>[data-controller~=polaris-action-menu] [data-polaris-overflow-item] { width: 100px }</style>
<script>window.errors = []; console.error = (...parts) => errors.push(parts.join(" "));
addEventListener("error", ({ message }) => errors.push(message));
addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)))</script>`;

/** Where WebKit's pointer is. */
let pointer;

/** Chromium finds the step's element, and WebKit takes the one at the same place in its tree. */
async function performInWebKit(webkit, page, step) {
  if (step.press) return webkit.press(step.press);

  const path = await targetOf(page, step).evaluate(function pathOf(element) {
    const parent = element.parentElement;
    return parent ? `${pathOf(parent)} > :nth-child(${[...parent.children].indexOf(element) + 1})` : ":root";
  });
  const centre = await webkit.evaluate(
    ({ path, step }) => {
      const element = document.querySelector(path);
      if (step.scroll) return element.scrollTo({ left: step.left, top: step.top, behavior: "instant" });
      if (step.fill) element.select();
      if (step.focus || step.fill) return element.focus();
      element.scrollIntoViewIfNeeded();
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    { path, step },
  );
  if (centre) await webkit.move(...(pointer = centre));
  if (step.click) await webkit.click();
  if (step.fill) await webkit.evaluate((text) => document.execCommand("insertText", false, text), step.with);
}

const scripted = (await loadExamples()).filter(({ tree, steps }) => steps || /data-controller=/.test(toMarkup(tree)));

for (const { id, tree, steps = [] } of scripted) {
  test(`webkit ${id}`, async ({ app, page, webkit }) => {
    const story = `<div id="story">${toMarkup(tree)}</div>`;
    const compare = async (moment) => {
      await Promise.all([app.settle(), webkit.evaluate(() => window.probe.settle())]);
      const [found, expected] = await Promise.all([webkit, page].map((side) => side.evaluate(look, { boxes: false })));
      expect(found, moment).toEqual(expected);
      expect(await webkit.evaluate(() => window.errors), `errors ${moment}`).toEqual([]);
    };

    await app.visit(story, { head: HEAD });
    await webkit.move(...(pointer = [1, 1]));
    await webkit.goto(`${app.origin}/?${id}`);
    await compare("as it starts");
    if (steps.length === 0) return;

    for (const step of steps) {
      await performInWebKit(webkit, page, step);
      await Promise.all([perform(page, [step]), webkit.evaluate(() => window.probe.settle())]);
    }
    await compare("after the steps");

    const morph = `<turbo-stream action="replace" method="morph" target="story"><template>${story}</template></turbo-stream>`;
    for (const side of [webkit, page]) await side.evaluate((html) => window.Turbo.renderStreamMessage(html), morph);
    await compare("after a morph");

    await Promise.all([webkit.press("Escape"), page.keyboard.press("Escape")]);
    // Chromium sees by itself what has come under a resting pointer. WebKit has to be told.
    await webkit.move(pointer[0] + 1, pointer[1]);
    await compare("after Escape");
  });
}
