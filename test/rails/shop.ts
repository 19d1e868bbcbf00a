import { test as base, expect } from "@playwright/test";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildExample, startPrerender, startRails } from "../../scripts/rails/app.ts";
import { watchErrors } from "../support/steps.ts";

export { expect };

/** The first build on a machine compiles gems. */
export const BUILD_TIME = 1_800_000;

/** A Gemfile's lines for this Rails. 7.1 passes json an option that json 3 refuses. */
export const railsGems = (version) => `gem "rails", "~> ${version}.0"${version === "7.1" ? '\ngem "json", "< 3"' : ""}`;

export function edit(path, change) {
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

export const test = base.extend({
  version: ["7.2", { scope: "worker", option: true }],

  /** examples/rails on the project's Rails, with the Ruby tests and the gems that they need. */
  shop: [
    async ({ version }, use) => {
      const folder = mkdtempSync(join(tmpdir(), "polaris-rails-"));
      const servers = [];
      try {
        buildExample(folder, () => {
          const optional = ["react-rails", "pagy", "kaminari", "ransack", "view_component"];
          const more = `gem "haml"\n${optional.map((name) => `gem "${name}", require: false\n`).join("")}`;
          edit(join(folder, "Gemfile"), (gems) => gems.replace(/^gem "rails".*/m, railsGems(version)) + more);
          // This has no effect until a test starts Active Storage.
          edit(join(folder, "app/views/products/form.html.erb"), (form) =>
            form.replace(":price_lists,", "$& direct_upload: true,"),
          );
          cpSync("test/rails/ruby", join(folder, "test"), { recursive: true });
        });
        servers.push(await startPrerender(folder));
        const env = { POLARIS_PRERENDER_URL: servers[0].url };
        servers.push(await startRails(folder, 0, env));
        await use({ folder, env, url: servers[1].url });
      } finally {
        await Promise.all(servers.map(({ stop }) => stop()));
        rmSync(folder, { recursive: true });
      }
    },
    { scope: "worker", timeout: BUILD_TIME },
  ],

  page: async ({ page }, use) => {
    const errors = watchErrors(page);
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const toast = (page, text) => page.locator(".Polaris-Frame-Toast").filter({ hasText: text });
