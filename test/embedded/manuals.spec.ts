/** examples/embedded, as a merchant uses it. */
import { text } from "node:stream/consumers";
import { button } from "../rails/shop.ts";
import { pick, png } from "../support/files.ts";
import { ask, expect, test } from "./apps.ts";

test("the menu, the list and Back keep the frame's document, and a reload keeps its place", async ({
  page,
  example,
  app,
  shell,
}) => {
  await page.goto(example.admin.pageUrl());
  await expect(app.getByRole("heading", { name: "Care manuals" })).toBeVisible();
  await app.locator("html").evaluate(() => (window.isFirstDocument = true));

  await shell.menu("Manuals").click();
  await expect(app.getByRole("link", { name: "Washing wool" })).toBeVisible();
  await expect(app.getByText("Polishing silver")).toHaveCount(0);
  await app.getByRole("link", { name: "Washing wool" }).click();
  await expect(shell.titleBar.getByRole("heading")).toHaveText("Washing wool");
  await page.evaluate(() => history.back());
  await expect(shell.titleBar.getByRole("heading")).toHaveText("Manuals");
  // That is Turbo's preview. Turbo logs an error for a visit that is cancelled while its body is read.
  await expect(app.locator("html")).not.toHaveAttribute("aria-busy");
  await button(shell.titleBar, "Add manual").click();
  await expect(page).toHaveURL(example.admin.pageUrl("/manuals/new"));
  expect(await app.locator("html").evaluate(() => window.isFirstDocument)).toBe(true);

  await page.reload();
  await expect(app.getByLabel("Title")).toBeVisible();
  // The frame's own reload has no token, and goes through the gem's bounce page.
  await shell.menu("Plan").click();
  await expect(app.getByText("free plan")).toBeVisible();
  const bounced = page.waitForResponse(/patch_shopify_id_token/);
  await app.locator("html").evaluate(() => location.reload());
  await bounced;
  await expect(app.getByText("free plan")).toBeVisible();
  await shell.menu("Manuals").click();
  await expect(app.getByRole("link", { name: "Washing wool" })).toBeVisible();
});

test("a refused form keeps its save bar, upload and products, and is then saved with a toast", async ({
  page,
  example,
  app,
  shell,
}) => {
  await page.goto(example.admin.pageUrl("/manuals/new"));
  await pick(page, () => app.locator(".Polaris-DropZone").click(), [png("label.png")]);
  await expect(app.locator("[data-upload=done]")).toBeVisible();
  await app.getByRole("button", { name: "Select Products" }).click();
  const picker = page.getByRole("dialog");
  await picker.getByRole("checkbox", { name: "Linen apron" }).check();
  await picker.getByRole("button", { name: /^(Select|Add)$/ }).click();
  await expect(app.getByRole("list", { name: "Products" }).getByText("Linen apron")).toBeVisible();

  await shell.save();
  await expect(app.getByText(/Title can.t be blank/)).toBeVisible();
  await expect(shell.saveBar).toBeVisible();
  await app.getByLabel("Title").fill("Ironing linen");
  await shell.save();
  await expect(shell.toasts).toContainText("Manual saved");
  await expect(shell.saveBar).toBeHidden();
  await expect(page).toHaveURL(/\/manuals\/\d+\/edit$/);

  await page.reload();
  await expect(app.getByLabel("Title")).toHaveValue("Ironing linen");
  await expect(app.getByText("label.png", { exact: true })).toBeVisible();
  await expect(app.getByRole("list", { name: "Products" }).getByText("Linen apron")).toBeVisible();
  await expect(shell.toasts.getByText("Manual saved")).toHaveCount(0);

  await button(shell.titleBar, "Delete").click();
  await app.getByRole("alertdialog").getByRole("button").last().click();
  await expect(shell.toasts).toContainText("Manual deleted");
  await expect(shell.titleBar.getByRole("heading")).toHaveText("Manuals");
});

test("an edit is saved although its token has expired", async ({ page, example, app, shell }) => {
  await page.goto(example.admin.pageUrl("/manuals/2/edit"));
  await app.getByLabel("Instructions").fill("Use beeswax.");
  const statuses = [];
  page.on("response", (response) => response.url().endsWith("/manuals/2") && statuses.push(response.status()));
  example.admin.expireNextToken();
  await shell.save();
  await expect(shell.toasts).toContainText("Manual saved");
  expect(statuses).toEqual([401, 303]);
  await expect(shell.saveBar).toBeHidden();

  await button(app, "Preview").click();
  await expect(page.frameLocator("iframe[name=app-window]").getByText("Use beeswax.")).toBeVisible();
});

test("leaving with changes asks first, and takes the save bar away", async ({ page, example, app, shell }) => {
  await page.goto(example.admin.pageUrl("/manuals/3/edit"));
  await app.getByLabel("Title").fill("Rust");
  await button(shell.saveBar, "Discard").click();
  await expect(app.getByLabel("Title")).toHaveValue("Seasoning cast iron");
  await expect(shell.saveBar).toBeHidden();

  await app.getByLabel("Title").fill("Rust");
  await expect(shell.saveBar).toBeVisible();
  await shell.menu("Manuals").click();
  await button(page.getByRole("dialog"), "Leave page").click();
  await expect(app.getByRole("link", { name: "Seasoning cast iron" })).toBeVisible();
  await expect(shell.saveBar).toBeHidden();
});

test("the list follows a change made elsewhere, and keeps its error", async ({ page, example, app }) => {
  await page.goto(example.admin.pageUrl("/manuals/4/edit"));
  await expect(app.locator("turbo-cable-stream-source[connected]")).toBeAttached();
  await ask(example, "/manuals", { method: "POST", body: new URLSearchParams({ "manual[title]": "Waxing canvas" }) });
  await expect(app.getByRole("link", { name: "Waxing canvas" })).toBeVisible();
  await expect(app.getByText("That manual no longer exists.")).toBeVisible();
});

test("a manual downloads", async ({ page, example, shell }) => {
  await page.goto(example.admin.pageUrl("/manuals/1/edit"));
  const started = page.waitForEvent("download");
  await button(shell.titleBar, "Download").click();
  const download = await started;
  expect(download.suggestedFilename()).toBe("washing-wool.txt");
  expect(await text(await download.createReadStream())).toContain("Wash by hand");
});

test("another shop's record gives an error that stays until dismissed", async ({ page, example, app, shell }) => {
  await page.clock.install();
  await page.goto(example.admin.pageUrl("/manuals/4/edit"));
  const error = app.getByRole("alert").filter({ hasText: "That manual no longer exists." });
  await expect(error).toBeVisible();
  await expect(page).toHaveURL(example.admin.pageUrl("/manuals"));
  await page.clock.fastForward(30_000);
  await expect(shell.toasts.getByText("no longer")).toHaveCount(0);
  await error.getByRole("button").click();
  await expect(error).toBeHidden();
});

test("a Turbo form takes the whole window to billing", async ({ page, example, app }) => {
  await page.goto(example.admin.pageUrl("/plan"));
  await button(app, "Change plan").click();
  await expect(page.getByText("/store/stand-in/charges/care-manuals/pricing_plans")).toBeVisible();
});
