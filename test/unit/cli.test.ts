import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { beforeEach, expect, test } from "vitest";

let app;
beforeEach(() => {
  app = mkdtempSync(join(tmpdir(), "polaris-cli-"));
  return () => rmSync(app, { recursive: true });
});

const run = (...args) => spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd: app, encoding: "utf8" });
const addCard = (...flags) => run("add", "card", "--format", "erb", ...flags);
const card = () => join(app, "app/views/polaris/_card.html.erb");

test("list names the partials by category, without the internal ones", () => {
  const { stdout } = run("list");
  expect(stdout).toMatch(/^tables\n( {2}.+\n)* {2}data_table +A table of values/m);
  expect(stdout).not.toContain("data_table_cell");
});

test("docs prints a partial's plainest example, its options and the types that they name", () => {
  const { stdout, status } = run("docs", "badge");
  expect([status, readdirSync(app)]).toEqual([0, []]);
  expect(stdout).toContain('Example\n  <%= polaris_badge "Fulfilled" %>\n');
  expect(stdout).toContain('  size: "small" | "medium" | "large" (default: "medium")\n');
  expect(stdout).toMatch(/^BadgeTone\n {2}"info" \| "success"/m);
});

test.each([
  ["jinja", '{{ polaris_list_item("Linen shirt") }}'],
  ["django", '{% polaris_list_item "Linen shirt" %}'],
  ["twig", "{{ polaris_list_item('Linen shirt') }}"],
  ["node", 'render("list_item", { content: "Linen shirt" })'],
  ["html", '<li class="Polaris-List__Item">'],
])("docs shows a part within its whole, as %s", (format, code) => {
  expect(run("docs", "list_item", "--format", format).stdout).toContain(code);
});

test("docs writes in the language of the app's copies", () => {
  run("add", "badge", "--format", "twig");
  expect(run("docs", "badge").stdout).toContain("{{ polaris_badge('Fulfilled') }}");
});

test("add brings what a partial needs, and says what it wrote", () => {
  const { stdout, status } = addCard();
  expect(status).toBe(0);
  expect(stdout.trim().split(/\n\s*/)).toEqual([
    `created  ${join("app/views/polaris/_card.html.erb")}`,
    `created  ${join("app/views/polaris/_box.html.erb")}`,
    `created  ${join("app/views/polaris/_types.html.erb")}`,
    `created  ${join("app/helpers/polaris_helper.rb")}`,
    `created  ${join("app/helpers/polaris_data.json")}`,
  ]);
  expect(readFileSync(card(), "utf8")).toContain("Shopify Inc.");
});

test("the helper learns where the partials are", () => {
  addCard("--out", "app/views/common/ui");
  expect(readFileSync(join(app, "app/helpers/polaris_helper.rb"), "utf8")).toContain('FOLDER = "common/ui"');
});

test("html is one file of finished markup for each partial", () => {
  run("add", "popover", "drop_zone", "--format", "html", "--out", "snippets");
  expect(readdirSync(join(app, "snippets"))).toEqual([".stimulus-polaris.json", "drop_zone.html", "popover.html"]);
  expect(readFileSync(join(app, "snippets/popover.html"), "utf8")).toContain('data-controller="polaris-popover"');
});

test.each([
  [["add", "card", "DataTable"], 'there is no partial "DataTable". Did you mean "data_table"?'],
  [["add", "popvoer"], 'Did you mean "popover"?'],
  [["docs", "text-feild"], 'Did you mean "text_field"?'],
  [["add"], "name a partial, or pass --all"],
  [["add", "card", "--format", "haml"], "Allowed choices are html, erb"],
])("%j is refused, and nothing is written", (args, message) => {
  const { stderr, status } = run(...args);
  expect([status, readdirSync(app)]).toEqual([1, []]);
  expect(stderr).toContain(message);
});

test("an edited file stays until --force, and --diff shows the edit", () => {
  addCard();
  appendFileSync(card(), "<p>Mine</p>\n");
  rmSync(join(app, "app/views/polaris/_box.html.erb"));

  expect(addCard("--diff").stdout).toContain("\n-<p>Mine</p>\n");
  expect(existsSync(join(app, "app/views/polaris/_box.html.erb"))).toBe(false);

  const refused = addCard();
  expect([refused.status, readFileSync(card(), "utf8").endsWith("<p>Mine</p>\n")]).toEqual([1, true]);
  expect(refused.stderr).toMatch(/you have edited .*_card.html.erb.*--force/);
  expect(refused.stdout).toMatch(/created.*_box/);

  expect(addCard("--force").status).toBe(0);
  expect(readFileSync(card(), "utf8")).not.toContain("Mine");
});

test("an unedited file from an older version is updated", () => {
  addCard();
  writeFileSync(card(), "older\n");
  const files = { "_card.html.erb": createHash("sha256").update("older").digest("hex").slice(0, 16) };
  writeFileSync(join(app, "app/views/polaris/.stimulus-polaris.json"), JSON.stringify({ version: 1, files }));
  expect(addCard().stdout).toMatch(/updated.*_card/);
});

test("other line ends, a byte-order mark or UTF-16 are not an edit", () => {
  addCard();
  const text = `\uFEFF${readFileSync(card(), "utf8").replaceAll("\n", "\r\n")}`;
  for (const encoding of ["utf8", "utf16le"]) {
    writeFileSync(card(), text, encoding);
    expect(addCard().stdout).toMatch(/identical.*_card/);
  }
});

test("a broken record, or a file where the folder should be, is named", () => {
  addCard();
  writeFileSync(join(app, "app/views/polaris/.stimulus-polaris.json"), "<<<<<<< HEAD");
  expect(addCard().stderr).toMatch(/^error: .*\.stimulus-polaris.json is not JSON/);
  expect(addCard("--out", "app/helpers/polaris_helper.rb").stderr).toMatch(/^error: E\w+: .*polaris_helper.rb/);
});
