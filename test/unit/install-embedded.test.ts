import { expect, test } from "vitest";
import { embeddedController, embeddedLayout } from "../../server/cli/install/embedded-edits.ts";
import { after, before, expectEdit, install, read, snapshot, useApp, write } from "../support/rails-folder.ts";

const SETTINGS = "config/initializers/shopify_app.rb";
const LAYOUT = "app/views/layouts/embedded_app.html.erb";
const CONTROLLER = "app/controllers/authenticated_controller.rb";
const CONCERN = "app/controllers/concerns/polaris_embedded.rb";
const LINK = '<%= stylesheet_link_tag "stimulus-polaris", "data-turbo-track": "reload" %>';

/** An app whose developer has edited each file. What install adds is between ⟦ and ⟧. */
const marked = {
  [SETTINGS]: "config.embedded_app = true\nconfig.new_embedded_auth_strategy = true\n",
  [CONTROLLER]:
    "class AuthenticatedController < ApplicationController\n  include ShopifyApp::EnsureHasSession\n⟦  include PolarisEmbedded\n⟧end\n",
  "config/routes.rb": `Rails.application.routes.draw do
⟦  # Direct uploads from inside the Shopify admin, which come with an ID token.
  post "#{ActiveStorage.routes_prefix}/direct_uploads", to: "polaris_direct_uploads#create", as: nil,
    constraints: ->(request) { request.authorization.present? }

⟧  root "home#index"
end
`,
  [LAYOUT]: `<html⟦ class="p-theme-light"⟧>
  <head>
    <meta charset="utf-8">
⟦    <%= polaris_shopify_app_bridge %>
    ${LINK}
    <%= polaris_wait_for_stylesheets %>
⟧    <%= javascript_importmap_tags %>
  </head>
  <body⟦ data-controller="polaris-id-token"⟧>
⟦    <%= polaris_flash_banner %>
⟧    <%= yield %>
    <script src="/vendor/@shopify/app-bridge@2"></script>
⟦    <%= polaris_flash_toasts %>
    <%= polaris_confirm_dialog %>
⟧  </body>
</html>
`,
};
const each = (change) => Object.fromEntries(Object.entries(marked).map(([path, text]) => [path, change(text)]));

useApp({ "config/importmap.rb": "", ...each(before) });

test("an edited shopify_app app is only added to, even with --force, and hears what is left", () => {
  write({
    "app/javascript/cart.js": 'window["app-bridge"].actions',
    "app/controllers/home_controller.rb": "class HomeController\n  include ShopifyApp::EnsureInstalled\nend\n",
  });
  const { status, stdout } = install();
  const first = snapshot();
  expect(status).toBe(0);
  expect(first).toMatchObject(each(after));
  expect(Object.keys(first)).toContain(CONCERN);
  expect(Object.keys(first).filter((path) => /starters|^shopify_app/.test(path))).toEqual([]);
  expect(stdout).toMatch(/uses shopify_app[^]*App Bridge first[^]*direct uploads[^]*Left for you/);
  expect(stdout).toMatch(/embedded_app\.html\.erb\s+Remove the old App Bridge/);
  expect(stdout).toMatch(/cart\.js\s+This uses App Bridge 2/);
  expect(stdout).toMatch(/home_controller\.rb\s+EnsureInstalled sends a Turbo visit/);

  install("--force");
  expect(snapshot()).toEqual(first);
});

test("an app without Active Storage gets no upload route or controller", () => {
  write({ "config/storage.yml": null });
  expect(install().stdout).not.toMatch(/direct.uploads/);
  expect(read("config/routes.rb")).toBe(before(marked["config/routes.rb"]));
});

test("a layout in Haml gets its lines printed", () => {
  write({ [LAYOUT]: null, [LAYOUT.replace("erb", "haml")]: "%html\n  %body= yield\n" });
  expect(install("--dry-run").stdout).toMatch(
    /= polaris_shopify_app_bridge[^]*polaris-id-token[^]*= polaris_flash_banner/,
  );
});

test.each([
  [{ [SETTINGS]: null }, /^(?![^]*shopify_app)/],
  [{ [SETTINGS]: "config.embedded_app = false" }, /^(?![^]*shopify_app)/],
  [{ [SETTINGS]: null, "Gemfile.lock": "    shopify_app (23.0.3)" }, /Run `bin\/rails generate shopify_app`/],
  [{ "Gemfile.lock": "    shopify_app (21.10.0)" }, /Update shopify_app to version 23/],
  [{ [SETTINGS]: "# config.new_embedded_auth_strategy = true" }, /Set `config.new_embedded_auth_strategy = true`/],
])("with %j nothing is set up for the admin", (files, message) => {
  write(files);
  const { stdout } = install("--dry-run");
  expect(stdout).toMatch(message);
  expect(stdout).not.toMatch(/polaris_embedded|embedded_app\.html/);
});

test.each([
  "class A < ShopifyApp::AuthenticatedController⟦\n  include PolarisEmbedded⟧\nend",
  "module B\n  class A\n    # include ShopifyApp::EnsureHasSession\n    include ::ShopifyApp::EnsureHasSession # Ours⟦\n    include PolarisEmbedded⟧\n",
])("a controller becomes %j", (text) => expectEdit(embeddedController(CONTROLLER), text));

test("a layout keeps its own App Bridge and its body's controllers", () =>
  expectEdit(
    embeddedLayout(LAYOUT),
    `<html class="p-theme-light"><head><script src="//cdn.example/shopifycloud/app-bridge.js"></script>${LINK}</head>
<body data-controller="⟦polaris-id-token ⟧mine">⟦<%= polaris_flash_banner %>⟧<%= yield %>⟦<%= polaris_flash_toasts %><%= polaris_confirm_dialog %>⟧</body>`,
  ));
