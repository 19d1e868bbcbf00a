import { expect, html, htmlResponse, layout, render, test } from "../support/app.ts";

const bar = (page) => page.getByRole("heading", { name: "Unsaved changes", exact: true });
const title = (page) => page.getByLabel("Title");
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** A product's page and the server behind it. An empty title is refused, and answers wait for `shop.gate`. */
async function openShop(app, { options, settings, replaces, streams, fields = "" } = {}) {
  const shop = { title: "Shirt", posts: 0 };
  const form = (value, error) =>
    html`<form id="product" action="/save" method="post" style="padding-top: 80px">
        <input type="hidden" name="authenticity_token" value="${shop.posts}" />
        ${render("contextual_save_bar", { message: "Unsaved changes", ...options })}
        ${render("text_field", { label: "Title", name: "title", value, error })} ${fields}
      </form>
      <a href="/other">Leave</a>`;
  const page = (...args) => {
    const whole = layout(form(...args), settings);
    return replaces ? whole.replace('content="morph"', 'content="replace"') : whole;
  };
  app.route("/save", async (request) => {
    shop.posts++;
    const value = (await request.formData()).get("title");
    await shop.gate;
    if (!value) return htmlResponse(page(value, "Enter a title"), 422);
    shop.title = value;
    if (streams) return new Response("", { headers: { "content-type": "text/vnd.turbo-stream.html" } });
    return new Response(null, { status: 303, headers: { location: "/edit" } });
  });
  app.route("/edit", () => page(shop.title));
  app.route("/other", () => layout("<h1>Other page</h1>", settings));
  await app.page.goto(`${app.origin}/edit`);
  await app.settle();
  return shop;
}

function hold(shop) {
  let release;
  shop.gate = new Promise((resolve) => (release = resolve));
  return release;
}

test("contextual_save_bar: it shows only while the form differs from what was saved", async ({ app, page }) => {
  await openShop(app, {
    fields: html`<input type="checkbox" name="taxed" aria-label="Taxed" checked />
      <select name="size" aria-label="Size">
        <option>S</option>
        <option>M</option>
      </select>
      <input type="file" name="photo" aria-label="Photo" /><input type="range" name="elements" />
      <input type="hidden" name="tags[]" value="summer" />
      <p data-polaris-untracked><input name="reset" aria-label="Filter" /></p>`,
  });
  const photo = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") };
  const setTag = (value) => page.locator("[name='tags[]']").evaluate((input, value) => (input.value = value), value);
  for (const [change, undo] of [
    [() => title(page).fill("Shirts"), () => title(page).fill("Shirt")],
    [() => page.getByLabel("Taxed").uncheck(), () => page.getByLabel("Taxed").check()],
    [() => page.getByLabel("Size").selectOption("M"), () => page.getByLabel("Size").selectOption("S")],
    [() => page.getByLabel("Photo").setInputFiles(photo), () => button(page, "Discard").click()],
    [() => setTag("winter"), () => setTag("summer")],
  ]) {
    await expect(bar(page)).toBeHidden();
    await change();
    await expect(bar(page)).toBeVisible();
    await expect(page.getByRole("status").first()).toHaveText("Unsaved changes");
    await undo();
    await app.settle();
  }
  await page.getByLabel("Filter").fill("red");
  await expect(bar(page)).toBeHidden();

  await page.locator("[name='tags[]']").evaluate((input) => input.remove());
  await button(page, "Discard").click();
  await expect(page.locator("[name='tags[]']")).toHaveValue("summer");
  await expect(bar(page)).toBeHidden();
});

for (const replaces of [false, true]) {
  test(`contextual_save_bar: a double click saves once, a 422 keeps the bar and success removes it, by ${replaces ? "replacement" : "morph"}`, async ({
    app,
    page,
  }) => {
    const shop = await openShop(app, { replaces });
    await title(page).fill("");
    const release = hold(shop);
    await button(page, "Save").dblclick();
    await expect(button(page, "Discard")).toBeDisabled();
    await expect(page.locator("button[aria-busy=true]:visible")).toHaveCount(1);
    await page.locator("form").evaluate((form) => (form.requestSubmit(), form.reset()));
    await expect(title(page)).toHaveValue("");
    release();
    await expect(page.getByText("Enter a title")).toBeVisible();
    await app.settle();
    await expect(bar(page)).toBeVisible();
    expect(shop.posts).toBe(1);

    await button(page, "Discard").click();
    await expect(title(page)).toHaveValue("Shirt");
    await app.settle();
    await expect(bar(page)).toBeHidden();

    await title(page).fill("Blouse");
    await button(page, "Save").click();
    await expect(title(page)).toHaveAttribute("value", "Blouse");
    await app.settle();
    await expect(bar(page)).toBeHidden();
    await page.getByText("Leave").click();
    await expect(page.getByText("Other page")).toBeVisible();
  });
}

