import stories from "../../stories/forms/drop_zone.stories.ts";
import { expect, html, htmlResponse, keyTests, layout, render, test } from "../support/app.ts";
import { csv, drag, pick, png } from "../support/files.ts";

const field = (options) => render("drop_zone", { label: "Files", name: "files[]", ...options });
const form = (options) =>
  html`<form method="post" action="/upload" enctype="multipart/form-data">
    ${field(options)}<button>Send</button><button type="reset">Reset</button>
  </form>`;

const zone = (page) => page.locator(".Polaris-DropZone");
const choose = (page, files) => pick(page, () => zone(page).click({ position: { x: 10, y: 10 } }), files);
const listed = (page) => page.locator("[data-slot=name]").allTextContents();
const sent = async (app) => (await app.formData()).map(([, name]) => name).filter(Boolean);

/** Records what the server receives, and answers as given. */
function receive(app, answer = () => Response.redirect(`${app.origin}/`, 303)) {
  const received = [];
  app.route("/upload", async (request) => {
    for (const [name, file] of await request.formData()) received.push([name, file.name, await file.text()]);
    return answer();
  });
  return received;
}

for (const scripts of [["kit"], ["turbo", "kit"]]) {
  test(`dropped and picked files reach the server in a multipart form, with ${scripts.join(" and ")}`, async ({
    app,
    page,
  }) => {
    const received = receive(app);
    await app.visit(form(), { scripts });
    await drag(zone(page), [csv("a.csv", "first")]);
    await choose(page, [csv("b.csv", "second")]);
    await page.getByRole("button", { name: "Send" }).click();

    await expect
      .poll(() => received)
      .toEqual([
        ["files[]", "a.csv", "first"],
        ["files[]", "b.csv", "second"],
      ]);
    await expect(page.getByRole("listitem")).toHaveCount(0);
    expect(await sent(app)).toEqual([]);
  });
}

test("without JavaScript, a click anywhere on the zone picks a file for the form", async ({ app, page }) => {
  await app.visit(form(), { scripts: [] });
  await choose(page, [csv("a.csv")]);
  expect(await sent(app)).toEqual(["a.csv"]);
});

test("a second pick adds in multiple mode and replaces in single mode, and cancelling loses nothing", async ({
  app,
  page,
}) => {
  for (const [allow_multiple, names] of [
    [true, ["a.csv", "b.csv"]],
    [false, ["b.csv"]],
  ]) {
    await app.visit(form({ allow_multiple }));
    const events = await app.record("input", "change");
    await pick(page, () => page.getByRole("button", { name: /^Add file/ }).click(), [csv("a.csv")]);
    await choose(page, [csv("b.csv")]);
    await choose(page, []);

    expect([await listed(page), await sent(app)]).toEqual([names, names]);
    expect((await events()).map(({ type }) => type)).toEqual(["input", "change", "input", "change"]);
  }
});

test("each rejection gives the file's name and the reason, and the good files stay", async ({ app, page }) => {
  await app.visit(form({ accept: ".CSV, image/*", max_size: 1024, max_files: 2 }));
  const events = await app.record("polaris-drop-zone:drop");
  await page.evaluate(() =>
    addEventListener("polaris-drop-zone:add", (event) => {
      if (event.detail.file.name === "secret.csv") event.detail.message = "Keep this one to yourself";
      if (/secret|plain/.test(event.detail.file.name)) event.preventDefault();
    }),
  );
  const notes = { name: "<b>notes</b>.txt", mimeType: "text/plain", buffer: Buffer.from("x") };
  await drag(zone(page), [
    notes,
    csv("big.csv", "x".repeat(1025)),
    csv("secret.csv"),
    csv("plain.csv"),
    csv("a.csv"),
    csv("a.csv"),
    png("b.png"),
    csv("c.csv"),
  ]);

  await expect(page.getByRole("alert").locator("[data-slot=message]")).toHaveText([
    "<b>notes</b>.txt: File type is not valid",
    "big.csv: File is larger than 1 kB",
    "secret.csv: Keep this one to yourself",
    "plain.csv: File was not accepted",
    "c.csv: Too many files (the limit is 2)",
  ]);
  await expect(page.getByRole("status")).toHaveText("Added a.csv, b.png");
  expect(await sent(app)).toEqual(["a.csv", "b.png"]);
  expect((await events())[0].detail.rejected.map(({ reason }) => reason)).toEqual([
    "type",
    "size",
    "veto",
    "veto",
    "count",
  ]);
});

test("two files on a single-file zone keep one, and a wrong one does not cost it", async ({ app, page }) => {
  await app.visit(form({ allow_multiple: false, accept: "text/csv" }));
  await drag(zone(page), [csv("a.csv"), csv("b.csv")]);
  await expect(page.getByRole("alert")).toHaveText("b.csv: Too many files (the limit is 1)");
  await choose(page, [png("c.png")]);
  await expect(page.getByRole("alert")).toHaveText("c.png: File type is not valid");
  expect(await sent(app)).toEqual(["a.csv"]);
});

