/** The stand-in must be no kinder than App Bridge, so these pin what it refuses as well as what it does. */
import { claimsOf, test } from "../support/admin.ts";
import { expect, htmlResponse, layout } from "../support/app.ts";

const bare = { scripts: [] };
const retry = () => new Response("", { status: 401, headers: { "X-Shopify-Retry-Invalid-Session-Request": "1" } });
const isFresh = (request) => claimsOf(request)?.exp > Date.now() / 1000;

test("stand-in: the frame is on another site, and its address has a token for one minute", async ({ admin, app }) => {
  const seen = [];
  admin.route("/cookie", ({ headers }) => new Response(headers.get("cookie") ?? "none"));
  await admin.visit((request) => {
    seen.push(request);
    const response = htmlResponse(admin.layout("", bare));
    response.headers.set("set-cookie", "session=1; SameSite=Lax");
    return response;
  });
  const { exp, iat, ...claims } = claimsOf(seen[0]);
  expect(exp - iat).toBe(60);
  expect(claims).toMatchObject({ aud: "stand-in-app", iss: "https://stand-in.myshopify.com/admin" });
  expect(seen[0].headers.get("sec-fetch-site")).toBe("cross-site");
  expect(await admin.evaluate(async () => (await fetch("/cookie")).text())).toBe("none");

  await app.page.goto(`${app.origin}/?page=2`);
  await admin.expectPath("/?page=2");
  await admin.settle();
  // Firefox logs each cookie that it refuses as an error.
  expect(app.errors.splice(0).filter((error) => !error.startsWith("Cookie “session” has been rejected"))).toEqual([]);
});

test("stand-in: fetch gets a token and one retry, unless it brings its own; XHR gets none", async ({ admin, page }) => {
  const log = [];
  admin.route("/data", async (request) => {
    log.push([await request.text(), request.headers.has("authorization") && isFresh(request)]);
    return isFresh(request) ? new Response(request.headers.get("x-requested-with")) : retry();
  });
  await admin.visit("", bare);
  const send = (body, own) =>
    admin.evaluate(
      async ([body, own]) => {
        const headers = own ? { Authorization: `Bearer ${await window.shopify.idToken()}` } : {};
        const response = await fetch("/data", { method: "POST", body, headers });
        return `${response.status} ${await response.text()}`;
      },
      [body, own],
    );

  await Promise.all([page.waitForResponse(/expire/), page.getByText("Expire the next token").click()]);
  expect(await send("retried")).toBe("200 XMLHttpRequest");
  admin.standIn.expireNextToken();
  expect(await send("own", true)).toBe("401 ");
  await admin.evaluate(() => {
    const request = new XMLHttpRequest();
    request.open("POST", "/data");
    request.send("xhr");
  });
  await expect
    .poll(() => log)
    .toEqual([
      ["retried", false],
      ["retried", true],
      ["own", false],
      ["xhr", false],
    ]);
});

test("stand-in: a full load bounces, and a redirect out of the frame is shown", async ({ admin }) => {
  admin.route("/bounce", "", bare);
  admin.route("/report", (request) =>
    claimsOf(request)
      ? `<h2>Bounced: ${request.headers.get("x-shopify-bounce")}</h2>`
      : new Response(null, { status: 302, headers: { location: "/bounce?shopify-reload=%2Freport%3Fweek%3D2" } }),
  );
  const headers = { "X-Shopify-API-Request-Failure-Reauthorize-Url": "https://billing.example/confirm" };
  admin.route("/subscribe", () => new Response("", { status: 401, headers }));
  await admin.visit('<a href="/report" data-turbo="false">Report</a>');
  await admin.frame.getByText("Report").click();
  await expect(admin.frame.getByRole("heading")).toHaveText("Bounced: 1");
  await admin.expectPath("/report?week=2");

  await admin.evaluate(() => void fetch("/subscribe"));
  await expect(admin.page.getByRole("main")).toContainText("The app left the adminhttps://billing.example/confirm");
});

test("stand-in: a menu link that is left to Turbo reloads the frame", async ({ admin }) => {
  await admin.visit('<ui-nav-menu><a href="/other">Other</a></ui-nav-menu>');
  const wasReloaded = await admin.watchReload();
  await admin.menu.getByText("Other").click();
  await expect(admin.frame.getByRole("heading")).toHaveText("Other page");
  expect(await wasReloaded()).toBe(true);
});

test("stand-in: a save bar swallows links, and stays if it is hidden after its removal", async ({ admin }) => {
  await admin.visit('<ui-save-bar id="bar"><button variant="primary"></button></ui-save-bar><a href="/other">Go</a>');
  const show = () => admin.evaluate(() => window.shopify.saveBar.show("bar"));
  await show();
  await admin.frame.getByText("Go").click();
  await admin.question.getByText("Leave page", { exact: true }).click();
  await expect(admin.saveBar).toBeHidden();
  await admin.settle();
  await expect(admin.frame.getByText("Go")).toBeVisible();

  await show();
  await admin.evaluate(() => {
    const bar = document.getElementById("bar");
    bar.remove();
    return bar.hide();
  });
  await admin.settle();
  await expect(admin.saveBar).toBeVisible();
});

test("stand-in: it refuses the scripts and markup that App Bridge refuses", async ({ admin, app, page }) => {
  const src = `${admin.standIn.url}/app-bridge.js`;
  const key = '<meta name="shopify-api-key" content="stand-in-app">';
  // The script remembers the key of an earlier page in the same tab.
  const forget = "<script>sessionStorage.clear()</script>";
  for (const [document, error] of [
    [layout("", { head: `${key}<script defer src="${src}"></script>` }), /without async, defer or type=module/],
    [layout("", { head: `${forget}<script src="${src}"></script>` }), /has no API key/],
    [admin.layout('<ui-save-bar id="bar" hidden></ui-save-bar>', bare), /attribute "hidden" of <ui-save-bar>/],
    [admin.layout('<s-app-nav><a href="/"><b>Bold</b></a></s-app-nav>', bare), /does not allow <b> in <a>/],
  ]) {
    app.route("/", () => document);
    await page.goto(admin.standIn.pageUrl());
    await expect.poll(() => app.errors).toEqual([expect.stringMatching(error)]);
    app.errors.length = 0;
  }

  admin.route("/", "", { bridge: { api_key: "another" } });
  await page.reload();
  await expect(page.getByRole("heading", { name: "The app has the wrong API key" })).toBeVisible();
});
