import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { layout, stimulusApplication } from "../../server/cli/install/edits.ts";
import { after, app, before, expectEdit, install, read, snapshot, useApp, write } from "../support/rails-folder.ts";

const MAP = "config/importmap.rb";
const SCRIPT = "app/javascript/controllers/application.js";
const LAYOUT = "app/views/layouts/application.html.erb";
const MANIFEST = "app/assets/config/manifest.js";
const LINK = '<%= stylesheet_link_tag "stimulus-polaris", "data-turbo-track": "reload" %>';
const OVERLAYS = "<%= polaris_flash_toasts %><%= polaris_confirm_dialog %>";

/** Each file as install leaves it. What it adds is between ⟦ and ⟧. */
const marked = {
  [MAP]: `# Café
pin "application"
⟦pin "stimulus-polaris", preload: false
pin "@rails/activestorage", to: "activestorage.esm.js", preload: false
⟧`,
  [SCRIPT]: `import { Application } from "@hotwired/stimulus"
⟦import { registerControllers } from "stimulus-polaris"
⟧
const application = Application.start()
⟦registerControllers(application)
⟧
export { application } // Café
`,
  [MANIFEST]: "//= link_tree ../images\n⟦//= link stimulus-polaris.css\n⟧",
  [LAYOUT]: `<html⟦ class="p-theme-light"⟧>
  <head>
    <title>Café</title>
⟦    ${LINK}
⟧    <%= stylesheet_link_tag "application" %>
⟦    <%= polaris_wait_for_stylesheets %>
⟧    <%= javascript_importmap_tags %>
  </head>
  <body>
    <%= yield %>
⟦    <%= polaris_flash_toasts %>
    <%= polaris_confirm_dialog %>
⟧  </body>
</html>
`,
};
const each = (change) => Object.fromEntries(Object.entries(marked).map(([path, text]) => [path, change(text)]));

useApp(each(before));

test("an app with import maps is set up, and a second run changes nothing", () => {
  const { status, stdout } = install();
  const first = snapshot();
  expect(status).toBe(0);
  expect(stdout).not.toContain("Left for you");
  expect(first).toMatchObject(each(after));
  expect(first["vendor/javascript/stimulus-polaris.js"]).toContain("registerControllers");
  expect(first["vendor/javascript/stimulus-polaris.js"]).not.toContain("sourceMappingURL");
  expect(first["vendor/assets/stylesheets/stimulus-polaris.css"]).toContain(".Polaris-Button");
  expect(Object.keys(first)).toEqual(
    expect.arrayContaining([
      "app/views/polaris/_card.html.erb",
      "app/helpers/polaris_helper.rb",
      "app/helpers/polaris_fields.rb",
      "config/initializers/polaris.rb",
    ]),
  );

  expect(install().stdout).not.toMatch(/^ *(created|edited|updated|skipped)/m);
  expect(snapshot()).toEqual(first);
});

test("--dry-run says what a real run does, and writes nothing", () => {
  const untouched = snapshot();
  const { stdout } = install("--dry-run");
  expect(snapshot()).toEqual(untouched);
  expect(stdout).toContain("Nothing was written");
  expect(stdout.split("\n\n")[0]).toBe(install().stdout.split("\n\n")[0]);
});

test("an app with a bundler imports the package, and learns later where Active Storage is", () => {
  write({ [MAP]: null, "package.json": "{}" });
  expect(install().stdout).toMatch(/Add stimulus-polaris with npm[^]*add the package @rails\/activestorage/);
  expect(read(SCRIPT)).toBe(after(marked[SCRIPT]));
  expect(Object.keys(snapshot())).not.toContain("vendor/javascript/stimulus-polaris.js");

  write({ "package.json": '{ "dependencies": { "stimulus-polaris": "*", "@rails/activestorage": "*" } }' });
  expect(install().stdout).not.toContain("Left for you");
  install();
  expect(read(SCRIPT).match(/.*(registerControllers|AttachmentsController).*/g)).toEqual([
    'import { AttachmentsController } from "stimulus-polaris"',
    'import { registerControllers } from "stimulus-polaris"',
    'AttachmentsController.library = () => import("@rails/activestorage")',
    "registerControllers(application)",
  ]);
});

