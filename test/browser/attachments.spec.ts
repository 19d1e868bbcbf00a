import { expect, html, htmlResponse, layout, render, test } from "../support/app.ts";
import { csv, drag } from "../support/files.ts";

const files = [
  { name: "a.csv", value: "id-a", size: 1500 },
  { name: "b.csv", value: "id-b" },
];
const form = (options) =>
  html`<turbo-frame id="frame"
    ><form method="post" action="/save">
      ${render("drop_zone", { label: "Files", name: "files[]", ...options })}<button name="go" value="1">Save</button
      ><button type="reset">Reset</button>
    </form></turbo-frame
  >`;
const direct = (options) => form({ direct_upload_url: "/blobs", ...options });

const zone = (page) => page.locator(".Polaris-DropZone");
const button = (page, name) => page.getByRole("button", { name });
const values = async (app) => (await app.formData()).map(([, value]) => value).filter(Boolean);

/** Stands in for Rails and its storage. Each upload waits for `server.stored()`. */
async function visitWithStorage(app, body) {
  const server = { requests: [], saved: [], stored: () => 204, save: () => Response.redirect(`${app.origin}/`, 303) };
  const note = (request) => server.requests.push([new URL(request.url).pathname, request.headers.get("authorization")]);
  app.route("/blobs", async (request) => {
    note(request);
    return Response.json({
      signed_id: `id-${(await request.json()).blob.filename}`,
      direct_upload: { url: "/storage", headers: {} },
    });
  });
  app.route("/storage", async (request) => (note(request), new Response(null, { status: await server.stored() })));
  app.route("/save", async (request) => {
    server.saved.push([...(await request.formData()).values()].filter((value) => typeof value === "string" && value));
    return server.save();
  });

  const imports =
    '<script type="importmap">{ "imports": { "@rails/activestorage": "/assets/activestorage.js" } }</script>';
  await app.visit(body, { head: imports });
  return server;
}

test("attached files submit until they are removed, through a morph, and a reset brings them back", async ({
  app,
  page,
}) => {
  await app.visit(form({ files, max_files: 2, required: true }));
  expect(await values(app)).toEqual(["id-a", "id-b"]);
  await expect(page.getByRole("listitem").first()).toContainText("1.5 kB");
  await drag(zone(page), [csv("c.csv")]);
  await expect(page.getByText("c.csv: Too many files")).toBeVisible();

  await button(page, "Remove a.csv").click();
  await app.morph();
  expect(await values(app)).toEqual(["id-b"]);
  await button(page, "Remove b.csv").click();
  expect(await app.formData()).toContainEqual(["files[]", ""]);
  expect([await values(app), await page.locator("form").evaluate((element) => element.checkValidity())]).toEqual([
    [],
    false,
  ]);

  await button(page, "Reset").click();
  await expect.poll(() => values(app)).toEqual(["id-a", "id-b"]);
});

test("a refused form's answer decides which files are attached, and none is lost or doubled", async ({ app, page }) => {
  const stored = { name: "c.csv", value: "id-c" };
  await app.visit(form({ files }));
  await button(page, "Remove a.csv").click();
  await drag(zone(page), [csv("b.csv"), csv("c.csv")]);
  await app.morph(form({ files: [files[1], stored] }));
  expect(await values(app)).toEqual(["b.csv", "id-b", "id-c"]);

  await app.visit(form({ files: [files[0]], allow_multiple: false }));
  await drag(zone(page), [csv("c.csv")]);
  await app.morph(form({ files: [stored], allow_multiple: false }));
  expect(await values(app)).toEqual(["id-c"]);
  await expect(page.getByRole("listitem")).toHaveCount(1);
});

test("a new file replaces a single attachment, also without JavaScript", async ({ app, page }) => {
  for (const scripts of [[], ["kit"]]) {
    await app.visit(form({ files: files.slice(0, 1), name: "file", allow_multiple: false }), { scripts });
    await page.getByLabel("Files", { exact: true }).setInputFiles(csv("new.csv"));
    expect((await app.formData()).at(-1)).toEqual(["file", "new.csv"]);
  }
  expect(await values(app)).toEqual(["new.csv"]);
});

test("a submission waits for a slow upload, and only the app gets the hook's headers", async ({ app, page }) => {
  const server = await visitWithStorage(app, direct());
  expect(
    await page.evaluate(() =>
      performance.getEntriesByType("resource").some(({ name }) => name.includes("activestorage")),
    ),
  ).toBe(false);
  await page.evaluate(
    () => (window.kit.AttachmentsController.headers = async () => ({ Authorization: "Bearer dummy" })),
  );
  let finish;
  server.stored = () => new Promise((resolve) => (finish = resolve));

  await drag(zone(page), [csv("a.csv")]);
  await expect(page.getByRole("progressbar", { name: "a.csv" })).toHaveJSProperty("value", 1);
  await button(page, "Save").dblclick();
  await app.morph();
  expect(server.saved).toEqual([]);

  finish(204);
  await expect.poll(() => server.saved).toEqual([["id-a.csv", "1"]]);
  expect(server.requests).toEqual([
    ["/blobs", "Bearer dummy"],
    ["/storage", null],
  ]);
});

test("a failed upload stops the submission until it is tried again, and removing a file cancels its upload", async ({
  app,
  page,
}) => {
  const server = await visitWithStorage(app, direct());
  server.stored = () => 500;
  await drag(zone(page), [csv("a.csv")]);
  await expect(page.getByText("a.csv could not be uploaded")).toBeVisible();
  await button(page, "Save").click();
  await expect(button(page, "Try again")).toBeFocused();

  server.stored = () => 204;
  await button(page, "Try again").click();
  await expect.poll(() => values(app)).toEqual(["id-a.csv"]);

  server.stored = () => new Promise(() => {});
  await drag(zone(page), [csv("slow.csv")]);
  await expect(page.getByRole("progressbar")).toHaveJSProperty("value", 1);
  const cancelled = page.waitForEvent("requestfailed");
  await button(page, "Remove slow.csv").click();
  expect((await cancelled).url()).toContain("/storage");
  await button(page, "Save").click();
  await expect.poll(() => server.saved).toEqual([["id-a.csv", "1"]]);
});

test("after a refused submission the file is listed once, and needs no second upload", async ({ app, page }) => {
  const server = await visitWithStorage(app, direct());
  const relisted = direct({ files: [{ name: "a.csv", value: "id-a.csv" }], error: "Give it a title" });
  await drag(zone(page), [csv("a.csv")]);
  await expect.poll(() => values(app)).toEqual(["id-a.csv"]);
  await app.morph(relisted);
  expect(await values(app)).toEqual(["id-a.csv"]);

  server.save = () => htmlResponse(layout(relisted), 422);
  for (const count of [1, 2]) {
    await Promise.all([page.waitForResponse("**/save"), button(page, "Save").click()]);
    await app.settle();
    expect(server.saved).toEqual(Array(count).fill(["id-a.csv", "1"]));
  }
  expect(server.requests).toHaveLength(2);
});
