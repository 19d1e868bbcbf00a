/** Builds an embedded app as a user does: with Rails' generator, then shopify_app's, then the packed `install`. */
import { copyFileSync, cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startAdmin, type Admin, type AdminOptions } from "stimulus-polaris/admin";
import { addPackages, installGems, pack, run, startRails, type Running } from "../rails/app.ts";
import { catalogue } from "./catalogue.ts";
import { useRecentRuby } from "./ruby.ts";

/** The parts of a new app whose gems the example's Gemfile leaves out. */
const SKIPPED = ["bundle", "git", "bootsnap", "test", "kamal", "thruster", "solid", "docker", "ci", "brakeman"];

/** The templates of `importmap:install` and its kin. Each task would run Bundler, which then compiles Ruby's own gems. */
const HOTWIRE = `
  require "rails/generators"
  require "rails/generators/rails/app/app_generator"
  generator = Rails::Generators::AppGenerator.new([Rails.root], {}, destination_root: Rails.root)
  { importmap: "install", turbo: "turbo_with_importmap", stimulus: "stimulus_with_importmap" }.each do |gem, template|
    generator.apply Gem.loaded_specs.fetch("#{gem}-rails").full_gem_path + "/lib/install/#{template}.rb"
  end
`;

export const rails = (app: string, ...args: string[]): string => run(app, "ruby", "bin/rails", ...args);
export const install = (app: string, ...flags: string[]): string =>
  run(app, "npx", "--no", "stimulus-polaris", "install", ...flags);

/** Makes a new Rails app in `folder`/app, and gives its path. An app with import maps gets the command from outside. */
export function newApp(folder: string): string {
  useRecentRuby();
  const app = join(folder, "app");
  mkdirSync(app);
  writeFileSync(join(folder, "package.json"), "{}");
  addPackages(folder, pack(folder));

  copyFileSync("examples/embedded/Gemfile", join(app, "Gemfile"));
  // Ruby's own openssl, json and others will do, where newer ones would have to be compiled.
  installGems(app, "--prefer-local");
  const options = ["--name=manuals", "--skip", ...SKIPPED.map((part) => `--skip-${part}`)];
  run(app, "bundle", "exec", "rails", "new", ".", ...options);
  rails(app, "runner", HOTWIRE);
  return app;
}

export function addShopifyApp(app: string): void {
  rails(app, "generate", "shopify_app", "--new-shopify-cli-app");
}

export function addExample(app: string): void {
  cpSync("examples/embedded", app, { recursive: true });
  // The example has routes and a layout of its own, which need the kit's lines again.
  install(app);
  rails(app, "active_storage:install");
  rails(app, "db:migrate", "db:seed");
}

/** Starts the stand-in admin, and the app inside it. */
export async function startEmbedded(
  app: string,
  port: number,
  options: AdminOptions,
): Promise<Running & { admin: Admin }> {
  const admin = await startAdmin({ app: `http://127.0.0.1:${port}`, name: "Care manuals", ...catalogue, ...options });
  try {
    const server = await startRails(app, port, { ...admin.env, PIDFILE: `tmp/pids/${port}.pid` });
    return { admin, url: server.url, stop: () => server.stop().then(() => admin.close()) };
  } catch (error) {
    await admin.close();
    throw error;
  }
}
