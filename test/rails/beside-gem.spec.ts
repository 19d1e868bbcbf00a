/** Follows docs/from-polaris-view-components.md in an app that the real gem was installed in first. */
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { run, startRails } from "../../scripts/rails/app.ts";
import { generate } from "./generate.ts";
import { BUILD_TIME, button, expect, test } from "./shop.ts";

test("pages of polaris_view_components and of the kit work side by side", async ({ page, version }) => {
  test.skip(version !== "7.2", "One version is enough for the gem.");
  test.setTimeout(BUILD_TIME);
  const folder = mkdtempSync(join(tmpdir(), "polaris-rails-"));
  let server;
  try {
    const more = ["polaris_view_components", "requestjs-rails"];
    const app = generate(folder, version, { gem: "importmap-rails", task: "importmap:install", more });
    appendFileSync(join(app, "config/importmap.rb"), 'pin "@rails/request.js", to: "requestjs.js"\n');
    run(app, "ruby", "bin/rails", "polaris_view_components:install");
    expect(run(app, process.execPath, resolve("dist/cli.js"), "install")).not.toContain("Left for you");
    cpSync("test/rails/beside-gem", app, { recursive: true });
    server = await startRails(app, 0);

    const sheets = () =>
      page.locator("link[href*=polaris][rel=stylesheet]").evaluateAll((links) => links.map(({ href }) => href).join());
    await page.goto(`${server.url}/old`, { timeout: 120_000 });
    for (const [name, sheet, next] of [
      ["Old", /^[^,]+polaris_view_components[^,]+$/, "New"],
      ["New", /^[^,]+stimulus-polaris[^,]+$/, "Old"],
      ["Old", /^[^,]+polaris_view_components[^,]+$/],
    ]) {
      await expect(page.getByRole("heading", { name })).toBeVisible();
      expect(await sheets()).toMatch(sheet);
      await expect(page.getByLabel("Title")).toBeVisible();
      await expect(page.getByText(`${name} frame`)).toBeVisible();
      await button(page, "More").click();
      await expect(page.getByText(`${name} popover`)).toBeVisible();
      if (next) await page.getByRole("link", { name: next }).click();
    }

    // A layout that one action chooses, and one that has the stylesheet in a partial.
    await page.goto(`${server.url}/moved`);
    await expect(page.getByRole("heading", { name: "New" })).toBeVisible();
  } finally {
    await server?.stop();
    rmSync(folder, { recursive: true });
  }
});
