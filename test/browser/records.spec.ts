/** A morph pairs elements that have no id by their place. What a person began for one record must never pass to another. */
import { expect, html, render, test } from "../support/app.ts";

const sent = (page) =>
  page.evaluate(() =>
    [...document.forms].map((form) => [form.getAttribute("action"), ...new FormData(form).values()].join(" ")),
  );
const title = (id, name = "product[title]") => render("text_field", { label: `Title ${id}`, name, value: `t${id}` });
/** Not by its label: Firefox can leave a copy's `labels` empty once its id has changed, though the label works. */
const titleField = (page, id) => page.locator(`input[value=t${id}]`);
const hidden = (name, value) => html`<input type="hidden" name="${name}" value="${value}" />`;
const form = (action, content) => html`<form action="${action}" method="post">${content}</form>`;

test("an edit stays in its record's form when a list of forms changes", async ({ app, page }) => {
  const lists = {
    "by address": [(id) => form(`/p/${id}`, title(id)), (id, text) => `/p/${id} ${text}`],
    "by query": [(id) => form(`/p?id=${id}`, title(id)), (id, text) => `/p?id=${id} ${text}`],
    "by field": [(id) => form("/p", [hidden("variant_id", id), title(id)]), (id, text) => `/p ${id} ${text}`],
  };
  for (const [name, [draw, line]] of Object.entries(lists)) {
    const rows = (ids) => html`${ids.map((id) => html`<div>${draw(id)}</div>`)}`;
    const list = (ids) => html`<turbo-frame id="list" refresh="morph">${rows(ids)}</turbo-frame>`;
    const expectRows = async (ids) => {
      expect(await sent(page), `${name}: ${ids}`).toEqual(ids.map((id) => line(id, id === "b" ? "Cap" : `t${id}`)));
      await expect(page.locator("form[id]")).toHaveCount(0);
    };
    await app.visit(list(["a", "b", "c"]));
    await titleField(page, "b").fill("Cap");

    await app.morph(list(["d", "a", "b", "c"]));
    await expectRows(["d", "a", "b", "c"]);
    await expect(titleField(page, "b")).toBeFocused();
    await app.stream("update", "list", rows(["b", "c"]), 'method="morph"');
    await expectRows(["b", "c"]);
    await app.leave();
    await app.back();
    await expectRows(["b", "c"]);
    await app.morph(list(["e", "c"]));
    await expectRows(["e", "c"]);
  }
});

test("a tick, a choice and an amount stay with their record too", async ({ app, page }) => {
  const list = (...ids) =>
    html`${ids.map((id) =>
      render("form", {
        action: `/p/${id}`,
        method: "post",
        content: [
          render("checkbox", { label: `Taxed ${id}`, name: "taxed", value: "yes" }),
          render("select", { label: `Size ${id}`, name: "size", options: ["S", "M"] }),
          render("money_field", { label: `Price ${id}`, name: "price", value: `${id}`, currency: "USD" }),
        ],
      }),
    )}`;
  await app.visit(list(1, 2));
  await page.getByText("Taxed 1").click();
  await page.getByLabel("Size 1").selectOption("M");
  await page.getByLabel("Price 1").fill("9");
  await app.morph(list(3, 1, 2));
  expect(await sent(page)).toEqual(["/p/3 S 3.00", "/p/1 yes M 9.00", "/p/2 S 2.00"]);
});

test("an edited form waits if its numbered rows would become other records", async ({ app, page }) => {
  for (const nameOf of [
    (row, field) => `p[rows][${row}][${field}]`,
    (row, field) => `form-${row}-${field}`,
    (row, field) => `rows[][variant_${field}]`,
    (row, field) => `variant_${field}s[]`,
  ]) {
    const rows = (...ids) =>
      form(
        "/p/9",
        ids.map((id, row) => html`<div>${hidden(nameOf(row, "id"), id)}${title(id, nameOf(row, "title"))}</div>`),
      );
    await app.visit(rows(1, 2, 3));
    await app.morph(rows(2, 3));
    await titleField(page, "2").fill("Cap");
    await app.morph(rows(2, 3, 4));
    expect(await sent(page)).toEqual(["/p/9 2 Cap 3 t3 4 t4"]);
    await app.morph(rows(3, 4));
    expect(await sent(page)).toEqual(["/p/9 2 Cap 3 t3 4 t4"]);
  }
});

test("a form that becomes another record's takes no edit along, but one whose record is new does", async ({
  app,
  page,
}) => {
  await app.visit(form("/p", title(1)));
  await titleField(page, "1").fill("Cap");
  await app.morph(form("/p/1", title(1)));
  expect(await sent(page)).toEqual(["/p/1 Cap"]);
  await app.morph(form("/p/2", title(2)));
  expect(await sent(page)).toEqual(["/p/2 t2"]);

  await app.morph(form("/p", [hidden("product[id]", 2), title(2)]));
  await titleField(page, "2").fill("Cap");
  await app.morph(form("/p", [hidden("product[id]", 3), title(3)]));
  expect(await sent(page)).toEqual(["/p 3 t3"]);
});

test("an open menu or modal closes before it would act on another record", async ({ app, page }) => {
  const actions = (id) => [
    { content: "Help", url: "/help" },
    { content: "Delete", url: `/p/${id}`, method: "delete" },
  ];
  const overlays = {
    menu: (id) => render("row_actions", { name: `P${id}`, menu: true, actions: actions(id) }),
    modal: (id) =>
      render("modal", {
        title: "Delete it?",
        activator: render("button", { content: `P${id}` }),
        content: render("button", actions(id)[1]),
      }),
  };
  const offered = page.locator(":is(:popover-open, dialog[open]) [formaction]");
  for (const draw of Object.values(overlays)) {
    const table = (...ids) =>
      render("data_table", {
        column_content_types: ["text"],
        headings: ["Actions"],
        rows: ids.map((id) => [draw(id)]),
      });
    await app.visit(table(1, 2));
    await page.getByRole("button", { name: "P2" }).click();
    await app.morph(table(1, 2, 3));
    await expect(offered).toHaveAttribute("formaction", "/p/2");
    await app.morph(table(4, 1, 2, 3));
    await expect(offered).toHaveCount(0);
    await page.getByRole("button", { name: "P1" }).click();
    await expect(offered).toHaveAttribute("formaction", "/p/1");
  }
});
