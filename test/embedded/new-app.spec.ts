/** `install` in apps fresh from the generators, and then docs/embedded.md as it is written. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { install, rails } from "../../scripts/embedded/app.ts";
import { environment, run } from "../../scripts/rails/app.ts";
import { edit } from "../rails/shop.ts";
import { expect, freePort, test } from "./apps.ts";

const LAYOUT = "app/views/layouts/embedded_app.html.erb";
const guide = readFileSync("docs/embedded.md", "utf8").split("\n## ")[1];
const blocks = [...guide.matchAll(/```(?:ruby|erb)\n([^]+?)```/g)].map(([, code]) => code);

function offences(app) {
  const { stdout } = spawnSync("ruby", ["bin/rubocop", "--format", "json"], { cwd: app, encoding: "utf8" });
  const { files } = JSON.parse(stdout);
  return {
    checked: files.map(({ path }) => path),
    found: files.flatMap(({ path, offenses }) => offenses.map(({ cop_name }) => `${path}: ${cop_name}`)),
  };
}

test("a new app passes its own RuboCop after install", ({ copy }) => {
  const app = copy("rails", "plain");
  expect(install(app)).not.toContain("This app uses shopify_app");
  expect(offences(app)).toEqual({ checked: expect.arrayContaining(["app/helpers/polaris_helper.rb"]), found: [] });
});

test("install adds no offence to those of shopify_app's generator, and RuboCop's corrections spare its files", ({
  copy,
}) => {
  const app = copy("shopify", "linted");
  const generated = offences(app).found;
  install(app);
  expect(offences(app)).toEqual({
    checked: expect.arrayContaining(["app/controllers/concerns/polaris_embedded.rb"]),
    found: generated,
  });
  run(app, "ruby", "bin/rubocop", "-a");
  expect(install(app)).not.toMatch(/^ *(created|edited|updated|skipped|kept)/m);
});

test("the gem's layout stays while the app's own code needs App Bridge 2", ({ copy }) => {
  const app = copy("shopify", "older");
  const home = join(app, "app/views/home/index.html.erb");
  edit(home, (view) => `${view}<p>Ours</p>`);
  expect(install(app)).toMatch(/Remove the old App Bridge[^]*home\/index\.html\.erb\s+This uses App Bridge 2/);
  expect(readFileSync(home, "utf8")).toContain("<p>Ours</p>");
  expect(readFileSync(join(app, LAYOUT), "utf8")).toMatch(/polaris_shopify_app_bridge[^]*app-bridge@2/);
});

test("the guide leads to a saved form", async ({ copy, page, app, shell }) => {
  const folder = copy("shopify", "guide");
  const said = install(folder);
  expect(said).toContain("This app uses shopify_app");
  expect(said).not.toContain("Left for you");

  for (const [, line] of guide.split("stimulus-polaris install")[1].matchAll(/^bin\/rails (.+)/gm))
    rails(folder, ...line.split(" "));
  const [route, item] = blocks.slice(-2);
  for (const code of blocks.slice(0, -2)) {
    const path = join(folder, /# (\S+)/.exec(code)[1]);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
  edit(join(folder, "config/routes.rb"), (routes) => routes.replace(/^end/m, `${route}end`));
  edit(join(folder, LAYOUT), (layout) => layout.replace(/ *\] %>/, `${item}$&`));

  const [port, adminPort] = [await freePort(), await freePort()];
  const cli = join(folder, "../node_modules/stimulus-polaris/dist/cli.js");
  const args = `admin --app http://localhost:${port} --port ${adminPort} -- bin/rails server -p ${port}`.split(" ");
  const command = spawn(process.execPath, [cli, ...args], { cwd: folder, env: environment() });
  let output = "";
  for (const stream of [command.stdout, command.stderr]) stream.on("data", (chunk) => (output += chunk));
  try {
    await expect.poll(() => output, { timeout: 90_000 }).toContain("Listening on");
    await page.goto(`http://127.0.0.1:${adminPort}`);
    await expect(app.getByText("You are signed in to stand-in.myshopify.com")).toBeVisible();
    await expect(app.locator("body")).toHaveCSS("background-color", "rgb(241, 241, 241)");
    await expect(app.locator("script").first()).toHaveAttribute("src", /app-bridge\.js$/);

    await shell.menu("Settings").click();
    await app.getByLabel("Greeting").fill(" ");
    await shell.save();
    await expect(app.getByText(/Greeting can.t be blank/)).toBeVisible();
    await app.getByLabel("Greeting").fill("Hello");
    await shell.save();
    await expect(shell.toasts).toContainText("Settings saved");
    await expect(shell.saveBar).toBeHidden();
    await page.reload();
    await expect(app.getByLabel("Greeting")).toHaveValue("Hello");
    expect(output).not.toContain("Error performing");
  } finally {
    if (command.exitCode === null && command.kill()) await once(command, "exit");
  }
});
