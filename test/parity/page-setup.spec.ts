import { readFileSync } from "node:fs";
import { part, toMarkup } from "../../stories/support/tree.ts";
import { expect, layout, test } from "../support/app.ts";
import { differingPixels } from "./compare.ts";

const guide = readFileSync("docs/page-setup.md", "utf8");
const [, snippet] = /```html\n([^]*?)```/.exec(guide);
// React has no theme for the new look.
const themes = [...guide.matchAll(/^\| `p-theme-(?!next)([\w-]+)`/gm)].map(([, theme]) => theme);

test.use({ javaScriptEnabled: false });

test("the documented layout, with no script, looks as AppProvider does in every theme", async ({
  app,
  page,
  browser,
}) => {
  const tree = part("block_stack", {
    content: [
      "Orders",
      part("legacy_card", {
        title: "Import",
        sectioned: true,
        content: part("progress_bar", { progress: 60, animated: false }),
      }),
    ],
  });
  const context = await browser.newContext({ javaScriptEnabled: true, viewport: page.viewportSize() });
  const react = await context.newPage();
  app.route("/react", () => layout("", { scripts: ["polaris-react"], stylesheet: "polaris" }));
  await react.goto(`${app.origin}/react`);
  expect(themes).toHaveLength(4);

  for (const theme of themes) {
    app.route("/", () =>
      snippet
        .replace("p-theme-light", `p-theme-${theme}`)
        .replace("<main>", `<main style="padding: 16px">${toMarkup(tree)}`),
    );
    await page.goto(app.origin);
    await react.evaluate(([tree, theme]) => (window.drawReact(tree, theme), window.probe.settle()), [tree, theme]);
    expect.soft(await differingPixels(page, react, `page setup ${theme}`), theme).toBe(0);
  }
  await context.close();
});
