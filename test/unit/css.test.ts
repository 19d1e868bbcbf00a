import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeEach, expect, test } from "vitest";
import { classNamesIn } from "../../server/cli/css/class-names.ts";
import { collectSources } from "../../server/cli/css/sources.ts";
import { styledClasses, unusedClasses } from "../../server/cli/css/stylesheet.ts";
import { formats } from "../../server/cli/formats.ts";
import { licence } from "../../server/compiler/polaris-package.ts";
import { ordersPage } from "../../stories/support/orders.ts";
import { partsOf, toMarkup } from "../../stories/support/tree.ts";
import { combinations, combinedPartials } from "../support/combinations.ts";

let app;
beforeEach(() => {
  app = mkdtempSync(join(tmpdir(), "polaris-css-"));
  return () => rmSync(app, { recursive: true });
});

const run = (...args) => spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd: app, encoding: "utf8" });
const namesIn = (trees) => [...new Set(partsOf(trees).map(({ $part }) => $part))];
function write(path, content) {
  mkdirSync(dirname(join(app, path)), { recursive: true });
  writeFileSync(join(app, path), content);
}

test("the orders page's stylesheet is at most 20 kB gzipped, with Shopify's licence and the light theme's tokens", () => {
  const { stdout } = run("css", ...namesIn(ordersPage(2)));
  expect(gzipSync(stdout).length).toBeLessThanOrEqual(20_000);
  expect(stdout).toContain(licence());
  expect(stdout).toContain("--p-color-avatar-one-bg-fill:");
  expect(stdout).not.toMatch(/\.Polaris-DatePicker|\.p-theme-dark/);
});

test("every class that options compose is kept", () => {
  const styled = new Set(styledClasses());
  for (const trees of combinedPartials.map((partial) => combinations(partial))) {
    const markup = trees.map((tree) => toMarkup(tree)).join("");
    const classes = [...new Set(markup.match(/[\w-]+/g))].filter((name) => styled.has(name));
    expect(unusedClasses(collectSources(namesIn(trees)), classes)).toEqual([]);
  }
});

test.each([
  ["index_table", "Polaris-IndexTable--tableStickyScrolling"],
  ["drop_zone", "Polaris-DropZone--sizeSmall"],
  ["filters", "Polaris-Filters__FiltersWrapperWithAddButton"],
  ["navigation", "Polaris-Navigation--itemLinePointer"],
  ["form", "Polaris-Button--loading"],
  ["react_dropzone", "Polaris-DropZone--isDragging"],
])("%s keeps %s, which only a script adds", (partial, name) => {
  expect(styledClasses()).toContain(name);
  expect(unusedClasses(collectSources([partial]), [name])).toEqual([]);
});

test.each([
  "Polaris-Badge--tone<%= tone %>",
  "Polaris-Badge--tone{{ tone }}",
  "Polaris-Badge--tone<?= $tone ?>",
  '"Polaris-Badge--tone#{tone}"',
  "`Polaris-Badge--tone${tone}`",
  'f"Polaris-Badge--tone{tone}"',
  "'Polaris-Badge--tone' ~ tone",
  "'Polaris-Badge--tone' . $tone",
  '"Polaris-Badge--tone" + tone',
  "Polaris-Badge--{% if new %}toneNew{% else %}toneInfo{% endif %}",
  'block = "Polaris-Badge"; `${block}--tone${tone}`',
])("%s can be a badge's tone, and no other component", (source) => {
  expect(["Polaris-Badge--toneInfo", "Polaris-Banner"].map(classNamesIn(source))).toEqual([true, false]);
});

test("a selector for any of Polaris' classes keeps none of them", () => {
  expect(classNamesIn('closest("[class*=Polaris-]"); // The Turbo Frame')("Polaris-Frame")).toBe(false);
});

test.each(Object.keys(formats))("%s copies are found, with what the user added to them", (format) => {
  run("add", "banner", "--format", format);
  const { defaultFolder, fileName } = formats[format];
  if (format !== "html") expect(run("css").stdout).toBe(run("css", "banner").stdout);
  else expect(run("css").stdout).toContain(".Polaris-Banner");

  appendFileSync(join(app, defaultFolder, fileName("banner")), '<kbd class="Polaris-KeyboardKey">');
  expect(run("css").stdout).toContain(".Polaris-KeyboardKey");
});

