import { readFileSync } from "node:fs";
import * as kit from "stimulus-polaris";
import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { expect, test } from "../support/app.ts";

const FILES = {
  "/standalone.js": "dist/standalone.js",
  "/stimulus.js": "node_modules/@hotwired/stimulus/dist/stimulus.js",
};
const HEAD = `<script type="importmap">{ "imports": { "@hotwired/stimulus": "/stimulus.js" } }</script>
<script type="module">
  import { Application } from "@hotwired/stimulus";
  import { registerControllers } from "/standalone.js";
  registerControllers((window.application = Application.start()));
</script>`;

test("from an import map with only Stimulus beside it, every controller connects", async ({ app, page }) => {
  const identifiers = new Set();
  kit.registerControllers({ register: (identifier) => identifiers.add(identifier) });
  const stories = (await loadExamples()).map(({ tree }) => String(toMarkup(tree)));
  // These belong to the layout, and to no partial.
  stories.push('<div data-controller="polaris-flash polaris-id-token"></div>');
  const uses = (identifier) => stories.find((html) => html.match(`data-controller="([^"]* )?${identifier}[ "]`));

  const scripts = [];
  page.on("request", (request) => request.resourceType() === "script" && scripts.push(new URL(request.url()).pathname));
  for (const [path, file] of Object.entries(FILES))
    app.route(path, () => new Response(readFileSync(file), { headers: { "content-type": "text/javascript" } }));
  await app.visit([...new Set([...identifiers].map(uses))].join(""), { scripts: [], head: HEAD });

  const connected = await page.evaluate(() => window.application.controllers.map(({ identifier }) => identifier));
  expect(new Set(connected)).toEqual(identifiers);
  expect(scripts.filter((path) => !path.startsWith("/assets/")).sort()).toEqual(Object.keys(FILES));
});
