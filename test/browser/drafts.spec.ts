import { expect, html, htmlResponse, layout, render, test } from "../support/app.ts";
import { seeded } from "../support/seeded.ts";
import { redirect, streamResponse } from "../support/dialogs.ts";
import { Editor, SUCCESSES } from "../support/editor.ts";

const DRAFT = { title: "Blouse", note: "Linen" };
const FILE = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") };

async function edit(app, options) {
  const editor = new Editor(app, options);
  await editor.open();
  await editor.field("title").fill(DRAFT.title);
  return editor;
}

/** Each move acts on the page, and on `model`, which is what the person expects of it. */
const MOVES = {
  async type(editor, model, pick) {
    const name = pick(["title", "note"]);
    await editor.field(name).fill((model.values[name] = `Text ${++model.typed}`));
  },
  async save(editor, model, pick) {
    const answer = pick(["redirect", "stream", "204", "422", "422 stream", "500"]);
    editor.answer = "none";
    const sent = editor.requests.length + 1;
    await editor.field("title").press("Enter");
    await expect.poll(() => editor.requests, { intervals: [20] }).toHaveLength(sent);
    const values = { ...model.values };
    const meanwhile = pick([null, null, "type", "refresh"]);
    if (meanwhile === "type") await MOVES.type(editor, model, pick);
    if (meanwhile === "refresh") await editor.page.evaluate(() => Turbo.visit(location.href, { action: "replace" }));
    editor.release(answer);
    if (answer === "500") await editor.press("Continue editing");
    if (SUCCESSES.includes(answer)) model.saved = values;
    return `${answer}, ${meanwhile}`;
  },
  async discard(editor, model) {
    await editor.press("Discard");
    model.values = { ...model.saved };
  },
  async sendSomethingElse(editor, model, pick) {
    const button = pick(["Preview", "Archive"]);
    editor.answer = pick(["redirect", "stream", "422"]);
    if (editor.answer === "422" && !isUnsaved(model)) editor.answer = "204";
    await editor.press(button);
    return `${button}, ${editor.answer}`;
  },
  async leave(editor, model, pick) {
    await editor.press("Leave");
    if (isUnsaved(model) && pick([true, false])) return editor.press("Continue editing");
    if (isUnsaved(model)) await editor.press("Discard changes");
    await expect(editor.page.getByText("Other page")).toBeVisible();
    await editor.idle();
    await editor.app.back();
  },
  async backAndForward(editor) {
    await editor.app.back();
    await editor.page.goForward();
    await editor.field("title").waitFor();
  },
  async refresh(editor, _, pick) {
    const method = pick([undefined, "morph", "replace"]);
    await editor.refresh(method);
    return method;
  },
  loadFrame: (editor) => editor.press("Load"),
};
const isUnsaved = ({ values, saved }) => JSON.stringify(values) !== JSON.stringify(saved);
const ALWAYS = [
  "type",
  "type",
  "type",
  "sendSomethingElse",
  "leave",
  "backAndForward",
  "refresh",
  "refresh",
  "loadFrame",
];

for (const seed of (process.env.WALK_SEEDS ?? "1,4").split(",").map(Number)) {
  const morphs = seed % 2 === 1;
  test(`a random walk loses no text and leaves nothing busy, ${morphs ? "with" : "without"} morphing, seed ${seed}`, async ({
    app,
    page,
  }) => {
    const [editor, pick, path] = [new Editor(app, { morphs }), seeded(seed).pick, []];
    const model = { values: { ...editor.saved }, saved: { ...editor.saved }, typed: 0 };
    await page.goto(`${app.origin}/other`);
    await page.evaluate(() => window.Turbo.visit("/edit"));
    await editor.field("title").waitFor();
    for (let step = 0; step < 40; step++) {
      const name = pick(isUnsaved(model) ? [...ALWAYS, "save", "save", "save", "discard"] : ALWAYS);
      path.push(`${name} ${(await MOVES[name](editor, model, pick)) ?? ""}`);
      await editor.idle();
      await editor.expectState(model.values, isUnsaved(model), path.join("\n"));
      expect(editor.saved, path.join("\n")).toEqual(model.saved);
    }
  });
}

test("a refresh asks nothing and brings the server's news, whatever its method", async ({ app, page }) => {
  const editor = await edit(app, { morphs: false });
  for (const method of ["morph", "replace"]) {
    await editor.press("Load");
    await expect(page.getByText("Framed")).toBeVisible();
    editor.saved.note = method;
    await editor.refresh(method);
    await editor.expectState({ ...DRAFT, note: method }, true, method);
  }
});

test("a refresh that fails or leads away is given up, and text typed during one stays", async ({ app }) => {
  const editor = await edit(app, { morphs: false });
  for (const answer of [() => htmlResponse("<h1>Down</h1>", 502), () => redirect("/other")]) {
    app.route("/edit", answer);
    await editor.refresh();
    await editor.expectState(DRAFT, true);
  }

  await editor.press("Discard");
  await editor.idle();
  app.route("/edit", async () => {
    await editor.field("title").fill("Coat");
    return editor.html({ title: "Shirt", note: "News" });
  });
  await editor.refresh();
  await editor.expectState({ title: "Coat", note: "News" }, true);
});