test.each([
  ["a.erb", "<%= polaris_tag do %>"],
  ["a.haml", '= render "polaris/tag"'],
  ["a.js", 'render(\n  "tag")'],
  ["single.js", 'import tag from "stimulus-polaris/partials/tag";'],
  ["a.jsx", 'import {\n  Tag as Chip,\n} from "@shopify/polaris";'],
  ["marked.twig", Buffer.from("\ufeff{{ polaris_tag() }}", "utf16le")],
  ["unmarked.twig", Buffer.from("{{ polaris_tag() }}", "utf16le")],
  ["latin.twig", Buffer.from("Café {{ polaris_tag() }}", "latin1")],
])("a use in %s is found", (file, content) => {
  write(`src/deep/${file}`, content);
  const { stdout } = run("css", "--scan", "src");
  expect(stdout).toContain(".Polaris-Tag--removable");
  expect(stdout).not.toContain(".Polaris-DatePicker");
});

test("--used keeps what a Rails app renders, through its form builder too, and what was added to a copy", () => {
  write("config/application.rb", "");
  run("install");
  write(
    "app/views/products/new.html.erb",
    "<%= f.polaris_error_summary %><%= f.polaris_collection_check_boxes :tag_ids %>",
  );
  appendFileSync(join(app, "app/views/polaris/_divider.html.erb"), '<kbd class="Polaris-KeyboardKey">');

  const kept = (...args) => {
    const { stdout } = run("css", ...args);
    return ["Banner", "List", "Checkbox", "KeyboardKey", "DatePicker"].filter((name) =>
      stdout.includes(`.Polaris-${name}{`),
    );
  };
  expect(kept("--used")).toEqual(["Banner", "List", "Checkbox", "KeyboardKey"]);
  expect(kept()).toContain("DatePicker");
});

test.each([
  ["django", "{% polaris_form_for form %}{% polaris_flash_toasts %}"],
  ["flask", "{{ polaris_field(form.title) }}{{ polaris_flash_toasts() }}"],
  ["symfony", "{{ form(form) }}{{ polaris_toast('Saved') }}"],
])("--used keeps the fields that %s's forms are drawn with", (framework, template) => {
  run("add", "--framework", framework);
  write("templates/page.html", template);
  const { stdout } = run("css", "--used");
  const kept = ["DatePicker", "DropZone", "FieldRows", "Frame-Toast", "IndexTable"];
  expect(kept.filter((name) => stdout.includes(`.Polaris-${name}{`))).toEqual(kept.slice(0, -1));
});

test("a theme stays when a template or --keep names it", () => {
  write("layout.html", '<html class="p-theme-dark-experimental">');
  const { stdout } = run("css", "text", "--scan", "layout.html", "--keep", "p-theme-light-mobile");
  expect(stdout.match(/\.p-theme-[\w-]+/g)).toEqual([".p-theme-light-mobile", ".p-theme-dark-experimental"]);
});

test("a second run shrinks its own file, and is not misled by packages or a link in a circle", () => {
  write("node_modules/other/index.js", "Polaris-Tag");
  write("page.erb", "polaris_tag polaris_badge");
  symlinkSync(app, join(app, "again"), "junction");
  const scan = () => run("css", "--scan", ".", "--out", "public/polaris.css");
  expect(scan().stdout).toMatch(/^Wrote public\/polaris.css: \d+ of \d+ classes, [\d.]+ kB gzipped/);

  write("page.erb", "polaris_badge");
  scan();
  expect(readFileSync(join(app, "public/polaris.css"), "utf8")).toBe(run("css", "badge").stdout);
});

test.each([
  [[], "there is nothing to read"],
  [["bagde"], 'there is no partial "bagde"'],
  [["--scan", "views"], "there is no file or folder views"],
  [["--scan", "."], "nothing in . uses Polaris"],
  [["badge", "--keep", "p-theme-dark"], 'the stylesheet has no class "p-theme-dark"'],
  [["badge", "--out", "own.css"], "own.css is not a Polaris stylesheet"],
])("css %j says what is wrong and writes nothing", (args, message) => {
  write("own.css", "a { color: red }");
  expect(run("css", ...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  expect(readFileSync(join(app, "own.css"), "utf8")).toBe("a { color: red }");
});

test("the new look is trimmed with the rest, and left out of an app without its class", () => {
  write("app/views/page.html.erb", "<%= polaris_badge %>");
  expect(run("css").stdout).not.toMatch(/p-theme-next|--pc-next/);

  write("app/views/layouts/application.html.erb", '<html class="p-theme-next">');
  const { stdout } = run("css");
  expect(stdout).toContain(":where(.p-theme-next) .Polaris-Badge{");
  expect(stdout).toContain("--pc-next-chip:");
  expect(stdout).not.toContain(".Polaris-Navigation__Item");
});
