/** Rails' scaffold, builder and system tests in a new app, with the files of scaffold/ laid over it. */
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { installGems, run, startRails } from "../../scripts/rails/app.ts";
import { csv, drag, png } from "../support/files.ts";
import { generate } from "./generate.ts";
import { BUILD_TIME, button, edit, expect, test as base, toast } from "./shop.ts";

const GEMS = ["kaminari", "ransack", "capybara", "cuprite", "rubocop-rails-omakase"];
const SCAFFOLDS = [
  "Maker name",
  "Lamp stock:integer name notes:text price:decimal{8,2} status:integer lit:boolean sold_on:date checked_at:datetime maker:references photo:attachment",
  "Admin::Note body:text",
];

const test = base.extend({
  app: [
    async ({ version }, use) => {
      const folder = mkdtempSync(join(tmpdir(), "polaris-rails-"));
      let server;
      try {
        const app = generate(folder, version, { gem: "importmap-rails", task: "importmap:install", more: GEMS });
        const rails = (...args) => run(app, "ruby", "bin/rails", ...args);
        run(app, process.execPath, resolve("dist/cli.js"), "install");
        const calls = SCAFFOLDS.map((line) => `Rails::Generators.invoke("scaffold", %w[${line}])`);
        rails("runner", ["Rails.application.load_generators", ...calls].join(";"));
        cpSync("test/rails/scaffold", app, { recursive: true });
        // The model above has made this number an enum.
        edit(join(app, "test/system/lamps_test.rb"), (steps) =>
          steps.replace(/fill_in "Status".*/, 'polaris_select "Draft", from: "Status"'),
        );
        rails("active_storage:install", "db:migrate");
        server = await startRails(app, 0);
        await use({ folder: app, url: server.url, rails });
      } finally {
        await server?.stop();
        rmSync(folder, { recursive: true });
      }
    },
    { scope: "worker", timeout: BUILD_TIME },
  ],
});

test.skip(({ version }) => version !== "7.2", "The Ruby tests cover the same helpers on 7.1.");
test.describe.configure({ timeout: 600_000 });

const field = (page, label) => page.getByLabel(label, { exact: true });

test("a scaffold's screens add, refuse, show, edit and delete a record", async ({ page, app }) => {
  await page.goto(`${app.url}/makers/new`, { timeout: 120_000 });
  await field(page, "Name").fill("Ash & Co");
  await button(page, "Create Maker").click();
  await expect(page.getByRole("heading", { name: "Ash & Co" })).toBeVisible();

  await page.goto(`${app.url}/lamps`);
  await expect(page.getByText("No lamps yet")).toBeVisible();
  await page.getByRole("link", { name: "New lamp" }).last().click();
  await expect(field(page, "Price")).toBeVisible();
  await expect(button(page, "Save")).toBeHidden();
  await field(page, "Price").fill("1,200.5");
  await field(page, "Status").selectOption("On sale");
  await drag(page.locator(".Polaris-DropZone"), [png("a.png")]);
  await expect(page.locator("[data-upload=done]")).toBeVisible();
  await button(page, "Save").click();
  await expect(page.locator(".Polaris-Banner")).toContainText("Maker must exist");
  await expect(field(page, "Name")).toHaveAccessibleDescription(/Name can.t be blank/);

  await field(page, "Name").fill("Arc");
  await field(page, "Maker").selectOption("Ash & Co");
  await button(page, "Save").click();
  await expect(toast(page, "Lamp was successfully created")).toBeVisible();
  await expect(page.locator("dl")).toContainText(/1,200\.50[^]*On sale[^]*Ash & Co[^]*a\.png/);

  await page.getByRole("link", { name: "Lamps" }).click();
  await page.getByRole("cell", { name: "1,200.50" }).click();
  await page.getByRole("link", { name: "Edit" }).click();
  await field(page, "Stock").fill("4");
  await button(page, "Update Lamp").click();
  await expect(page.locator("dd").first()).toHaveText("4");

  await button(page, "Delete").click();
  await page.getByRole("dialog").or(page.getByRole("alertdialog")).locator(".Polaris-Button--variantPrimary").click();
  await expect(page.getByText("No lamps yet")).toBeVisible();
});

