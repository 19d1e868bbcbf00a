import { claimsOf, test } from "../support/admin.ts";
import { expect, html, render } from "../support/app.ts";

const body = html`${render("app_window", {
  id: "editor",
  src: "/editor?step=1",
  activator: render("button", { content: "Edit" }),
})}
${render("button", { content: "Elsewhere", attributes: { command: "--show", commandfor: "editor" } })}`;

test("app_window: the admin shows the page with its own bars, and focus comes back", async ({ admin, page }) => {
  admin.route(
    "/editor",
    (request) =>
      html`${render("title_bar", { title: `Editor of ${claimsOf(request).dest}` })}
        <form>${render("contextual_save_bar")}${render("text_field", { label: "Name", name: "name" })}</form>`,
  );
  await admin.visit(body);
  await admin.evaluate(() => {
    window.heard = [];
    for (const verb of ["open", "opened", "closed"])
      document.addEventListener(`polaris-app-window:${verb}`, () => window.heard.push(verb));
  });
  const dialog = page.getByRole("dialog", { name: "App window" });
  const activator = admin.frame.getByRole("button", { name: "Edit" });
  await activator.press("Enter");
  await expect(dialog.getByRole("heading")).toHaveText("Editor of https://stand-in.myshopify.com");
  await page.frameLocator("[name=app-window]").getByLabel("Name").fill("Changed");
  await expect(admin.saveBar).toBeVisible();
  await dialog.getByRole("button", { name: "Close" }).click();
  await admin.question.getByRole("button", { name: "Leave page" }).click();
  await expect(dialog).toBeHidden();
  await expect(activator).toBeFocused();
  expect(await admin.evaluate(() => window.heard)).toEqual(["open", "opened", "closed"]);

  await admin.frame.getByRole("button", { name: "Elsewhere" }).click();
  await expect(dialog).toBeVisible();
  await admin.evaluate(() => window.Turbo.visit("/other"));
  await expect(dialog).toBeHidden();
});

test("app_window: outside the admin, opening it visits the page", async ({ app, page }) => {
  app.route("/editor", () => "<h1>Editor</h1>");
  for (const name of ["Edit", "Elsewhere"]) {
    await app.visit(body);
    await page.getByRole("button", { name }).click();
    await expect(page).toHaveURL(`${app.origin}/editor?step=1`);
  }
});
