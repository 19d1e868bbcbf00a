import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { environment } from "../../scripts/rails/app.ts";
import { Default as details } from "../../stories/patterns/details_page.stories.ts";
import { part, toMarkup } from "../../stories/support/tree.ts";
import { expect, test } from "./shop.ts";

const DETAILS_PAGE = JSON.stringify({
  erb: details.parameters.rails,
  html: String(toMarkup(part("page", details.args))),
});

for (const file of readdirSync("test/rails/ruby").filter((name) => name.endsWith("_test.rb"))) {
  test(file, ({ shop, version }) => {
    const { stdout, stderr, status } = spawnSync("ruby", [`test/${file}`, "--seed", "1"], {
      cwd: shop.folder,
      env: environment({ ...shop.env, DATABASE_URL: "sqlite3::memory:", DETAILS_PAGE }),
      encoding: "utf8",
    });
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain(`Rails ${version}.`);
    expect(stdout).toMatch(/^[1-9]\d* runs, \d+ assertions, 0 failures, 0 errors, 0 skips/m);
  });
}
