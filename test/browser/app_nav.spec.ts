import { claimsOf, test } from "../support/admin.ts";
import { expect, html, render } from "../support/app.ts";

const items = [
  { label: "Home", url: "/", home: true },
  { label: "Bundles & <kits>", url: "/bundles" },
  { label: "Archive", url: "/bundles-archive" },
];
const body = (heading, options) =>
  html`${render("app_nav", { items, ...options })}
    <h2>${heading}</h2>`;

test("app_nav: the admin's menu and Back are Turbo visits with a token", async ({ admin, page }) => {
  admin.route("/bundles", (request) => body(`Bundles of ${claimsOf(request).dest}`));
  await admin.visit(body("Start"));
  const wasReloaded = await admin.watchReload();
  await expect(admin.menu.getByRole("link")).toHaveText(["App", "Bundles & <kits>", "Archive"]);
  await expect(admin.frame.getByRole("link")).toHaveCount(0);

  await admin.menu.getByRole("link", { name: "Bundles" }).click();
  await expect(admin.frame.getByRole("heading")).toHaveText("Bundles of https://stand-in.myshopify.com");
  await admin.expectPath("/bundles");
  await expect(admin.menu.locator("[aria-current]")).toHaveText("Bundles & <kits>");

  await page.evaluate(() => history.back());
  await expect(admin.frame.getByRole("heading")).toHaveText("Start");
  await admin.expectPath("/");
  expect(await wasReloaded()).toBe(false);
});

for (const [when, options, settings] of [
  ["without Turbo", {}, { scripts: ["kit"] }],
  ["with data-turbo=false", { attributes: { "data-turbo": "false" } }, {}],
]) {
  test(`app_nav: ${when}, the admin loads the frame with a token`, async ({ admin }) => {
    admin.route("/bundles", ({ url }) => body(`Token: ${new URL(url).searchParams.has("id_token")}`), settings);
    await admin.visit(body("Start", options), settings);
    await admin.menu.getByRole("link", { name: "Bundles" }).click();
    await expect(admin.frame.getByRole("heading")).toHaveText("Token: true");
  });
}

test("app_nav: its links never show in the admin, even before the controllers load", async ({ admin }) => {
  await admin.visit(body("Start"), { scripts: [] });
  await expect(admin.frame.getByRole("heading")).toBeVisible();
  await expect(admin.frame.getByRole("link")).toHaveCount(0);
});

test("app_nav: outside the admin it is a row of links that marks the current page", async ({ admin, app, page }) => {
  const settings = { bridge: { disabled_features: ["auto-redirect"] } };
  for (const path of ["/", "/bundles/7", "/bundles-archive"]) admin.route(path, body(path), settings);
  await page.goto(`${app.origin}/bundles/7`);
  const current = page.getByRole("navigation").locator("[aria-current=page]");
  await expect(page.getByRole("link")).toHaveCount(3);
  await expect(current).toHaveText("Bundles & <kits>");
  for (const name of ["Archive", "Home"]) {
    await page.getByRole("link", { name }).click();
    await expect(current).toHaveText(name);
  }
});
