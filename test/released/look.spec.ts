import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { examplesOf, load, released } from "./release.ts";

const { layout, startServer } = await load(released, "test/support/server.ts");
const { perform, rest, settle, watchErrors } = await load(released, "test/support/steps.ts");
const { toMarkup } = await load(released, "stories/support/tree.ts");
const examples = await examplesOf(released);
const SHARES = 2;

/** On a busy machine, a smooth scroll can pause for long enough to look finished. */
function scrollAtOnce() {
  const { scrollTo } = Element.prototype;
  Element.prototype.scrollTo = function (first, ...others) {
    scrollTo.call(this, first?.behavior ? { ...first, behavior: "instant" } : first, ...others);
  };
}

/** Notes the markup's own elements before a controller can add any. */
function draw(html) {
  const main = document.querySelector("main");
  main.innerHTML = html;
  window.drawn = [...main.querySelectorAll(":not(svg *)")];
}

/** What a person gets from each of those elements: its place, colours, type, state and value. */
function describe() {
  const STYLES = ["color", "boxShadow", "border", "borderRadius", "fontSize", "fontWeight", "opacity"];
  const STATES = ["ariaExpanded", "ariaSelected", "ariaChecked", "ariaSort", "checked", "value"];
  return window.drawn.map((element) => {
    const name = `${element.localName}.${element.classList[0] ?? ""}`;
    if (!element.checkVisibility({ visibilityProperty: true })) return `${name} hidden`;
    const { x, y, width, height } = element.getBoundingClientRect();
    // What waits for find-in-page counts as visible, though it has no box to paint.
    if (element.hidden === "until-found" && width + height === 0) return `${name} hidden`;
    const style = getComputedStyle(element);
    // A cell that has no colour shows its row's.
    const isClear = element.matches("td, th") && style.backgroundColor === "rgba(0, 0, 0, 0)";
    const { backgroundColor } = isClear ? getComputedStyle(element.parentElement) : style;
    const states = STATES.flatMap((state) => (element[state] ? `${state}=${element[state]}` : []));
    const focus = element === document.activeElement ? "focused" : "";
    return [
      name,
      [x, y, width, height].map(Math.round),
      focus,
      ...states,
      backgroundColor,
      ...STYLES.map((key) => style[key]),
    ].join(" ");
  });
}

for (let share = 0; share < SHARES; share++) {
  test(`the release's stories look and answer to their steps as they did (part ${share + 1})`, async ({ browser }) => {
    test.setTimeout(600_000);
    const server = await startServer();
    const stylesheet = readFileSync(join(released, "dist/styles.css"));
    const head = "<style>*, ::before, ::after { animation: none !important; scroll-behavior: auto !important }</style>";
    server.routes.set(
      "/assets/released.css",
      () => new Response(stylesheet, { headers: { "content-type": "text/css" } }),
    );
    server.routes.set("/released", () => layout("", { head, scripts: ["released/kit"], stylesheet: "released" }));
    server.routes.set("/today", () => layout("", { head, scripts: ["kit"] }));

    const pages = await Promise.all([browser.newPage(), browser.newPage()]);
    const errors = watchErrors(pages[1]);
    await Promise.all(pages.map((page, side) => page.goto(`${server.origin}/${side ? "today" : "released"}`)));
    await Promise.all(pages.map((page) => page.evaluate(scrollAtOnce)));

    const show = async (page, html, steps = []) => {
      await page.evaluate(draw, html);
      await settle(page);
      await perform(page, steps);
      const found = await page.evaluate(describe);
      if (steps.length > 0) await page.evaluate(draw, "").then(() => rest(page));
      return found;
    };

    const markupOf = ({ tree }) => `<div>${toMarkup(tree)}</div>`;
    // A component's stories without steps are drawn together, which saves most of the waiting.
    const partials = [...new Set(examples.map(({ partial }) => partial))];
    const cases = [
      ...partials.map((id) => ({
        id,
        html: examples
          .filter(({ partial, steps }) => partial === id && !steps)
          .map(markupOf)
          .join(""),
      })),
      ...examples.filter(({ steps }) => steps).map((story) => ({ ...story, html: markupOf(story) })),
    ].filter((_, index) => index % SHARES === share);

    const differences = [];
    for (const { id, html, steps } of cases) {
      const [before, now] = await Promise.all(pages.map((page) => show(page, html, steps)));
      const index = before.findIndex((line, at) => line !== now[at]);
      if (index >= 0) differences.push({ id, released: before[index], today: now[index] });
    }
    server.close();
    expect(cases.length).toBeGreaterThan(50);
    expect({ differences, errors }).toEqual({ differences: [], errors: [] });
  });
}
