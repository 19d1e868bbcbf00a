import { expect, html, layout, raw, render, test } from "../support/app.ts";
import { streamResponse } from "../support/dialogs.ts";
import { startServer } from "../support/server.ts";

const META = '<meta name="csrf-param" content="authenticity_token"><meta name="csrf-token" content="page">';
const TOKEN = html`<input type="hidden" name="authenticity_token" value="form" />`;
const WITH_AND_WITHOUT_TURBO = [["turbo", "kit"], ["kit"]];

const actions = (id, options) =>
  render("row_actions", {
    name: `Product ${id}`,
    actions: [
      { content: "Copy", url: `/products/${id}?from=list`, method: "post" },
      { content: "Delete", url: `/products/${id}`, method: "delete" },
      { content: "Retire", url: `/products/${id}`, method: "patch", confirm: "Retire <it>?" },
      { content: "Open", url: `/products/${id}?tab=stock`, confirm: "Open it?" },
    ],
    ...options,
  });

const table = (cell = actions, bulk = [{ content: "Remove", url: "/products", method: "delete" }]) =>
  render("index_table", {
    headings: ["Product", "Actions"],
    promoted_bulk_actions: bulk,
    content: [1, 2, 3].map((id) =>
      render("index_table_row", {
        id,
        content: [`Product ${id}`, cell(id)].map((content) => render("index_table_cell", { content })),
      }),
    ),
  });

const inForm = (content, method = "patch") =>
  render("form", { action: "/products", method, content: [TOKEN, content] });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const tick = (page, id) => page.locator(`tbody input[value="${id}"]`).check();

/** Records requests, and answers them so that the page stays. */
function receive({ routes }, paths = ["/products", "/products/1", "/products/2"]) {
  const requests = [];
  for (const path of paths) {
    routes.set(path, async (request) => {
      const body = decodeURIComponent(await request.text());
      requests.push(`${request.method} ${path}${decodeURIComponent(new URL(request.url).search)} ${body}`.trim());
      return new Response(null, { status: 204 });
    });
  }
  const next = async (press) => {
    await press;
    await expect.poll(() => requests.length).toBeGreaterThan(0);
    return requests.splice(0).join(" and ");
  };
  return Object.assign(next, { requests });
}

