import { claimsOf, test } from "../support/admin.ts";
import { expect, html, htmlResponse, render } from "../support/app.ts";

const title = (admin) => admin.frame.getByLabel("Title");
const button = (admin, name) => admin.saveBar.getByRole("button", { name });
const answer = (admin, name) => admin.question.getByRole("button", { name }).click();
const otherPage = (admin) => admin.frame.getByRole("heading", { name: "Other page" });

async function edit(admin, text = "Blouse") {
  await title(admin).fill(text);
  await expect(admin.saveBar).toBeVisible();
}

/** A product's page in the admin. An empty title is refused, and answers wait for `shop.gate`. */
async function openShop(admin, { options, replaces, native, extra = "" } = {}) {
  const shop = { title: "Shirt", posts: 0, prompts: 0 };
  admin.page.on("dialog", (dialog) => (shop.prompts++, dialog.dismiss()));
  const page = (value, error) =>
    admin
      .layout(
        html`${render("app_nav", { items: [{ label: "Other", url: "/other" }] })}
          <form id="product" action="/save" method="post" data-turbo="${!native}">
            ${render("contextual_save_bar", { message: "Unsaved changes", ...options })}
            ${render("text_field", { label: "Title", name: "title", value, error })}
          </form>
          <a href="/other">Leave</a>${extra}`,
      )
      .replace('content="morph"', `content="${replaces ? "replace" : "morph"}"`);
  admin.route("/save", async (request) => {
    shop.posts++;
    const value = (await request.formData()).get("title");
    await shop.gate;
    if (!value) return htmlResponse(page(value, "Enter a title"), 422);
    shop.title = value;
    return new Response(null, { status: 303, headers: { location: "/saved" } });
  });
  admin.route("/saved", () => htmlResponse(page(shop.title)));
  await admin.visit(() => htmlResponse(page(shop.title)));
  return shop;
}

for (const replaces of [false, true]) {
  test(`admin's save bar: it discards, outlives a 422 by ${replaces ? "replacement" : "morph"}, and goes once saved`, async ({
    admin,
  }) => {
    const shop = await openShop(admin, { replaces });
    await expect(admin.saveBar).toBeHidden();
    await edit(admin);
    await expect(admin.frame.getByRole("button")).toHaveCount(0);
    await button(admin, "Discard").click();
    await expect(title(admin)).toHaveValue("Shirt");
    await expect(admin.saveBar).toBeHidden();

    await edit(admin, "");
    let release;
    shop.gate = new Promise((resolve) => (release = resolve));
    await button(admin, "Save").click();
    await expect(button(admin, "Save")).toHaveAttribute("aria-busy", "true");
    await expect(button(admin, "Discard")).toBeDisabled();
    release();
    await expect(admin.frame.getByText("Enter a title")).toBeVisible();
    await admin.settle();
    await expect(button(admin, "Save")).toBeEnabled();

    await edit(admin);
    await button(admin, "Save").click();
    await admin.expectPath("/saved");
    await expect(admin.saveBar).toBeHidden();
    expect(shop).toMatchObject({ title: "Blouse", posts: 2, prompts: 0 });
  });
}

test("admin's save bar: every way out asks once, stays on no, and leaves on yes", async ({ admin, page }) => {
  const bar = render("title_bar", { title: "Shirt", back_action: { content: "Products", url: "/other" } });
  const shop = await openShop(admin, {
    extra: html`${bar}<a href="shopify://admin/apps/stand-in-app/other">Top</a>`,
  });
  for (const [way, leave] of Object.entries({
    "a link": () => admin.frame.getByText("Leave").click(),
    "Enter on a link": () => admin.frame.getByText("Leave").press("Enter"),
    "a link to the admin": () => admin.frame.getByText("Top").click(),
    "the title bar": () => admin.titleBar.getByText("Products").click(),
    "the menu": () => admin.menu.getByText("Other").click(),
  })) {
    await test.step(way, async () => {
      await edit(admin);
      await leave();
      await answer(admin, "Stay");
      await expect(admin.saveBar).toBeVisible();
      await expect(title(admin)).toHaveValue("Blouse");
      await leave();
      await answer(admin, "Leave page");
      await expect(otherPage(admin)).toBeVisible();
      await admin.expectPath("/other");
      await expect(admin.saveBar).toBeHidden();
      await page.evaluate(() => history.back());
      await expect(title(admin)).toHaveValue("Shirt");
      await admin.settle();
    });
  }
  expect(shop.prompts).toBe(0);
});

