/** Runs the code of the guide to extending a controller. */
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { expect, render, test } from "../support/app.ts";

const blocks = [...readFileSync("docs/extending.md", "utf8").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
const block = (text) => blocks.find((code) => code.includes(text));

const START = 'import { Application } from "@hotwired/stimulus"; const application = Application.start();';
const REGISTER = 'import { registerControllers } from "stimulus-polaris"; registerControllers(application);';

async function visit(app, body, ...code) {
  const stdin = { contents: [START, ...code].join("\n"), resolveDir: "." };
  const [{ text }] = (await build({ stdin, bundle: true, write: false, format: "esm" })).outputFiles;
  app.route("/assets/guide.js", () => new Response(text, { headers: { "content-type": "text/javascript" } }));
  await app.visit(body, { scripts: ["turbo", "guide"] });
  return text;
}

const help = (attributes) =>
  render("popover", {
    activator: render("button", { content: "Help" }),
    content: render("action_list", { items: [{ content: "Guides" }, { content: "Support" }] }),
    attributes,
  });

test("an outlet calls a controller's action", async ({ app, page }) => {
  const tour = `<div data-controller="tour" data-tour-polaris-popover-outlet="#help"><button data-action="tour#start">Start</button></div>`;
  const register = 'application.register("tour", TourController);';
  await visit(app, tour + help({ id: "help" }), REGISTER, block("class TourController"), register);

  await page.getByRole("button", { name: "Start" }).click();
  await expect(page.getByText("Guides")).toBeVisible();
});

test("a controller, an action and a class of one's own work beside the partial's", async ({ app, page }) => {
  const own = `import { Controller } from "@hotwired/stimulus";
    application.register("seen", class extends Controller { mark() { this.element.classList.add("seen"); } });`;
  const attributes = { class: "help", "data-controller": "seen", "data-action": "polaris-popover:opened->seen#mark" };
  await visit(app, help(attributes), REGISTER, own);

  await page.getByRole("button", { name: "Help" }).click();
  await expect(page.locator(".help.seen").getByText("Guides")).toBeVisible();
});

test("a subclass takes the place of the kit's controller, and stops listening with it", async ({ app, page }) => {
  const body = help({ "data-polaris-popover-key-value": "KeyH" });
  await visit(app, body, REGISTER, block("class ShortcutPopover"), block(", ShortcutPopoverController)"));

  await page.keyboard.press("Alt+h");
  await expect(page.getByText("Guides")).toBeVisible();
  await page.keyboard.press("Escape");
  await app.leave();
  await app.back();
  await page.keyboard.press("Alt+h");
  await expect(page.getByText("Guides")).toBeVisible();
});

test("controllers that are registered one by one work, and the rest is not bundled", async ({ app, page }) => {
  const bundle = await visit(app, help(), block("ActionListController"));

  await page.getByRole("button", { name: "Help" }).press("ArrowUp");
  await expect(page.getByText("Support").locator("xpath=ancestor::button")).toBeFocused();
  expect(bundle).toContain("PopoverController");
  expect(bundle).not.toContain("DatePickerController");
});
