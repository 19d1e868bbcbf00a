/** What `install` adds in an app that the shopify_app gem embeds in the admin. */
import { existsSync, readdirSync } from "node:fs";
import { readText, type CopiedFile } from "../copy.ts";
import { RUBY_COMMENTS, type Edit } from "./edits.ts";
import { AUTHENTICATION, embeddedController, embeddedLayout, uploadRoute } from "./embedded-edits.ts";
import { lockedVersion, railsFiles } from "./rails-app.ts";
import { HOME_CONTROLLER, HOME_VIEW, isAsGenerated, LAYOUT, starter } from "./starters.ts";

export interface Embedding {
  files: CopiedFile[];
  edits: Edit[];
  /** What the app gets, and what the user must do. */
  features: string[];
  left: string[];
}

const INITIALIZER = "config/initializers/shopify_app.rb";
const UPLOADS = "app/controllers/polaris_direct_uploads_controller.rb";
const OLD_APP_BRIDGE = /\[["']app-bridge["']\]|\bwindow\.app\b|(?:import|require)\W+(?:[\w./]*\/)?shopify_app["']/;
/** The gem's scripts for App Bridge 2, which do nothing until something loads them. */
const GEM_SCRIPTS = /\/(shopify_app|flash_messages|shopify_app\/index)\.js$/;

export function embedding(mapped: boolean, uploads: boolean): Embedding {
  const settings = existsSync(INITIALIZER) ? readText(INITIALIZER).replace(RUBY_COMMENTS, "") : undefined;
  const nothing = (...left: string[]): Embedding => ({ files: [], edits: [], features: [], left });
  const [major] = lockedVersion("shopify_app") ?? [];
  const again = "and run this command again, to set up the pages inside the admin.";
  if (settings === undefined) return major ? nothing(`Run \`bin/rails generate shopify_app\`, ${again}`) : nothing();
  if (/\.embedded_app\s*=\s*false\b/.test(settings)) return nothing();
  if (major && major < 23) return nothing(`Update shopify_app to version 23 or later, ${again}`);
  if (!/\.new_embedded_auth_strategy\s*=(?!\s*false\b)/.test(settings))
    return nothing(`Set \`config.new_embedded_auth_strategy = true\` in ${INITIALIZER}, ${again}`);

  const newHome =
    [HOME_CONTROLLER, HOME_VIEW].every(isAsGenerated) && existsSync("app/controllers/authenticated_controller.rb");
  const replaced = newHome ? [HOME_CONTROLLER, HOME_VIEW] : [];
  const sources = (folder: string, pattern: RegExp): string[] =>
    filesUnder(folder).filter((path) => ![UPLOADS, ...replaced].includes(path) && pattern.test(readText(path)));
  const oldScripts = ["app/views", "app/javascript", "app/assets/javascripts"]
    .flatMap((folder) => sources(folder, OLD_APP_BRIDGE))
    .filter((path) => !GEM_SCRIPTS.test(path));
  // A layout that other code needs for App Bridge 2 is only added to.
  if (isAsGenerated(LAYOUT) && oldScripts.length === 0) replaced.push(LAYOUT);

  const layout = ["haml", "slim"].map((ending) => LAYOUT.replace(/erb$/, ending)).find(existsSync) ?? LAYOUT;
  const controllers = sources("app/controllers", AUTHENTICATION);
  return {
    files: railsFiles("shopify_app/").filter(({ path }) => uploads || path !== UPLOADS),
    edits: [
      ...replaced.map((path) => starter(path, mapped)),
      ...(replaced.includes(layout) ? [] : [embeddedLayout(layout)]),
      ...(controllers.length > 0 ? controllers : ["app/controllers/authenticated_controller.rb"]).map(
        embeddedController,
      ),
      ...(uploads ? [uploadRoute()] : []),
    ],
    features: [
      "the embedded layout, with App Bridge first in the head",
      "flash messages and the locale across redirects, without cookies",
      "errors in a banner that stays until it is dismissed",
      "redirects out of the frame, such as to billing, also from a Turbo form",
      ...(uploads ? ["direct uploads, authenticated by the ID token"] : []),
      "the admin's save bar, for each form with f.polaris_save_bar",
      "a stand-in admin for development: npx stimulus-polaris admin -- bin/rails server",
    ],
    left: [
      ...oldScripts.map((path) => `${path}\n  This uses App Bridge 2. Move it to today's, which is window.shopify.`),
      ...sources("app/controllers", /^\s*include\W+ShopifyApp::EnsureInstalled\b/m).map(
        (path) =>
          `${path}\n  EnsureInstalled sends a Turbo visit without ?shop= to the login page. Inherit from AuthenticatedController instead.`,
      ),
    ],
  };
}

function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(rb|erb|haml|slim|[jt]sx?)$/.test(path) && !path.includes("node_modules"))
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .sort();
}
