import { readFileSync } from "node:fs";
import { claimsOf, test } from "../support/admin.ts";
import { expect, html, render } from "../support/app.ts";
import { csv } from "../support/files.ts";
import { startServer } from "../support/server.ts";

const body = (content) => html`<div data-controller="polaris-id-token">${content}</div>`;
const SHOP = "https://stand-in.myshopify.com";

/** Another origin of the same host, which records what it is sent. */
async function startOther(paths) {
  const other = { ...(await startServer()), seen: [] };
  for (const path of paths) {
    other.routes.set(path, async (request) => {
      const headers = Object.fromEntries(
        ["origin", "headers", "methods"].map((name) => [`access-control-allow-${name}`, "*"]),
      );
      if (request.method !== "OPTIONS")
        other.seen.push([path, request.headers.get("authorization"), await request.text()]);
      return Response.json({ signed_id: "id", direct_upload: { url: "/storage" } }, { headers, status: 200 });
    });
  }
  return other;
}

test("id_token: a form that the browser sends gets a token, unless it goes to another origin", async ({ admin }) => {
  const other = await startOther(["/save"]);
  const posts = [];
  admin.route("/save", async (request) => {
    posts.push(Object.fromEntries(await request.formData()));
    return new Response(null, { status: 204 });
  });
  await admin.visit(
    body(
      html`<form method="post" action="/save">
        <input name="action" value="Shirt" aria-label="Title" />
        <button name="by" value="turbo">Turbo</button>
        <button name="by" value="browser" data-turbo="false">Native</button>
        <button name="by" value="other" data-turbo="false" formaction="${other.origin}/save">Elsewhere</button>
      </form>`,
    ),
  );
  for (const [index, name] of ["Native", "Turbo"].entries()) {
    await admin.frame.getByText(name).click({ noWaitAfter: true });
    await expect.poll(() => posts.length).toBe(index + 1);
  }
  await admin.frame.getByText("Elsewhere").click();
  await expect.poll(() => other.seen).toEqual([["/save", null, "action=Shirt&by=other"]]);
  expect(posts).toEqual([
    { action: "Shirt", by: "browser", id_token: expect.stringMatching(/^eyJ.+\..+\..+/) },
    { action: "Shirt", by: "turbo" },
  ]);
  other.close();
});

test("id_token: a download is fetched with a token, also while the save bar shows", async ({ admin, page }) => {
  const disposition = `attachment; filename="Gr%3Fsse.csv"; filename*=UTF-8''Gr%C3%B6sse.csv`;
  admin.route(
    "/export",
    (request) => new Response(claimsOf(request).dest, { headers: { "content-disposition": disposition } }),
  );
  admin.route("/files/plain%20one.txt", () => new Response("Plain"));
  admin.route("/broken", () => new Response("", { status: 500 }));
  await admin.visit(
    body(
      html`<form>${render("contextual_save_bar", { dirty: true })}</form>
        <a href="/export" download>Export</a> <a href="/files/plain one.txt" download>Plain</a>
        <a href="/files/plain one.txt" download="named.txt">Named</a> <a href="/broken" download>Broken</a>`,
    ),
  );
  for (const [link, name, content] of [
    ["Export", "Grösse.csv", SHOP],
    ["Plain", "plain one.txt", "Plain"],
    ["Named", "named.txt", "Plain"],
  ]) {
    const [file] = await Promise.all([page.waitForEvent("download"), admin.frame.getByText(link).click()]);
    expect([file.suggestedFilename(), readFileSync(await file.path(), "utf8")]).toEqual([name, content]);
  }
  await admin.frame.getByText("Broken").click();
  await expect(admin.toasts.getByRole("alert")).toHaveText("Broken: 500 Internal Server Error");
  await expect(admin.saveBar).toBeVisible();
});

test("a direct upload gives its token to the app alone, and shows App Bridge's own save bar", async ({ admin }) => {
  const other = await startOther(["/storage", "/blobs"]);
  const shops = [];
  admin.route("/blobs", (request) => {
    shops.push(claimsOf(request)?.dest);
    return Response.json({ signed_id: "id", direct_upload: { url: `${other.origin}/storage`, headers: {} } });
  });
  admin.route("/storage", (request) => (shops.push(claimsOf(request)?.dest), new Response(null, { status: 204 })));
  const zone = (url) => render("drop_zone", { label: "Files", name: "files[]", direct_upload_url: url });
  const head =
    '<script type="importmap">{ "imports": { "@rails/activestorage": "/assets/activestorage.js" } }</script>';
  await admin.visit(html`<form id="form" data-save-bar>${zone("/blobs")}</form>`, { head });

  await admin.frame.locator("[type=file]").setInputFiles([csv("a.csv")]);
  await expect(admin.frame.locator("[data-upload=done]")).toBeVisible();
  await expect(admin.saveBar).toBeVisible();
  await admin.stream("update", "form", zone(`${other.origin}/blobs`));
  await admin.frame.locator("[type=file]").setInputFiles([csv("b.csv")]);
  await expect(admin.frame.locator("[data-upload=done]")).toBeVisible();

  expect(shops).toEqual([SHOP, undefined]);
  expect(other.seen.map(([path, token]) => [path, token])).toEqual([
    ["/storage", null],
    ["/blobs", null],
  ]);
  other.close();
});

test("authenticateCable: each connection to the app has a new token, and one elsewhere has none", async ({ admin }) => {
  await admin.visit("");
  const [own, elsewhere, closed] = await admin.evaluate(async () => {
    let closed = false;
    const connectTwice = async (url, webSocket) => {
      const opened = [];
      const consumer = Object.assign(Object.create({ url }), {
        connection: { webSocket, open: () => opened.push(consumer.url) },
      });
      window.kit.authenticateCable(window.kit.authenticateCable(consumer));
      await consumer.connection.open();
      await consumer.connection.open();
      // An early socket is opened again too, and its token may come last.
      while (webSocket && opened.length < 3) await new Promise(requestAnimationFrame);
      return opened;
    };
    const early = { readyState: WebSocket.CONNECTING, close: () => (closed = true) };
    return [
      await connectTwice(`ws://${location.host}/cable?room=1`, early),
      await connectTwice("ws://localhost:1/"),
      closed,
    ];
  });
  expect(own).toEqual(Array(3).fill(expect.stringMatching(/\/cable\?room=1&id_token=eyJ[^&]+$/)));
  expect(new Set(own).size).toBe(3);
  expect(closed).toBe(true);
  expect(elsewhere).toEqual(["ws://localhost:1/", "ws://localhost:1/"]);
});