for (const scripts of WITH_AND_WITHOUT_TURBO) {
  const suffix = scripts.includes("turbo") ? "with Turbo" : "without Turbo";

  test(`row_actions: an action sends its own method to its own row and nothing else, ${suffix}`, async ({
    app,
    page,
  }) => {
    const sent = receive(app);
    const required = render("text_field", {
      label: "Note",
      name: "note",
      required_indicator: true,
      input_attributes: { required: true },
    });
    const list = render("resource_list", {
      selectable: true,
      content: [1, 2].map((id) => render("resource_item", { id, url: "/other", content: actions(id) })),
    });
    const data = render("data_table", { column_content_types: ["text"], headings: ["Actions"], rows: [[actions(1)]] });

    for (const body of [inForm([required, table()]), html`<form>${list}</form>`, data]) {
      await app.visit(body, { scripts, head: META });
      if (body !== data) await page.locator('input[value="2"]').check();
      expect(await sent(button(page, "Delete, Product 1").click())).toMatch(
        /^POST \/products\/1 (authenticity_token=page&_method=delete|_method=delete&authenticity_token=page)$/,
      );
      expect(await sent(button(page, "Copy, Product 1").press("Enter"))).toBe(
        "POST /products/1?from=list authenticity_token=page",
      );
      await expect(button(page, "Copy, Product 1")).toBeFocused();
      await expect(page.locator("[data-polaris-selects=row]:checked")).toHaveCount(body === data ? 0 : 1);
    }
  });

  test(`row_actions: a menu's action asks first, once, ${suffix}`, async ({ app, page }) => {
    const sent = receive(app);
    await app.visit([inForm(table((id) => actions(id, { menu: true }))), render("confirm_dialog")].join(""), {
      scripts,
    });
    const choose = async (name, answer) => {
      await button(page, "Actions for Product 2").click();
      await page.getByRole("menuitem", { name }).click();
      await expect(page.getByRole("alertdialog")).toContainText(name === "Open" ? "Open it?" : "Retire <it>?");
      await page.getByRole("alertdialog").locator(`.Polaris-Button--variant${answer}`).click();
      await expect(page.getByRole("alertdialog")).toBeHidden();
    };
    await choose("Retire", "Secondary");
    await expect(button(page, "Actions for Product 2")).toBeFocused();
    await choose("Open", "Secondary");
    expect(await sent(choose("Retire", "Primary"))).toBe("POST /products/2 authenticity_token=form&_method=patch");
    app.route("/products/2", () => layout("Opened", { scripts }));
    await choose("Open", "Primary");
    await expect(page).toHaveURL(/products\/2\?tab=stock$/);
  });

  test(`bulk_actions: each has its own method and a token that suits it, ${suffix}`, async ({ app, page }) => {
    const sent = receive(app);
    const bulk = [
      { content: "Tag", url: "/products/1" },
      { content: "Star", url: "/products/1", name: "as", value: "star" },
      { content: "Remove", url: "/products", method: "delete" },
      { content: "Export", url: "/products", method: "get" },
    ];
    const plain = html`<form method="post">
      <input type="hidden" name="_method" value="patch" />${TOKEN}${table(String, bulk)}
    </form>`;
    await app.visit(plain, { scripts, head: META });
    const fields = async (name) => {
      await tick(page, 2);
      const request = await sent(button(page, name).click());
      await expect(page.locator("[aria-busy]")).toHaveCount(0);
      return request.split(/[ &?]/).sort();
    };
    expect(await fields("Tag")).toEqual(["/products/1", "POST", "authenticity_token=page", "ids[]=2"]);
    expect(await fields("Star")).toEqual(["/products/1", "POST", "as=star", "authenticity_token=page", "ids[]=2"]);
    expect(await fields("Remove")).toEqual([
      "/products",
      "POST",
      "_method=delete",
      "authenticity_token=page",
      "ids[]=2",
    ]);
    expect(await fields("Export")).toEqual(["/products", "GET", "ids[]=2"]);
  });
}

test("row_actions: no token goes to another host, from a row or from a bulk action", async ({ app, page }) => {
  const other = await startServer();
  const sent = receive(other);
  const away = [{ content: "Send", url: `${other.origin}/products`, method: "post" }];
  try {
    await app.visit(
      inForm(
        table((id) => actions(id, { actions: away }), away),
        "post",
      ),
      { head: META },
    );
    await tick(page, 2);
    expect(await sent(button(page, "Send, Product 1").click())).toBe("POST /products");
    expect(await sent(button(page, "Send").click())).toBe("POST /products ids[]=2");
  } finally {
    other.close();
  }
});

test("row_actions: without script, a row's action and a bulk action keep their own methods", async ({ app, page }) => {
  const sent = receive(app);
  const shared = render("action_form", { content: TOKEN });
  await app.visit(html`${shared}${inForm(table(actions, [{ content: "Tag", url: "/products" }]))}`, { scripts: [] });
  await tick(page, 2);
  expect(await sent(button(page, "Delete, Product 1").click())).toBe(
    "POST /products/1 authenticity_token=form&_method=delete",
  );
  expect(await sent(button(page, "Tag").click())).toMatch(/^POST \/products _method=patch&.*_method=post/);

  await app.visit(inForm(table()), { scripts: [] });
  expect(await sent(button(page, "Delete, Product 1").click()), "the form brings one").toBe(
    "POST /products/1 _method=delete",
  );
});

