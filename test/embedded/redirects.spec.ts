/** The flash, the locale and redirects, in a frame without cookies. */
import { startEmbedded } from "../../scripts/embedded/app.ts";
import { button } from "../rails/shop.ts";
import { ask, expect, freePort, test } from "./apps.ts";

test("a redirect to the same page morphs it and shows its toast each time, and a stream's error stays", async ({
  page,
  example,
  app,
  shell,
}) => {
  await page.clock.install();
  await page.goto(example.admin.pageUrl("/trials/show"));
  await expect(button(app, "Again")).toBeVisible();
  // The admin's own parameters make the first address differ from every later one.
  for (let round = 0; round < 2; round++) {
    await button(app, "Again").click();
    await expect(shell.toasts.getByText("Done again")).toHaveCount(1);
    await expect(app.locator("#query")).toBeEmpty();
    await page.clock.fastForward(10_000);
    await expect(shell.toasts.getByText("Done again")).toHaveCount(0);
  }
  await expect(button(app, "Again")).toBeInViewport();
  await expect(page).toHaveURL(example.admin.pageUrl("/trials/show"));

  await button(app, "Refuse").click();
  await expect(shell.toasts).toContainText("Noted");
  await expect(app.getByRole("alert").filter({ hasText: "<b>No</b> & never" })).toBeInViewport();
  await expect(shell.toasts).not.toContainText("never");
  await button(app, "Again").click();
  await expect(app.getByText("& never")).toHaveCount(0);
});

test("a native form's flash survives the bounce page", async ({ page, example, app, shell }) => {
  await page.goto(example.admin.pageUrl("/trials/show"));
  await button(app, "Native").click();
  await expect(shell.toasts).toContainText("Posted");
  await expect(page).toHaveURL(example.admin.pageUrl("/trials/show"));
});

for (const [name, path] of [
  ["Outside", "link"],
  ["Outside, natively", "native"],
  ["Billing", "confirm"],
]) {
  test(`"${name}" leaves the frame`, async ({ page, example, app }) => {
    await page.goto(example.admin.pageUrl("/trials/show"));
    await app.getByText(name, { exact: true }).click();
    await expect(page.getByText(`https://billing.example/${path}`)).toBeVisible();
  });
}

test("only a request for a page that the merchant made leaves the frame", async ({ example }) => {
  const leave = (headers) => ask(example, "/trials/answer?to=https://billing.example/", { headers });
  const order = ({ headers }) => headers.get("X-Shopify-API-Request-Failure-Reauthorize-Url");
  expect(order(await leave({}))).toBe("https://billing.example/");
  expect(order(await leave({ "X-Sec-Purpose": "prefetch" }))).toBeNull();
  expect((await leave({ Accept: "*/*" })).headers.get("Location")).toBe("https://billing.example/");
});

test("a flash shows once, unchanged, to the user it was made for", async ({ example }) => {
  const redirect = async (path) => (await ask(example, path)).headers.get("Location");
  const shows = async (url, claims) => {
    const response = await ask(example, url, { token: example.admin.idToken(claims) });
    expect(response.status).toBe(200);
    return (await response.text()).includes("Für 5 € gespeichert");
  };
  const url = await redirect(`/trials/answer?notice=${encodeURIComponent("Für 5 € gespeichert")}&to=/trials/chain`);
  expect(Buffer.from(url.split("=")[1], "base64url").toString()).not.toContain("gespeichert");

  const next = await redirect(url);
  expect(next).toMatch(/\/trials\/show\?page=2&flash_token=[\w-]+#end$/);
  for (const token of ["x", "a--b--c", ""]) expect(await shows(`/trials/show?flash_token=${token}`)).toBe(false);
  expect(await shows("/trials/show?flash_token[a]=1")).toBe(false);
  expect(await shows(next.replace(/token=(.)/, (_, first) => `token=${first === "A" ? "B" : "A"}`))).toBe(false);
  expect(await shows(next, { sub: "99" })).toBe(false);
  expect(await shows(next)).toBe(true);
  expect(await shows(next)).toBe(false);
});

test("a flash too long for a URL is refused by name", async ({ example }) => {
  const response = await ask(example, "/trials/answer", {
    method: "POST",
    body: new URLSearchParams({ notice: "a".repeat(5000) }),
  });
  expect(await response.text()).toMatch(/The flash \(notice\) needs \d+ bytes/);
});

test("an exception is shown as a page to Turbo, and as text to a script", async ({ example }) => {
  const type = async (Accept) => (await ask(example, "/nowhere", { headers: { Accept } })).headers.get("Content-Type");
  expect(await type("text/html, application/xhtml+xml")).toMatch(/^text\/html/);
  expect(await type("*/*")).toMatch(/^text\/plain/);
});

test("a flash lasts a minute", async ({ example }) => {
  const location = (await ask(example, "/trials/answer?notice=Stale&to=/trials/late")).headers.get("Location");
  expect(await (await ask(example, `${location}&seconds=61`)).text()).toBe("{}");
  expect(await (await ask(example, `${location}&seconds=30`)).text()).toBe('{"notice":"Stale"}');
});

test("the admin's language lasts beyond the first page", async ({ page, example, app, shell }) => {
  const german = await startEmbedded(example.folder, await freePort(), { port: 0, locale: "de" });
  try {
    await page.goto(german.admin.pageUrl("/manuals/4/edit"));
    await expect(app.getByRole("alert").getByRole("button")).toHaveAccessibleName(/Benachrichtigung/);
    await shell.menu("Plan").click();
    await expect(app.getByText("free plan")).toBeVisible();
    await expect(app.locator("html")).toHaveAttribute("lang", "de");
  } finally {
    await german.stop();
  }
});