test("admin's save bar: the admin's Back asks too", async ({ admin, page }) => {
  const shop = await openShop(admin);
  await edit(admin);
  await button(admin, "Save").click();
  await admin.expectPath("/saved");
  await admin.settle();
  await edit(admin, "Coat");
  await page.evaluate(() => history.back());
  await answer(admin, "Stay");
  await admin.expectPath("/saved");
  await expect(title(admin)).toHaveValue("Coat");
  await page.evaluate(() => history.back());
  await answer(admin, "Leave page");
  await expect(title(admin)).toHaveValue("Blouse");
  expect(shop.prompts).toBe(0);
});

test("admin's save bar: a link that keeps the page works without a question", async ({ admin }) => {
  admin.route("/stock", (request) => `<turbo-frame id="stock">Stock of ${claimsOf(request).dest}</turbo-frame>`);
  await openShop(admin, { extra: html`<turbo-frame id="stock"><a href="/stock">Show stock</a></turbo-frame>` });
  await edit(admin);
  await admin.frame.getByText("Show stock").click();
  await expect(admin.frame.getByText("Stock of https")).toBeVisible();
  await expect(admin.question).toBeHidden();
  await expect(admin.saveBar).toBeVisible();
  await expect(title(admin)).toHaveValue("Blouse");
});

test("admin's save bar: it comes back if App Bridge hides it and the page stays", async ({ admin }) => {
  await openShop(admin);
  await edit(admin);
  await admin.frame.getByText("Leave").evaluate((link) => link.click());
  await answer(admin, "Leave page");
  await admin.evaluate(() => new Promise((shown) => document.addEventListener("show", () => shown(), { once: true })));
  await expect(admin.saveBar).toBeVisible();
  await expect(title(admin)).toHaveValue("Blouse");
});

for (const [what, options, leave] of [
  ["a Discard with a url", { discard_action: { url: "/other" } }, (admin) => button(admin, "Discard").click()],
  [
    "a link, without leave_confirmation",
    { leave_confirmation: false },
    (admin) => admin.frame.getByText("Leave").click(),
  ],
  [
    "a Save with a url, once confirmed,",
    { save_action: { url: "/other" } },
    (admin) =>
      button(admin, "Save")
        .click()
        .then(() => answer(admin, "Leave page")),
  ],
]) {
  test(`admin's save bar: ${what} leaves the page`, async ({ admin }) => {
    await openShop(admin, { options });
    await edit(admin);
    await leave(admin);
    await expect(otherPage(admin)).toBeVisible();
    await admin.expectPath("/other");
    await expect(admin.saveBar).toBeHidden();
  });
}

test("admin's save bar: it goes with a form that a stream removes", async ({ admin }) => {
  await openShop(admin);
  await edit(admin);
  await admin.stream("remove", "product");
  await expect(admin.saveBar).toBeHidden();
  await expect(admin.frame.locator("ui-save-bar")).toHaveCount(0);
});

test("admin's save bar: a form that the browser sends saves without a prompt", async ({ admin }) => {
  const shop = await openShop(admin, { native: true });
  await edit(admin);
  await button(admin, "Save").click();
  await admin.expectPath("/saved");
  await expect(admin.saveBar).toBeHidden();
  expect(shop).toMatchObject({ title: "Blouse", prompts: 0 });
});

test("App Bridge's own data-save-bar hears of a removed attachment", async ({ admin }) => {
  const files = [{ name: "a.csv", value: "id-a" }];
  await admin.visit(
    html`<form data-save-bar>${render("drop_zone", { label: "Files", name: "files[]", files })}</form>`,
  );
  for (let round = 0; round < 2; round++) {
    await admin.frame.getByRole("button", { name: "Remove a.csv" }).click();
    await button(admin, "Discard").click();
    await expect(admin.saveBar).toBeHidden();
  }
});

test("the kit draws its own bars and toasts when window.shopify is something else", async ({ admin, app, page }) => {
  const body = html`${render("loading", { active: true })}${render("toast_manager")}
    <form>
      ${render("contextual_save_bar", { dirty: true })} ${render("toast", { content: "Saved", duration: 600_000 })}
    </form>`;
  const bridge = { disabled_features: ["auto-redirect"] };
  for (const visit of [
    () =>
      app.visit(
        html`<h2 id="shopify">Shopify</h2>
          ${body}`,
      ),
    () => app.visit(body, { head: "<script>window.shopify = { config: {}, loading: true }</script>" }),
    () => (admin.route("/alone", body, { bridge }), page.goto(`${app.origin}/alone`)),
  ]) {
    await visit();
    await expect(page.getByRole("button", { name: "Save", exact: true })).toBeVisible();
    await expect(page.getByRole("alert")).toHaveText("Saved");
    await expect(page.getByRole("progressbar")).toBeVisible();
  }
});
