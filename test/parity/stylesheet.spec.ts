/** The stylesheet that `css` writes, beside the full one. stories.spec.ts checks its classes and attributes for every story. */
import { execFileSync } from "node:child_process";
import { loadExamples } from "../../stories/support/examples.ts";
import { ordersPage } from "../../stories/support/orders.ts";
import { part, partsOf, toMarkup } from "../../stories/support/tree.ts";
import { expect, test } from "../support/app.ts";
import { WIDTHS } from "../support/stage.ts";
import { perform } from "../support/steps.ts";
import { lostNames, styledNames } from "./lost-names.ts";

const examples = await loadExamples();
const opened = (partial) => examples.find((example) => example.partial === partial && example.steps);
const PAGES = {
  orders: {
    tree: ordersPage(3),
    steps: [{ click: "tbody input" }, { click: ".Polaris-BulkActions__BulkActionButton:has([popovertarget]) button" }],
  },
  ...Object.fromEntries(["modal", "autocomplete", "date_field", "tooltip"].map((name) => [name, opened(name)])),
};

/** Runs in the page, and lists each computed value that changes when the other stylesheet takes the full one's place. */
function changesWith(css) {
  const properties = [...getComputedStyle(document.body)].filter((name) => !name.startsWith("--"));
  // The minifier spells a colour's opacity in 255ths, and a position's zero without its unit.
  const plain = (value) =>
    value.replace(/(?<=rgba\((?:\d+, ){3})[\d.]+/g, (alpha) => Math.round(alpha * 255)).replace(/\b0%/g, "0px");
  function read() {
    for (const animation of document.getAnimations()) animation.cancel();
    const values = new Map();
    document.querySelectorAll("html, body, body *").forEach((element, index) => {
      for (const pseudo of ["", "::before", "::after"]) {
        const style = getComputedStyle(element, pseudo);
        if (pseudo && style.content === "none") continue;
        const label = `${index} ${element.classList[0] ?? element.localName}${pseudo}`;
        for (const name of properties) values.set(`${label} ${name}`, style.getPropertyValue(name));
      }
    });
    return values;
  }

  const full = document.querySelector("link[rel=stylesheet]");
  const small = Object.assign(document.createElement("style"), { textContent: css });
  const before = read();
  full.after(small);
  full.sheet.disabled = true;
  const after = read();
  full.sheet.disabled = false;
  small.remove();
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((key) => before.get(key) !== after.get(key) && plain(`${before.get(key)}`) !== plain(`${after.get(key)}`))
    .map((key) => `${key}: ${before.get(key)} became ${after.get(key)}`);
}

const stylesheetFor = (...trees) => {
  const names = partsOf(trees).map(({ $part }) => $part);
  return execFileSync(process.execPath, ["dist/cli.js", "css", ...new Set(names)], { encoding: "utf8" });
};

for (const [name, { tree, steps }] of Object.entries(PAGES)) {
  test(`css changes no computed style of the open ${name}`, async ({ app, page }) => {
    const css = stylesheetFor(tree);
    await app.visit(toMarkup(tree));
    await perform(page, steps);
    for (const width of WIDTHS) {
      await page.setViewportSize({ width, height: 720 });
      await app.settle();
      expect(await page.evaluate(changesWith, css), `at ${width}`).toEqual([]);
    }
  });
}

test("both comparisons catch a partial that css was not told of", async ({ app, page }) => {
  const other = part("divider");
  await app.visit(toMarkup(part("badge", { content: "Paid" })));
  expect(lostNames(await styledNames(page), other)).toContain("Polaris-Badge");
  await page.evaluate(() => document.body.toggleAttribute("data-polaris-stuck"));
  expect(lostNames(await styledNames(page), other)).toContain("data-polaris-stuck");
  expect((await page.evaluate(changesWith, stylesheetFor(other))).join()).toContain("Polaris-Badge background-color");
});