test("row_actions: the browser asks where there is no dialog, and a double click sends once", async ({ app, page }) => {
  const sent = receive(app);
  await app.visit(table(), { scripts: ["kit"] });
  const asked = page.waitForEvent("dialog").then(async (dialog) => (await dialog.accept(), dialog.message()));
  expect(await sent(button(page, "Retire, Product 1").click())).toBe("POST /products/1 _method=patch");
  expect(await asked).toBe("Retire <it>?");

  await page.evaluate(() => addEventListener("submit", () => (window.submits = (window.submits ?? 0) + 1)));
  await sent(button(page, "Copy, Product 1").dblclick());
  expect(await page.evaluate(() => window.submits)).toBe(1);
});

test("row_actions: the answer goes to the row's frame, unless the frame or the action names another place", async ({
  app,
  page,
}) => {
  const framed = (content, target = "") => html`<turbo-frame id="list" ${raw(target)}>${content}</turbo-frame>`;
  app.route("/products/1", () => new Response(null, { status: 303, headers: { location: "/done" } }));
  app.route("/done", () => layout(framed("Done")));
  const top = [
    { content: "Delete", url: "/products/1", method: "delete", attributes: { data: { turbo_frame: "_top" } } },
  ];

  for (const [body, path] of [
    [framed(inForm(table())), "/"],
    [inForm(framed(table())), "/"],
    [framed(table(), 'target="_top"'), "/done"],
    [framed(actions(1, { actions: top })), "/done"],
  ]) {
    await app.visit(body);
    await button(page, "Delete, Product 1").click();
    await expect(page.locator("#list")).toHaveText("Done");
    await expect(page).toHaveURL(app.origin + path);
  }
});

const SLOW_BUTTONS = {
  "a row's action": render("row_actions", { actions: [{ content: "Remove", url: "/products", method: "delete" }] }),
  "a bulk action": inForm(table()),
  "a form's button": inForm(render("button", { content: "Remove", submit: true })),
};

for (const [kind, slow] of Object.entries(SLOW_BUTTONS))
  test(`the answer to ${kind} leaves focus to an action that was pressed later`, async ({ app, page }) => {
    const releases = [];
    for (const path of ["/products", "/products/9"])
      app.route(path, () => new Promise((resolve) => releases.push(() => resolve(streamResponse("", 422)))));
    await app.visit(html`<turbo-frame id="a">${slow}</turbo-frame><turbo-frame id="b">${actions(9)}</turbo-frame>`);
    if (kind === "a bulk action") await tick(page, 1);

    for (const [index, name] of ["Remove", "Copy, Product 9"].entries()) {
      await button(page, name).press("Enter");
      await expect.poll(() => releases.length).toBe(index + 1);
    }
    await page.waitForFunction(() => document.activeElement === document.body);
    releases[0]();
    await expect(page.locator("form[aria-busy]")).toHaveCount(1);
    releases[1]();
    await expect(button(page, "Copy, Product 9")).toBeFocused();
  });

test("a button whose form the browser dropped never acts on the form around it", async ({ app, page }) => {
  const sent = receive(app);
  const nested = (attributes) => (id) =>
    id === 1 &&
    render("form", {
      action: "/products/1",
      method: "delete",
      implicit_submit: false,
      content: render("button", { content: "Delete", submit: true, attributes }),
    });
  const save = render("button", { content: "Save", submit: true });

  await app.visit(inForm([save, table(nested({ formaction: "/products/1" }))]));
  await tick(page, 2);
  expect(await sent(button(page, "Delete").click())).toBe("POST /products/1 _method=delete");

  await app.visit(inForm([save, table(nested())]));
  await tick(page, 2);
  await button(page, "Delete").click();
  await expect.poll(() => app.errors.splice(0)).toEqual([expect.stringContaining("row_actions")]);
  expect(await sent(button(page, "Save").click())).toBe("POST /products _method=patch&authenticity_token=form&ids[]=2");
});
