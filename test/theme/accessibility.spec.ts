import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { expect } from "../support/app.ts";
import { perform, rest } from "../support/steps.ts";
import { SCREENS, test } from "./page.ts";

/** The markup is the same in both looks, so only the rules that a stylesheet can break are run again. */
const RULES = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"];
const PARTS = 4;

const examples = await loadExamples();
const markup = ({ id, tree }) => `<div data-story="${id}" style="margin-block: 2rem">${toMarkup(tree)}</div>`;

async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" });
  return page.evaluate(async (runOnly) => {
    const options = { runOnly, resultTypes: ["violations"], preload: false, elementRef: true, selectors: false };
    const { violations } = await window.axe.run(document.body, options);
    return violations.flatMap(({ nodes }) =>
      nodes.map(
        ({ element, html, failureSummary }) =>
          `${element.closest("[data-story]")?.dataset.story}: ${html.slice(0, 200)}\n${failureSummary}`,
      ),
    );
  }, RULES);
}

for (const [screen, options] of Object.entries(SCREENS)) {
  for (let part = 0; part < PARTS; part++) {
    test(`axe in the new look on a ${screen}, part ${part + 1}`, async ({ themed }) => {
      const page = await themed(options);
      const stories = examples.filter((_, index) => index % PARTS === part);
      // A story that covers the page would hide the others from axe.
      const coversPage = ({ frameHeight, steps }) => frameHeight && !steps;
      await page.show(
        stories
          .filter(({ frameHeight }) => !frameHeight)
          .map(markup)
          .join(""),
      );
      const found = await violations(page);

      // What opens has the same colours on both screens.
      for (const story of stories.filter((story) => (screen === "desktop" && story.steps) || coversPage(story))) {
        await page.show("");
        await rest(page);
        await page.show(markup(story));
        await perform(page, story.steps);
        found.push(...(await violations(page)));
      }
      expect(found).toEqual([]);
    });
  }
}

test("axe reports pale text in the new look", async ({ themed }) => {
  const page = await themed();
  await page.show('<p style="color: var(--p-color-icon-success)">Paid</p>');
  expect(await violations(page)).toEqual([expect.stringContaining("contrast")]);
});