test("one answer lets a link leave two edited forms, also for the same page", async ({ app, page }) => {
  const editor = await edit(app, {
    outside: html`<a href="/edit">Again</a>
      <form>${render("contextual_save_bar")}<input aria-label="Tags" name="tags" /></form>`,
  });
  await page.getByLabel("Tags").fill("summer");
  await editor.press("Again");
  await editor.press("Discard changes");
  await editor.expectState(editor.saved, false);
  await expect(page.getByLabel("Tags")).toHaveValue("");
});

test("a refresh leaves a form alone whose changes are more than values", async ({ app, page }) => {
  const editor = await edit(app);
  await page.locator("#product").evaluate((form) => form.insertAdjacentHTML("beforeend", "<input name=row>"));
  await editor.field("row").fill("Added");
  editor.options.outside = "News";
  await editor.refresh();
  await expect(page.getByText("News")).toBeVisible();
  await expect(editor.field("row")).toHaveValue("Added");
  await editor.expectState(DRAFT, true);
});

test("a frame that changes the address asks nothing, and a link that replaces the form's frame asks", async ({
  app,
  page,
}) => {
  const editor = await edit(app, {
    wrap: (form) => html`<turbo-frame id="editor">${form}<a href="/show">Cancel</a></turbo-frame>`,
    outside: html`<a href="/frame" data-turbo-frame="side" data-turbo-action="advance">Next</a>`,
  });
  app.route("/show", () => '<turbo-frame id="editor">Shown</turbo-frame>');
  await editor.press("Next");
  await expect(page).toHaveURL(/frame$/);
  await editor.idle();
  await editor.expectState(DRAFT, true);

  editor.answer = "404";
  await editor.press("Save");
  await expect(page.getByRole("dialog", { name: "Not found" })).toBeVisible();
  await page.keyboard.press("Escape");
  await editor.press("Cancel");
  await editor.press("Continue editing");
  await editor.expectState(DRAFT, true);
  await editor.press("Cancel");
  await editor.press("Discard changes");
  await expect(page.getByText("Shown")).toBeVisible();
});

test("nothing offers to go on editing what has been deleted", async ({ app, page }) => {
  const editor = new Editor(app, {
    outside: html`<a href="/side" data-turbo-method="delete">Delete</a>
      <a href="/side" data-turbo-method="delete" data-turbo-confirm="Sure?">Erase</a>
      <form action="/side" method="post">
        <input type="hidden" name="_method" value="delete" /><button>Remove</button>
      </form>`,
  });
  editor.answer = "away";
  for (const name of ["Delete", "Erase", "Remove"]) {
    await editor.open();
    await editor.field("title").fill(DRAFT.title);
    await editor.press(name);
    if (name === "Delete") {
      await editor.press("Continue editing");
      await editor.expectState(DRAFT, true);
      expect(editor.requests).toEqual([]);
      await editor.press(name);
      await editor.press("Discard changes");
    }
    await expect(page.getByText("Other page"), name).toBeVisible();
    expect(editor.requests, name).toHaveLength(1);
  }
});

test("another form's answer asks before it leads away, and the form's own buttons do not", async ({ app, page }) => {
  const editor = await edit(app);
  editor.answer = "away";
  await editor.press("Archive");
  await editor.press("Continue editing");
  await editor.expectState(DRAFT, true);
  await editor.press("Preview");
  await expect(page.getByText("Other page")).toBeVisible();
});

for (const frame of [false, true])
  test(`a save that meets a login page keeps the draft${frame ? ", in a frame" : ""}`, async ({ app, page }) => {
    const editor = await edit(app, {
      inside: render("drop_zone", { label: "Photo", name: "photo" }),
      wrap: (form) => (frame ? html`<turbo-frame id="own">${form}</turbo-frame>` : form),
    });
    await editor.field("photo").setInputFiles(FILE);
    const login = '<title>Log in</title><h1>Log in</h1><form method="post"><input type="password"></form>';
    const paths = ["/accounts/login/", "/users/sign_in", "/session/new", "/de/login"];
    const answers = [...paths.map((path) => () => redirect(`${path}?next=/edit`)), () => htmlResponse(login, 401)];
    for (const path of paths) app.route(path, () => login);
    const save = app.routes.get("/save");
    for (const answer of answers) {
      app.route("/save", answer);
      await editor.press("Save");
      await expect(page.frameLocator(":modal iframe").getByRole("heading")).toHaveText("Log in");
      await editor.press("Continue editing");
      await editor.expectState(DRAFT, true);
      expect(await app.formData("#product")).toContainEqual(["photo", "a.txt"]);
    }
    app.route("/save", save);
    editor.answer = "stream";
    await editor.press("Save");
    await editor.expectState(DRAFT, false);
  });