test("contextual_save_bar: what is typed during a save that leaves the form in place stays unsaved", async ({
  app,
  page,
}) => {
  const shop = await openShop(app, { streams: true });
  await title(page).fill("Blouse");
  const release = hold(shop);
  await button(page, "Save").click();
  await title(page).fill("Blouses");
  release();
  await expect(button(page, "Discard")).toBeEnabled();
  await title(page).fill("Blouse");
  await expect(bar(page)).toBeHidden();
});

test("contextual_save_bar: leaving asks first, and Back brings the edits and the bar again", async ({ app, page }) => {
  await openShop(app);
  await title(page).fill("Blouse");
  const unloads = () => page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await unloads()).toBe(false);
  await page.getByText("Leave").click();
  await button(page, "Continue editing").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(title(page)).toHaveValue("Blouse");

  await page.getByText("Leave").click();
  await button(page, "Discard changes").click();
  await expect(page.getByText("Other page")).toBeVisible();
  expect(await unloads()).toBe(true);
  await app.back();
  await expect(title(page)).toHaveValue("Blouse");
  await expect(bar(page)).toBeVisible();
});

test("contextual_save_bar: discarding can ask first, and can be vetoed", async ({ app, page }) => {
  await openShop(app, { options: { save_action: {}, discard_action: { discard_confirmation_modal: true } } });
  await title(page).fill("Blouse");
  await page.evaluate(() =>
    addEventListener("polaris-contextual-save-bar:discard", (event) => event.preventDefault(), { once: true }),
  );
  for (const [answer, value] of [
    ["Continue editing", "Blouse"],
    ["Discard changes", "Blouse"],
    ["Discard changes", "Shirt"],
  ]) {
    await button(page, "Discard").click();
    await button(page, answer).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(title(page)).toHaveValue(value);
  }
  await expect(bar(page)).toBeHidden();
});

test("contextual_save_bar: its buttons hand the keyboard's focus back to the form as they go", async ({
  app,
  page,
}) => {
  await openShop(app, { streams: true });
  for (const name of ["Discard", "Save"]) {
    await title(page).press("s");
    await button(page, name).press("Enter");
    await expect(bar(page)).toBeHidden();
    await expect(title(page)).toBeFocused();
  }
});

test("contextual_save_bar: a form without Turbo saves with no question, and keeps the bar if the server says so", async ({
  app,
  page,
}) => {
  const shop = await openShop(app, { settings: { scripts: ["kit"] }, options: { dirty: true } });
  await expect(bar(page)).toBeVisible();
  const questions = [];
  page.on("dialog", (dialog) => (questions.push(dialog.type()), dialog.accept()));
  await title(page).fill("Blouse");
  await button(page, "Save").click();
  await expect(title(page)).toHaveAttribute("value", "Blouse");
  expect([shop.posts, questions]).toEqual([1, []]);
});

test("contextual_save_bar: it follows a form that it names, also one that a stream replaces", async ({ app, page }) => {
  const form = (value) =>
    html`<form id="product" style="padding-top: 80px">
      <input name="title" aria-label="Title" value="${value}" />
    </form>`;
  await app.visit(
    html`${render("contextual_save_bar", { message: "Unsaved changes", form: "product" })}${form("Shirt")}`,
  );
  for (const method of ["", 'method="morph"']) {
    await title(page).fill("Blouse");
    await expect(bar(page)).toBeVisible();
    await app.stream("replace", "product", form(`Coat${method.length}`), method);
    await expect(bar(page)).toBeHidden();
  }

  await app.stream("update", "main", render("contextual_save_bar", { form: "missing" }));
  expect(app.errors.splice(0).join()).toContain('finds no form with the id "missing"');
});

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("contextual_save_bar: it always shows, and resets and submits its form", async ({ app, page }) => {
    app.settle = () => {};
    const shop = await openShop(app);
    await title(page).fill("Coat");
    await button(page, "Discard").click();
    await expect(title(page)).toHaveValue("Shirt");
    await title(page).fill("Blouse");
    await button(page, "Save").click();
    await expect.poll(() => shop.title).toBe("Blouse");
  });
});

test("contextual_save_bar: it follows a custom element that is a field, even one that is defined late", async ({
  app,
  page,
}) => {
  const define = () =>
    customElements.define(
      "own-editor",
      class extends HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals();
        write(text) {
          this.internals.setFormValue((this.firstChild.data = text));
        }
        connectedCallback() {
          this.write("Soft");
        }
        formResetCallback() {
          this.write("Soft");
        }
      },
    );
  for (const head of [`<script type="module">(${define})()</script>`, ""]) {
    await openShop(app, { fields: html`<own-editor name="body">Soft</own-editor>`, settings: { head } });
    if (!head) await page.evaluate(define);
    await title(page).fill("Cap");
    await title(page).fill("Shirt");
    await app.settle();
    await expect(bar(page)).toBeHidden();
    await page.locator("own-editor").evaluate((editor) => editor.write("Warm"));
    await button(page, "Discard").click();
    await expect(page.locator("own-editor")).toHaveText("Soft");
    await expect(bar(page)).toBeHidden();
  }
});
