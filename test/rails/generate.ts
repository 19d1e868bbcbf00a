import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { installGems, run } from "../../scripts/rails/app.ts";
import { railsGems } from "./shop.ts";

/** Rails' installers call Yarn, which the machine may lack. */
const YARN = '#!/bin/sh\nif [ "$1" = add ]; then shift; exec npm install --prefer-offline --no-audit "$@"; fi\n';

/** An app from `rails new`, with Turbo and Stimulus. `more` has further gems. */
export function generate(folder, version, { gem, task, more = [] }) {
  const app = join(folder, "app");
  const gems = ["sprockets-rails", "sqlite3", "puma", "turbo-rails", "stimulus-rails", gem, ...more];
  const gemfile = ["source Gem.sources.first.uri.to_s", railsGems(version), ...gems.map((name) => `gem "${name}"`)];
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "Gemfile"), gemfile.join("\n"));
  installGems(folder);
  const skipped = ["bundle", "git", "bootsnap", "action-cable"].map((part) => `--skip-${part}`);
  run(folder, "bundle", "exec", "rails", "new", "app", ...skipped);
  writeFileSync(join(app, "Gemfile"), gemfile.join("\n"));
  installGems(app);

  // Without this file, jsbundling installs Foreman on the machine.
  writeFileSync(join(app, "Procfile.dev"), "");
  mkdirSync(join(folder, "bin"));
  writeFileSync(join(folder, "bin/yarn"), YARN, { mode: 0o755 });
  const path = `PATH=${join(folder, "bin")}${delimiter}${process.env.PATH}`;
  run(app, "env", path, "ruby", "bin/rails", task, "turbo:install", "stimulus:install");
  return app;
}
