/** Follows docs/rails.md in apps from Rails' own generator, which use Sprockets. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addPackages, pack, run, startRails } from "../../scripts/rails/app.ts";
import { drag, png } from "../support/files.ts";
import { earlyScripts } from "../support/loading.ts";
import { generate } from "./generate.ts";
import { BUILD_TIME, button, edit, expect, test, toast } from "./shop.ts";

const guide = readFileSync("docs/rails.md", "utf8");
const commands = [...guide.matchAll(/^bin\/rails (.+)/gm)].map(([, line]) => line.split(" "));
const view = /```erb\n([^]+?)```/.exec(guide)[1];
const SETUPS = {
  "import maps": { gem: "importmap-rails", task: "importmap:install", packages: [], kit: "stimulus-polaris" },
  esbuild: {
    gem: "jsbundling-rails",
    task: "javascript:install:esbuild",
    packages: ["@rails/activestorage"],
    kit: "application",
  },
};

for (const [name, setup] of Object.entries(SETUPS)) {
  test(`a new app with ${name} saves the guide's form`, async ({ page, version }) => {
    test.setTimeout(BUILD_TIME);
    const folder = mkdtempSync(join(tmpdir(), "polaris-rails-"));
    let server;
    try {
      const app = generate(folder, version, setup);
      // An app with import maps has no package.json, so the command comes from outside it.
      addPackages(setup.packages.length > 0 ? app : folder, pack(folder), ...setup.packages);
      expect(run(app, "npx", "--no", "stimulus-polaris", "install")).not.toContain("Left for you");
      if (setup.packages.length > 0) run(app, "npm", "run", "build");
      for (const command of commands) run(app, "ruby", "bin/rails", ...command);
      writeFileSync(join(app, "app/views/products/new.html.erb"), view);
      edit(join(app, "app/models/product.rb"), (model) =>
        model.replace(/^end/m, "  validates :title, presence: true\nend"),
      );
      expect(run(app, "ruby", "bin/rails", "zeitwerk:check")).toContain("All is good");

      const layout = join(app, "app/views/layouts/application.html.erb");
      edit(layout, (text) => text.replace("javascript_include_tag", "polaris_$&"));

      server = await startRails(app, 0);
      await page.goto(`${server.url}/products/new`, { timeout: 120_000 });
      await expect(page.locator("body")).toHaveCSS("background-color", "rgb(241, 241, 241)");
      expect((await page.evaluate(earlyScripts)).join()).not.toContain(setup.kit);
      await drag(page.locator(".Polaris-DropZone"), [png("a.png")]);
      await expect(page.locator("[data-upload=done]")).toBeVisible();
      await button(page, "Create Product").click();
      await expect(page.locator(".Polaris-Banner")).toContainText(/Title can.t be blank/);
      await page.getByLabel("Title").fill("Cap");
      await button(page, "Create Product").click();
      await expect(toast(page, "Product was successfully created")).toBeVisible();
      await expect(page.getByRole("link", { name: "a.png" })).toHaveCount(1);
    } finally {
      await server?.stop();
      rmSync(folder, { recursive: true });
    }
  });
}