test.each([
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["no last line end", (text) => Buffer.from(text.trimEnd())],
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("files with %s keep that form", (_, encode) => {
  write(each((text) => encode(before(text))));
  install();
  for (const [path, text] of Object.entries(marked)) expect(readFileSync(join(app, path))).toEqual(encode(after(text)));
});

test("files that are not recognised stay as they are, and their lines are printed", () => {
  const strange = {
    [SCRIPT]: "export const application = startStimulus();\n",
    [MAP]: "p\0i\0n\0",
    "app/views/layouts/application.html.haml": "%html\n  %head= javascript_importmap_tags\n  %body= yield\n",
  };
  write({ ...strange, [LAYOUT]: null });
  const { stdout, status } = install();
  const left = stdout.split("Left for you to do:")[1];
  expect(status).toBe(0);
  expect(snapshot()).toMatchObject(strange);
  expect(left).toMatch(/importmap\.rb \(its encoding is not recognised\)\s+Add:\s+pin "stimulus-polaris"/);
  expect(left).toMatch(/import \{ registerControllers \} from "stimulus-polaris"\s+registerControllers\(application\)/);
  expect(left).toMatch(/p-theme-light[^]* {4}= stylesheet_link_tag "stimulus-polaris"[^]* {4}= polaris_flash_toasts/);
  expect(left).toMatch(/and javascript_importmap_tags:\s+= polaris_wait_for_stylesheets/);
});

test("a copied file that was edited stays until --force", () => {
  const card = "app/views/polaris/_card.html.erb";
  install();
  appendFileSync(join(app, card), "Mine");
  expect(install()).toMatchObject({ status: 1, stderr: expect.stringContaining("_card.html.erb") });
  expect(read(card)).toContain("Mine");
  expect(install("--force").status).toBe(0);
  expect(read(card)).not.toContain("Mine");
});

const GEM_LOCK = { "Gemfile.lock": "GEM\n  specs:\n    polaris_view_components (2.5.0)\n" };

test.each([
  ["polaris", {}],
  ["stimulus_polaris", { "app/views/layouts/polaris.html.erb": "<%= yield %>" }],
])("beside polaris_view_components, the kit gets the layout %s and the app's stay", (name, files) => {
  const index = "app/javascript/controllers/index.js";
  write({ ...GEM_LOCK, ...files, [index]: "registerPolarisControllers(Stimulus)\n" });
  expect(install().stdout).toContain(`layout "${name}"`);
  const first = snapshot();
  expect(first).toMatchObject({ ...files, [LAYOUT]: before(marked[LAYOUT]), [SCRIPT]: before(marked[SCRIPT]) });
  expect(first[`app/views/layouts/${name}.html.erb`]).toContain(LINK);
  expect(first[index]).toMatch(/^registerPolarisControllers[^]+ registerControllers\(Stimulus\)/);
  expect(Object.keys(first).join()).not.toContain("lib/templates");

  expect(install().stdout).toContain(`layout "${name}"`);
  expect(snapshot()).toEqual(first);
});

test("with a bundler, the kit's own layout loads the bundle after the stylesheet", () => {
  write({ ...GEM_LOCK, [MAP]: null, "package.json": "{}" });
  install();
  expect(read("app/views/layouts/polaris.html.erb")).toContain(
    `${LINK}\n    <%= polaris_javascript_include_tag "application", "data-turbo-track": "reload" %>\n  </head>`,
  );
});

test("an app that had the kit before polaris_view_components gets no second layout", () => {
  install();
  write(GEM_LOCK);
  const untouched = snapshot();
  expect(install().status).toBe(0);
  expect(snapshot()).toEqual(untouched);
});

test("an app's own scaffold templates are not mixed with the kit's", () => {
  write({ "lib/templates/erb/scaffold/index.html.erb.tt": "Mine" });
  expect(install().status).toBe(0);
  expect(Object.keys(snapshot()).filter((path) => path.startsWith("lib/templates/"))).toHaveLength(1);
});

test.each([
  [{ "config/application.rb": null }, "root of a Rails app"],
  [{ "Gemfile.lock": "GEM\n  specs:\n    actionview (7.0.8)\n" }, "has Rails 7.0, and the partials need 7.1"],
  [{ [MAP]: null, "package.json": "{" }, "package.json cannot be read"],
])("%j is refused, and nothing is written", (files, message) => {
  write(files);
  const untouched = snapshot();
  expect(install()).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(snapshot()).toEqual(untouched);
});

test.each([
  `<html lang="<%= a > b %>" class="⟦p-theme-light ⟧tall"><head>⟦${LINK}⟧</head><body>⟦${OVERLAYS}⟧</body></html>`,
  `<!-- <html> --><HTML⟦ class="p-theme-light"⟧><head><%# ${LINK.slice(3)}⟦${LINK}⟧</head>⟦${OVERLAYS}⟧</BODY>`,
  `<html class="p-theme-light-mobile"><head>⟦${LINK}⟧<% if a %><%= stylesheet_link_tag "a" %><% end %></head>${OVERLAYS}`,
  `<html class="p-theme-light"><head>${LINK}<%= javascript_importmap_tags %></head>${OVERLAYS}`,
  `<html class="p-theme-light"><head>⟦${LINK}⟧<%= polaris_wait_for_stylesheets %><%= javascript_importmap_tags %></head>${OVERLAYS}`,
  `<html class="p-theme-light"><head>${LINK}</head><%= render "polaris/toast_manager" %>⟦<%= polaris_confirm_dialog %>⟧</body>`,
])("a layout becomes %s", (text) => expectEdit(layout(LAYOUT), text));

test.each([
  `import { Application } from '@hotwired/stimulus';⟦\nimport { registerControllers } from 'stimulus-polaris';⟧
window.Stimulus = Application.start(); // Ours⟦\nregisterControllers(window.Stimulus);⟧`,
  `import {\n  Application,\n} from "@hotwired/stimulus"⟦\nimport { registerControllers } from "stimulus-polaris"⟧
// import "stimulus-polaris"
export const app: Application = Application.start()⟦\nregisterControllers(app)⟧\n`,
  'import { PopoverController } from "stimulus-polaris"\nApplication.start().register("polaris-popover", PopoverController)',
])("a script becomes %s", (text) => expectEdit(stimulusApplication(SCRIPT, false), text));
