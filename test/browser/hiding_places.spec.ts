import { expect, html, htmlResponse, layout, render, test } from "../support/app.ts";
import { button } from "../support/dialogs.ts";

const activator = render("button", { content: "Open" });
const tabs = (partial) => (panel) =>
  render(partial, {
    id: partial,
    tabs: [
      { content: "General", panel: "First" },
      { content: "More", panel },
    ],
  });
const PLACES = {
  tabs: tabs("tabs"),
  legacy_tabs: tabs("legacy_tabs"),
  collapsible: (content) => render("collapsible", { id: "extra", activator, content }),
  details: (content) =>
    html`<details>
      <summary>Open</summary>
      ${content}
    </details>`,
  popover: (content) => render("popover", { id: "popover", activator, content }),
  modal: (content) => render("modal", { id: "modal", title: "More", content }),
  sheet: (content) => render("sheet", { id: "sheet", accessibility_label: "More", content }),
  "all of them": (content) =>
    ["details", "collapsible", "popover", "tabs", "modal", "legacy_tabs"].reduce(
      (it, name) => PLACES[name](it),
      content,
    ),
};
const field = (options) => render("text_field", { label: "Code", name: "code", id: "code", ...options });
const required = (options) => field({ input_attributes: { required: true }, ...options });
const form = (content) => html`<form action="/save" method="post">${content}<button>Save</button></form>`;
const code = (page) => page.locator("#code");
const show = (app, content) => app.stream("update", "main", content);

test("whatever hides an invalid field opens, and the field takes focus", async ({ app, page }) => {
  await app.visit("");
  for (const [name, place] of Object.entries(PLACES)) {
    await show(app, form(place(required())));
    await expect(code(page), name).toBeHidden();
    await button(page, "Save").click();
    await app.settle();
    await expect(code(page), name).toBeFocused();
    await expect(code(page), name).toBeInViewport();
  }
});

test("a filter's pill, sheet and mode open for its invalid field", async ({ app, page }) => {
  await app.visit("");
  const filters = [{ key: "code", label: "Filter", filter: required() }];
  for (const partial of ["filters", "legacy_filters", "index_filters"]) {
    await show(app, render(partial, { filters, ...(partial === "index_filters" && { tabs: ["All"] }) }));
    await code(page).evaluate((input) => input.form.reportValidity());
    await app.settle();
    await expect(code(page), partial).toBeFocused();
  }
});

test("only the first invalid field is shown, and checking a form on each edit shows none", async ({ app, page }) => {
  const second = required({ label: "Other", name: "other", id: "other" });
  await app.visit(form(html`<input aria-label="Note" />${PLACES.tabs(required())}${PLACES.modal(second)}`));
  await page.locator("form").evaluate((form) => form.addEventListener("input", () => form.checkValidity()));
  await page.getByLabel("Note").fill("a");
  await expect(code(page)).toBeHidden();
  expect(app.errors).toEqual([]);

  await button(page, "Save").click();
  await expect(code(page)).toBeFocused();
  await expect(page.locator(":modal")).toHaveCount(0);
  await code(page).fill("A1");
  await button(page, "Save").click();
  await expect(page.getByLabel("Other")).toBeFocused();
});

test("a modal that submits the form around it makes way for an invalid field there", async ({ app, page }) => {
  const modal = render("modal", { title: "Sure?", activator, primary_action: { content: "Send", submit: true } });
  await app.visit(form(html`${required()}${modal}`));
  await button(page, "Open").click();
  await button(page, "Send").click();
  await app.settle();
  await expect(code(page)).toBeFocused();
});

test("whatever hides a field that the server refuses opens", async ({ app, page }) => {
  await app.visit("");
  for (const [name, place] of Object.entries(PLACES)) {
    for (const method of ["morph", "replace"]) {
      const answer = layout(form(place(field({ error: "Taken" })))).replace('content="morph"', `content="${method}"`);
      app.route("/save", () => htmlResponse(answer, 422));
      await show(app, form(place(field())));
      await button(page, "Save").click();
      await expect(page.getByText("Taken"), `${name}, ${method}`).toBeVisible();
    }
  }
});

