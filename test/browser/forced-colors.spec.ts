import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { expect, render, test } from "../support/app.ts";

test.use({ viewport: { width: 800, height: 400 }, colorScheme: "dark", contextOptions: { forcedColors: "active" } });

const tabs = [{ content: "One" }, { content: "Two" }];
const options = [{ label: "A", value: "a" }];

/** Each draws a component with a state on or off. The two must not look the same. */
const STATES = {
  checkbox: (on) => render("checkbox", { label: "A", checked: on }),
  "mixed checkbox": (on) => render("checkbox", { label: "A", checked: on && "indeterminate" }),
  switch: (on) => render("switch", { label: "A", checked: on }),
  radio: (on) => render("radio_button", { label: "A", checked: on }),
  pressed: (on) => render("button", { content: "A", pressed: on }),
  tabs: (on) => render("tabs", { tabs, selected: +on }),
  "legacy tabs": (on) => render("legacy_tabs", { tabs, selected: +on }),
  "action list": (on) => render("action_list", { items: [{ content: "A", active: on }] }),
  "option list": (on) => render("option_list", { options, selected: on ? ["a"] : [] }),
  "multiple option list": (on) => render("option_list", { options, allow_multiple: true, selected: on ? ["a"] : [] }),
  listbox: (on) => render("listbox", { options, allow_multiple: true, selected: on ? ["a"] : [] }),
  day: (on) => render("date_picker", { selected: on ? "2025-06-10" : "2025-06-11" }),
  progress: (on) => render("progress_bar", { progress: on ? 80 : 20, animated: false }),
  slider: (on) => render("range_slider", { label: "A", value: on ? 80 : 20 }),
  "two sliders": (on) => render("range_slider", { label: "A", value: [10, on ? 80 : 20] }),
  skeleton: (on) => (on ? render("skeleton_body_text") : ""),
  "card's edge": (on) => (on ? render("card") : ""),
};

test("in forced colours, every state can be seen", async ({ app, page }) => {
  await app.visit("", { scripts: ["kit"] });
  const look = async (markup) => {
    await page.locator("main").evaluate((main, html) => (main.innerHTML = html), String(markup));
    await app.settle();
    return page.screenshot();
  };
  const alike = [];
  for (const [name, draw] of Object.entries(STATES))
    if ((await look(draw(true))).equals(await look(draw(false)))) alike.push(name);
  expect(alike).toEqual([]);
});

test("in forced colours, icons take the colour of the text, and overlays have an edge", async ({ app, page }) => {
  const stories = (await loadExamples()).filter(({ partial }) => partial !== "icon");
  await app.visit(stories.map(({ tree }) => toMarkup(tree)).join(""), { scripts: [] });

  const icons = await page
    .locator(".Polaris-Icon path")
    .evaluateAll((paths) =>
      paths.map((path) => getComputedStyle(path).fill === getComputedStyle(path.closest(".Polaris-Icon")).color),
    );
  const edges = await page
    .locator(
      ".Polaris-Popover, .Polaris-Tooltip-TooltipOverlay, .Polaris-Modal-Dialog__Modal, .Polaris-Sheet, .Polaris-Frame-Toast",
    )
    .evaluateAll((overlays) =>
      overlays.map((overlay) => {
        const { outlineStyle, outlineOffset, borderLeftStyle } = getComputedStyle(overlay);
        // Content would cover an outline that is drawn inside.
        return (
          (outlineStyle === "solid" && outlineOffset === "0px") || borderLeftStyle === "solid" || overlay.className
        );
      }),
    );
  expect([new Set(icons), new Set(edges)]).toEqual([new Set([true]), new Set([true])]);
});