test("the list previews images, and removing a file moves focus on", async ({ app, page }) => {
  await app.visit(form());
  await drag(zone(page), [png("a $& b.png"), csv("b.csv")]);
  await expect(page.getByRole("listitem").first().locator("img")).toHaveJSProperty("naturalWidth", 1);
  await expect(page.getByRole("listitem").last()).toHaveText(/b.csv\s+9 bytes/);

  await page.getByRole("button", { name: "Remove a $& b.png" }).click();
  await expect(page.getByRole("button", { name: "Remove b.csv" })).toBeFocused();
  expect(await sent(app)).toEqual(["b.csv"]);
});

test("a drag shows the overlay across children, and warns only when the type is surely wrong", async ({
  app,
  page,
}) => {
  await app.visit(html`${field({ accept: "image/*" })}${field({ name: "other", accept: ".png" })}`);
  const [first, second] = await zone(page).all();
  const overlay = page.locator(".Polaris-DropZone__Overlay:visible");

  await drag(first, [png("a.png")], ["dragenter"]);
  await drag(first.locator("button"), [png("a.png")], ["dragenter"]);
  await drag(first, [png("a.png")], ["dragleave"]);
  await expect(overlay).toHaveText("Drop files to upload");
  await drag(first.locator("button"), [png("a.png")], ["dragleave"]);
  await expect(overlay).toHaveCount(0);

  await drag(first, [csv("a.csv")], ["dragenter"]);
  await drag(second, [csv("a.csv")], ["dragenter"]);
  await expect(overlay).toHaveText(["File type is not valid", "Drop files to upload"]);
});

test("drop_on_page takes a drop anywhere, except on another zone", async ({ app, page }) => {
  await app.visit(
    html`<form>${field({ name: "page", drop_on_page: true })}${field({ name: "own" })}</form>
      <h1>Elsewhere</h1>`,
  );
  await drag(page.getByRole("heading"), [csv("a.csv")]);
  await drag(zone(page).last(), [csv("b.csv")]);
  expect(await app.formData()).toEqual([
    ["page", "a.csv"],
    ["own", "b.csv"],
  ]);
});

test("a disabled zone takes and sends nothing, and form= puts the files in that form", async ({ app, page }) => {
  await app.visit(
    html` <form id="own">
        ${field({ disabled: true })}
        <fieldset disabled>${field({ name: "b" })}</fieldset>
        ${field({ name: "c", form: "other" })}
      </form>
      <form id="other"></form>`,
  );
  for (const each of await zone(page).all()) await drag(each, [csv("a.csv")]);
  expect(await app.formData("#own")).toEqual([]);
  expect(await app.formData("#other")).toEqual([["c", "a.csv"]]);
  expect(await listed(page)).toEqual(["a.csv"]);
});

test("files outlast a morph, a refused submission, a move and Back, and go with a reset", async ({ app, page }) => {
  receive(app, () => htmlResponse(layout(form({ required: true, error: "Try again" })), 422));
  await app.visit(form({ required: true }));
  expect(await page.locator("form").evaluate((element) => element.checkValidity())).toBe(false);
  await drag(zone(page), [csv("a.csv")]);
  const expectKept = async () => expect([await listed(page), await sent(app)]).toEqual([["a.csv"], ["a.csv"]]);

  await page.getByRole("button", { name: "Send" }).click();
  await expect(page.getByText("Try again")).toBeVisible();
  await expectKept();
  await app.morph();
  await expectKept();
  await page.locator("form").evaluate((element) => element.parentElement.append(element));
  await app.leave();
  await app.back();
  await expectKept();

  await page.getByRole("button", { name: "Reset" }).click();
  expect([await listed(page), await sent(app)]).toEqual([[], []]);
});

keyTests(stories, {
  async "Enter, Space"({ app, page }) {
    await app.visit(form());
    for (const key of ["Enter", "Space"]) {
      await pick(page, () => page.getByLabel("Files", { exact: true }).press(key), [csv("a.csv")]);
      await page.getByRole("button", { name: "Remove a.csv" }).press(key);
      await expect(page.getByLabel("Files", { exact: true })).toBeFocused();
      expect(await sent(app)).toEqual([]);
    }
  },
  async "Ctrl + V"({ app, page }) {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await app.visit(
      html`<form><input id="note" />${field({ name: "own" })}${field({ name: "page", drop_on_page: true })}</form>`,
    );
    await page.evaluate(
      (bytes) =>
        navigator.clipboard.write([
          new ClipboardItem({ "image/png": new Blob([new Uint8Array(bytes)], { type: "image/png" }) }),
        ]),
      [...png("").buffer],
    );

    await page.locator("#note").press("ControlOrMeta+v");
    await page.locator("[name=own]").press("ControlOrMeta+v");
    await expect
      .poll(() => app.formData())
      .toEqual([
        ["own", "image.png"],
        ["page", ""],
      ]);
    await page.mouse.click(1, 1);
    await page.keyboard.press("ControlOrMeta+v");
    await expect.poll(() => sent(app)).toEqual(["image.png", "image.png"]);
  },
  async Tab({ app, page }) {
    await app.visit(form());
    await drag(zone(page), [csv("a.csv")]);
    for (const stop of [
      page.getByLabel("Files", { exact: true }),
      page.getByRole("button", { name: "Remove a.csv" }),
    ]) {
      await page.keyboard.press("Tab");
      await expect(stop).toBeFocused();
    }
  },
});