test("a page that arrives with an error selects its tab, unless another error shows", async ({ app, page }) => {
  const hidden = PLACES.tabs(PLACES.collapsible(field({ error: "Taken" })));
  await app.visit(form(hidden), { scripts: ["kit"] });
  await expect(code(page)).toBeVisible();
  await app.visit(form(html`${field({ id: "first", error: "Empty" })}${hidden}`), { scripts: ["kit"] });
  await expect(code(page)).toBeHidden();
});

test("whatever hides the element that a link or a visit names opens", async ({ app, page }) => {
  await app.visit("");
  for (const [name, place] of Object.entries(PLACES)) {
    const body = html`<a href="#größe">Size</a>
      <div style="height: 200vh"></div>
      ${place(html`<p id="größe">Large</p>`)}`;
    app.route(`/${encodeURI(name)}`, () => layout(body));
    await page.evaluate((name) => window.Turbo.visit(`/${name}#größe`), name);
    await expect(page).toHaveURL(new RegExp(encodeURI(name)));
    await app.settle();
    await expect(page.getByText("Large"), `${name}, a visit`).toBeInViewport();

    for (const address of ["the same", "another"]) {
      if (address === "another") await page.evaluate(() => history.replaceState(history.state, "", "#"));
      await show(app, body);
      await expect(page.getByText("Large"), `${name}, before a link from ${address} address`).toBeHidden();
      await page.getByRole("link").click();
      await expect(page.locator("html[aria-busy]")).toHaveCount(0);
      await app.settle();
      await expect(page.getByText("Large"), `${name}, a link from ${address} address`).toBeInViewport();
    }
  }
});

test("an address opens its tab on load and in a late frame, and not again on a refresh", async ({ app, page }) => {
  const body = PLACES.tabs(PLACES.collapsible(field()));
  app.route("/now", () => layout(body, { scripts: ["kit"] }));
  await page.goto(`${app.origin}/now#code`);
  await expect(code(page)).toBeVisible();

  app.route("/frame", () => `<turbo-frame id="late">${body}</turbo-frame>`);
  app.route("/late", () => layout('<turbo-frame id="late" src="/frame"></turbo-frame>'));
  await page.goto(`${app.origin}/late#code`);
  await expect(code(page)).toBeVisible();
  await page.getByRole("tab", { name: "General" }).click();
  app.route("/late", () => layout(`<turbo-frame id="late">${body}</turbo-frame>`));
  await app.morph();
  await expect(page.getByText("First")).toBeVisible();
});

test("the browser's search opens tabs and collapsibles, which take no room or focus before", async ({ app, page }) => {
  const stack = html`<div style="display: grid; gap: 50px">
    ${render("collapsible", { id: "extra", content: html`<a href="/other">Needle</a>` })}
    <p>After</p>
  </div>`;
  await app.visit(html`${PLACES.tabs(stack)}<button>Last</button>`);
  await app.morph();
  await expect(page.getByRole("tabpanel")).toHaveCount(1);
  await page.getByRole("tabpanel").press("Tab");
  await expect(button(page, "Last")).toBeFocused();
  await page.getByRole("tab", { name: "More" }).click();
  const top = async (locator) => (await locator.boundingBox()).y;
  expect(await top(page.getByText("After"))).toBe(await top(page.getByRole("tabpanel")));
  await page.getByRole("tab", { name: "General" }).click();

  // A text fragment runs the same search as Ctrl+F, which a test cannot press.
  await page.goto(`${app.origin}/#:~:text=Needle`);
  await expect(page.getByRole("link", { name: "Needle" })).toBeVisible();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("More");
  await expect(page.locator("#extra")).not.toHaveClass(/isFullyClosed/);
});