test("a form with every kind of field keeps its values when refused, and Rails reads them", async ({ page, app }) => {
  const typed = {
    Email: "a@example.com",
    Site: "https://example.com",
    Phone: "+1 555",
    Query: "<b>&",
    Notes: "One\ntwo",
    Volume: "7",
    "Seen at": "2027-03-04T10:30",
    "Opens at": "09:15",
    Month: "2027-03",
    Week: "2027-W09",
    Price: "1,234.5",
    Count: "2,500",
    "Born on": "March 4, 2027",
    "Due on": "12/31/2027",
    Secret: "hush",
  };
  const chosen = { Zone: "Paris", Day: "Friday", Maker: "Oak", Grouped: "Elm" };
  await page.goto(`${app.url}/survey/new`, { timeout: 120_000 });
  await expect(button(page, "Remove Lamp 1")).toBeVisible();
  for (const [label, text] of Object.entries(typed))
    await field(page, label).and(page.locator("input, textarea")).fill(text);
  for (const [label, option] of Object.entries(chosen)) await field(page, label).selectOption(option);
  for (const label of ["Large", "Store", "Agreed", "Notify"]) await page.getByText(label, { exact: true }).click();
  for (const [name, option] of Object.entries({ Colors: "Blue", Tag: "Newer" })) {
    await page.getByRole("combobox", { name }).fill(option);
    await page.getByRole("option", { name: option }).click();
    await page.keyboard.press("Tab");
  }
  await drag(page.locator(".Polaris-DropZone"), [csv("a.csv", "Hello")]);
  await expect(page.locator("[data-upload=done]")).toBeVisible();
  await button(page, "Remove Lamp 1").click();
  await page.locator(".Polaris-FieldRows__Add").click();
  await button(page, "Send").click();

  const added = field(page, "Lamp name").last();
  await expect(field(page, "Full name")).toHaveAccessibleDescription(/Name can.t be blank/);
  await expect(field(page, "Count")).toHaveAccessibleDescription(/Count must be less than 2000/);
  await expect(added).toHaveAccessibleDescription(/Name can.t be blank/);
  await expect(field(page, "Count")).toHaveValue("2,500");
  await expect(field(page, "Secret")).toHaveValue("");
  await field(page, "Full name").fill("Ada");
  await field(page, "Count").fill("1,500");
  await added.fill("New");
  await button(page, "Send").click();

  await expect(toast(page, "Thanks")).toBeVisible();
  expect(JSON.parse(readFileSync(join(app.folder, "tmp/survey.json"), "utf8"))).toEqual({
    ...{ name: "Ada", email: "a@example.com", site: "https://example.com", phone: "+1 555", query: "<b>&", secret: "" },
    ...{ notes: expect.stringMatching(/^One\r?\ntwo$/), count: 1500, price: "1234.5", volume: 7 },
    ...{ color: "#ff0000", maker_id: expect.any(Number), tag: "Newer", file: "Hello" },
    ...{ born_on: "2027-03-04", due_on: "2027-12-31", month: "2027-03", week: "2027-W09" },
    ...{ seen_at: "2027-03-04T10:30:00.000Z", opens_at: "2000-01-01T09:15:00.000Z" },
    ...{ zone: "Paris", day: "Friday", grouped: "Elm", size: "large", agreed: true, notify: true },
    ...{ colors: ["", "Blue"], channels: ["", "store"], lamps: ["Kept", "New"] },
  });
});

test("a Ransack search is sorted, filtered and paged", async ({ page, app }) => {
  const lamps = "(1..7).map { |n| { name: %(L#{n}), stock: 10 - n, status: n % 2 } }";
  app.rails("runner", `Lamp.delete_all; Maker.create!(lamps_attributes: ${lamps})`);
  const names = page.locator("tbody a[data-primary-link]");
  await page.goto(`${app.url}/catalog`, { timeout: 120_000 });
  await page.getByRole("link", { name: "Stock" }).first().click();
  await expect(names).toHaveText(["L7", "L6", "L5"]);

  await button(page, "Status").click();
  await page.locator(".Polaris-Choice").getByText("On sale").click();
  await expect(names).toHaveText(["L7", "L5", "L3"]);
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Next" }).click();
  await expect(names).toHaveText(["L1"]);

  await page.locator('[name="q[name_cont]"]').fill("3");
  await expect(names).toHaveText(["L3"]);
  await page.locator('[name="q[name_cont]"]').fill("");
  await button(page, "Clear all").click();
  await expect(names).toHaveText(["L7", "L6", "L5"]);
});

const runTests = (app, driver, ...command) =>
  run(app.folder, "env", "RAILS_ENV=test", "PARALLEL_WORKERS=1", "SEED=1", `DRIVER=${driver}`, ...command);

test("the generated tests pass, with those of the Capybara steps", ({ app }) => {
  const output = runTests(app, "cuprite", "ruby", "bin/rails", "test:all");
  expect(output).toMatch(/^36 runs, \d+ assertions, 0 failures, 0 errors, 0 skips/m);
});

test("the Capybara steps work with Selenium, which is Rails' default, and in RSpec", ({ app }) => {
  // Added late, because RSpec would take over the scaffold's tests.
  appendFileSync(join(app.folder, "Gemfile"), '\ngem "selenium-webdriver"\ngem "rspec-rails", require: false\n');
  installGems(app.folder);
  const files = ["steps", "lamps"].map((name) => `test/system/${name}_test.rb`);
  const output = runTests(app, "selenium", "ruby", "bin/rails", "test", ...files);
  expect(output).toMatch(/^7 runs, \d+ assertions, 0 failures, 0 errors, 0 skips/m);
  expect(runTests(app, "selenium", "bundle", "exec", "rspec")).toMatch(/^1 example, 0 failures$/m);
});

test("the app's own RuboCop finds nothing in the kit's files or the generated ones", ({ app }) => {
  expect(run(app.folder, "ruby", "bin/rubocop", "app", "config", "lib", "test")).toContain("no offenses detected");
});