test("a form that is about logging in may lead to a login page", async ({ app, page }) => {
  const forms = [
    { action: "/settings/login/update", type: "text", to: "/settings/login" },
    { action: "/users", type: "password", to: "/users/sign_in" },
    { action: "/products", type: "text", to: "/products/login-mat" },
  ];
  for (const { action, type, to } of forms) {
    app.route(action, () => redirect(to));
    app.route(to, () => layout("<h1>Saved</h1>"));
    const content = html`${render("contextual_save_bar")}${render("text_field", { label: "Word", name: "word", type })}`;
    await app.visit(render("form", { action, content }));
    await page.getByLabel("Word").fill("Sesame");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { name: "Saved" }), action).toBeVisible();
  }
});

test("a button says whether it saves with data-polaris-save", async ({ app }) => {
  const editor = await edit(app, {
    inside: html`<button data-polaris-save="false">Check</button
      ><button formaction="/side" data-polaris-save>Keep</button>`,
  });
  editor.answer = "stream";
  for (const name of ["Check", "Keep"]) {
    await editor.press(name);
    await editor.idle();
    await editor.expectState(DRAFT, name === "Check", name);
  }
});

test("a preview in a frame, or one that repeats the form, leaves it unsaved", async ({ app, page }) => {
  const editor = await edit(app, {
    inside: html`<button formaction="/frame" formmethod="get" data-turbo-frame="side">Look</button>`,
  });
  await editor.press("Look");
  await expect(page.getByText("Framed")).toBeVisible();
  await editor.expectState(DRAFT, true);

  const form = String(editor.html(DRAFT)).match(/<form[^]*?<\/form>/)[0];
  const stream = `<turbo-stream action="replace" target="product"><template>${form}</template></turbo-stream>`;
  app.route("/side", () => streamResponse(stream));
  await editor.press("Preview");
  await expect(editor.field("title")).toHaveAttribute("value", DRAFT.title);
  await editor.expectState(DRAFT, true);
});

test("a preview keeps chosen files, and a save that takes them asks nothing", async ({ app, page }) => {
  const editor = await edit(app, { inside: render("drop_zone", { label: "Photo", name: "photo" }) });
  await editor.field("photo").setInputFiles(FILE);
  editor.answer = "stream";
  await editor.press("Preview");
  await expect(page.getByText("Done")).toBeVisible();
  expect(await app.formData("#product")).toContainEqual(["photo", "a.txt"]);
  editor.answer = "away";
  await editor.press("Save");
  await expect(page.getByText("Other page")).toBeVisible();
});

test("what is typed while a save waits for a token is not taken for saved", async ({ app, page }) => {
  const editor = await edit(app);
  await page.evaluate(() =>
    addEventListener("turbo:before-fetch-request", (event) => {
      event.preventDefault();
      window.resume = event.detail.resume;
    }),
  );
  editor.answer = "stream";
  await editor.press("Save");
  await editor.field("title").fill("Blouses");
  await page.evaluate(() => window.resume());
  await expect(page.getByText("Done")).toBeVisible();
  await editor.expectState({ ...DRAFT, title: "Blouses" }, true);
  expect(editor.saved).toEqual(DRAFT);
});

test("without a save bar, a refresh keeps what was declined, refused or previewed", async ({ app, page }) => {
  const form = (value, error) =>
    html`<form action="/save" method="post">
      ${render("text_field", { label: "Title", name: "title", value, error })}
      <button data-turbo-confirm="Sure?">Decline</button><button onclick="form.onsubmit = () => false">Veto</button>
      <button>Refuse</button><button formaction="/side">Preview</button>
    </form>`;
  page.on("dialog", (dialog) => dialog.dismiss());
  app.route("/side", () => streamResponse(""));
  app.route("/save", async () => htmlResponse(layout(form("Refuse", "Is taken")), 422));
  await app.visit(form("Shirt"));
  for (const name of ["Decline", "Refuse", "Preview", "Veto"]) {
    await page.getByLabel("Title").fill(name);
    await page.getByRole("button", { name }).click();
    if (name === "Refuse") await expect(page.getByText("Is taken")).toBeVisible();
    await expect(page.locator("[aria-busy]")).toHaveCount(0);
    await app.morph();
    await expect(page.getByLabel("Title")).toHaveValue(name);
  }
});

test("a form that a script sends takes the server's values afterwards", async ({ app, page }) => {
  await app.visit(html`<form>${render("text_field", { label: "Comment", name: "comment" })}</form>`);
  await page
    .locator("form")
    .evaluate((form) => form.addEventListener("submit", (event) => (event.preventDefault(), new FormData(form))));
  await page.getByLabel("Comment").fill("Hello");
  await page.keyboard.press("Enter");
  await app.morph();
  await expect(page.getByLabel("Comment")).toHaveValue("");
});

test("a preview leaves a modal with edits open", async ({ app, page }) => {
  app.route("/side", () =>
    streamResponse('<turbo-stream action="append" target="form"><template>Done</template></turbo-stream>'),
  );
  const content = html`<form id="form" action="/save" method="post">
    <input aria-label="Title" name="title" /><button formaction="/side">Preview</button>
  </form>`;
  await app.visit(render("modal", { title: "New", open: true, content }));
  await page.getByLabel("Title").fill("Hat");
  await page.getByText("Preview").click();
  await expect(page.locator(":modal")).toContainText("Done");
});
