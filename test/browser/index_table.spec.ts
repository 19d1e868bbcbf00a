import { orderRow, ordersOptions, ordersPage } from "../../stories/support/orders.ts";
import { part, toMarkup } from "../../stories/support/tree.ts";
import stories from "../../stories/tables/index_table.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const orders = (count, options) => toMarkup(ordersPage(count, options));
const rows = (...indexes) => ({ content: indexes.map((index) => orderRow(index)) });
const row = (id, options, ...cells) =>
  part("index_table_row", { id, ...options, content: cells.map((content) => part("index_table_cell", { content })) });
const box = (page, id) => page.getByRole("checkbox", { name: `Select #${id}` });
const pageBox = (page) => page.getByRole("checkbox", { name: "Select all orders" });
const count = (page) => page.locator(".Polaris-BulkActions").getByRole("status").first();
const sent = async (app) => (await app.formData()).map(([name, value]) => (name === "order_ids[]" ? value : name));

/** Records what an address is sent, and answers with a redirect to the page. */
function receive(app, path) {
  const requests = [];
  app.route(path, async (request) => {
    const query = request.method === "GET" ? new URL(request.url).search : await request.text();
    requests.push(`${request.method} ${decodeURIComponent(query)}`);
    return new Response(null, { status: 303, headers: { location: "/" } });
  });
  return requests;
}

keyTests(stories, {
  async Space({ app, page }) {
    await app.visit(orders(0, { content: [orderRow(0), orderRow(1), orderRow(2, { disabled: true })] }));
    const changes = await app.record("polaris-index-table:change");
    await box(page, 1001).press("Space");
    await expect(count(page)).toHaveText("1 selected");
    await expect(pageBox(page)).toBeChecked({ indeterminate: true });

    await pageBox(page).press("Space");
    expect(await sent(app)).toEqual(["1001", "1002"]);
    await page.keyboard.press("Space");
    await page.keyboard.press("Space");
    await expect(pageBox(page), "focus stays as the bulk actions go and come").toBeFocused();
    expect((await changes()).map(({ detail }) => detail.ids.length)).toEqual([1, 2, 0, 2]);
  },

  async "Shift + Space"({ app, page }) {
    await app.visit(orders(5));
    await box(page, 1004).press("Space");
    await box(page, 1002).press("Shift+Space");
    expect(await sent(app)).toEqual(["1002", "1003", "1004"]);
    await page.getByText("Ana Duarte").click({ modifiers: ["Shift"] });
    expect(await sent(app), "a Shift click clears a range too").toEqual(["1004"]);
  },

  async Enter({ app, page }) {
    await app.visit(orders(2, { sortable: [true, true], sort_column_index: 0, sort_direction: "descending" }));
    const submits = await app.record("submit");
    await box(page, 1001).check();
    await page.keyboard.press("Enter");
    expect(await submits()).toEqual([]);

    await box(page, 1001).uncheck();
    const sorted = page.locator("th[aria-sort=descending]");
    await expect(sorted).toHaveText("Order");
    await sorted.getByRole("link").press("Enter");
    await expect(page).toHaveURL(/\?sort=0&direction=ascending$/);
  },
});

/** A plain form around a table whose row is selected and has a field. */
const stockForm = (action, after = "") =>
  html`<form method="post" action="/stock">
    ${render("index_table", {
      headings: ["Stock"],
      promoted_bulk_actions: [{ content: "Archive", ...action }],
      content: html`${toMarkup(row("1", { selected: true }, part("text_field", { label: "Stock", name: "stock", value: "3" })))}`,
    })}${after}
  </form>`;
const ARCHIVE = { url: "/archive", method: "post" };

test("index_table: Enter in a row's field presses the form's own Save, and nothing else", async ({ app, page }) => {
  const others = html`<button formaction="/preview">Preview</button><button name="tag" hidden>Add tags</button>`;
  const save = html`${others}<button name="commit">Save</button>`;
  const enter = async (form, field = page.getByRole("textbox")) => {
    await app.visit(form);
    const pressed = await page.evaluateHandle(() => {
      const pressed = [];
      addEventListener("submit", (event) => (event.preventDefault(), pressed.push(event.submitter?.textContent)), true);
      return pressed;
    });
    await field.press("Enter");
    return pressed.jsonValue();
  };
  for (const action of [ARCHIVE, { ...ARCHIVE, disabled: true }, { submit: true }])
    expect(await enter(stockForm(action, save))).toEqual(["Save"]);

  expect(await enter(stockForm({ submit: true }, others)), "with no Save").toEqual([]);
  const rowBox = page.locator("[data-polaris-selects=row]");
  expect(await enter(stockForm(ARCHIVE, save), rowBox), "on a checkbox").toEqual([]);
  const firstButton = String(stockForm({ submit: true })).replace(">", "><button>Save</button>");
  expect(await enter(firstButton, rowBox), "on a checkbox below Save").toEqual([]);
});

test("index_table: without script, Enter in a row's field runs no bulk action", async ({ app, page }) => {
  const [archives, saves] = [receive(app, "/archive"), receive(app, "/stock")];
  await app.visit(stockForm(ARCHIVE, html`<button>Save</button>`), { scripts: [] });
  const submitter = await page.evaluateHandle(() => {
    const seen = {};
    addEventListener("submit", (event) => (seen.method = event.submitter.formMethod));
    return seen;
  });
  await page.getByRole("textbox").press("Enter");
  expect(await submitter.jsonValue(), "a dialog's method sends nothing").toEqual({ method: "dialog" });
  await page.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => saves).toHaveLength(1);
  expect(archives).toEqual([]);
});

test("index_table: a bulk action submits the selection to its own address and method, then clears it", async ({
  app,
  page,
}) => {
  const [deletes, exports] = [receive(app, "/orders"), receive(app, "/orders/export")];
  await app.visit(orders(3));
  const choose = async (name) => {
    await page.getByRole("button", { name: "More actions" }).click();
    await page.getByRole("menuitem", { name }).click();
  };
  await box(page, 1002).check();
  await choose("Delete orders");
  await expect(count(page)).toHaveText("");
  expect(deletes).toEqual([expect.stringMatching(/^POST (?=.*_method=delete)(?=.*order_ids\[\]=1002)/)]);

  await expect(page.locator("html[aria-busy]")).toHaveCount(0);
  await app.settle();
  await box(page, 1003).check();
  await choose("Export");
  await expect.poll(() => exports).toEqual(["GET ?order_ids[]=1003"]);
});

test("index_table: when a bulk action ends the selection, focus passes to the heading's checkbox", async ({
  app,
  page,
}) => {
  const button = page.locator("[formaction$=fulfil]:visible");
  app.route("/orders/fulfil", async () => {
    await expect(button).not.toBeFocused();
    return new Response(null, { status: 204 });
  });
  await app.visit(orders(2));
  await box(page, 1002).check();
  await button.press("Enter");
  await expect(page.locator("thead input")).toBeFocused();
});

test("index_table: bulk actions work without a form, and in one without JavaScript", async ({ app, page }) => {
  const requests = receive(app, "/orders/fulfil");
  const head = '<meta name="csrf-param" content="token"><meta name="csrf-token" content="secret">';
  for (const [body, scripts] of [
    [toMarkup(part("index_table", ordersOptions(2))), ["kit"]],
    [orders(2), []],
  ]) {
    await app.visit(body, { scripts, head });
    await box(page, 1002).check();
    await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Mark as fulfilled" }).click()]);
  }
  expect(requests).toEqual(["POST order_ids[]=1002&token=secret", "POST order_ids[]=1002"]);
});

test("index_table: every page takes a second step, which another filter cancels", async ({ app, page }) => {
  const filters = html`<form id="filters" data-turbo-frame="nothing"><button>Filter</button></form>`;
  await app.visit(html`${orders(20)}${filters}`);
  await page.locator("#filters").evaluate((form) => form.addEventListener("submit", (event) => event.preventDefault()));
  const isAll = async () => (await app.formData("form[method]")).some(([name]) => name === "select_all");
  const selectAll = () => page.getByRole("button", { name: /^Select all \d+\+ orders$/ }).click();

  await pageBox(page).click();
  expect(await app.formData("form[method]")).toHaveLength(20);
  await selectAll();
  await expect(count(page)).toHaveText("All 20+ orders are selected");
  await app.morph();
  await app.stream("append", "orders-rows", toMarkup(orderRow(20)));
  await expect(box(page, 1021)).toBeChecked();
  expect(await isAll(), "after a refresh and a new row").toBe(true);

  await page.getByRole("button", { name: "Filter" }).click();
  expect(await isAll(), "after a GET form").toBe(false);
  await selectAll();
  await box(page, 1001).uncheck();
  expect(await isAll(), "without one row").toBe(false);
  await selectAll();
  await app.morph(orders(5));
  expect(await isAll(), "after a morph to other rows").toBe(false);
  await selectAll();
  await page.evaluate(() => window.Turbo.visit("/?status=open", { action: "replace" }));
  await expect.poll(isAll, "after another query").toBe(false);
});

test("index_table: the selection outlasts morphs and streams, drops rows that are gone, and resets", async ({
  app,
  page,
}) => {
  await app.visit(orders(4));
  for (const id of [1001, 1002, 1003]) await box(page, id).check();
  await app.morph(orders(0, rows(5, 2, 1, 3)));
  expect(await sent(app)).toEqual(["1003", "1002"]);

  await app.stream("replace", "1002", toMarkup(orderRow(1, { tone: "success" })));
  await app.stream("remove", "1003");
  await app.stream("append", "orders-rows", html`${toMarkup(orderRow(2))}${toMarkup(orderRow(6))}`);
  await box(page, 1007).check();
  expect(await sent(app)).toEqual(["1002", "1007"]);
  await expect(count(page)).toHaveText("2 selected");
  await expect(page.locator(".Polaris-IndexTable__TableRow--selected")).toHaveCount(2);

  await page.locator("form").evaluate((form) => form.reset());
  await expect(count(page)).toHaveText("");
  await expect(page.locator(".Polaris-IndexTable__TableRow--selected")).toHaveCount(0);
});

test("index_table: a subheader selects its group and submits nothing itself", async ({ app, page }) => {
  const heading = (name, options) => row(name, { row_type: "subheader", ...options }, name);
  const content = [
    heading("Today"),
    ...rows(0, 1).content,
    heading("Older", { selection_range: [2, 2] }),
    ...rows(2, 3).content,
  ];
  await app.visit(orders(0, { content }));
  await page.getByRole("checkbox", { name: "Select Today" }).check();
  await page.getByRole("checkbox", { name: "Select Older" }).check();
  expect(await sent(app)).toEqual(["1001", "1002", "1003"]);
  await box(page, 1001).uncheck();
  await expect(page.getByRole("checkbox", { name: "Select Today" })).toBeChecked({ indeterminate: true });
});

test("index_table: a click on a row follows its link, in a new tab with a modifier, or else selects", async ({
  app,
  page,
}) => {
  app.route("/orders/1001", () => "<h1>Order</h1>");
  await app.visit(
    orders(0, { content: [orderRow(0), row("draft", {}, "Draft", part("button", { content: "Edit" }))] }),
  );
  await page.getByRole("button", { name: "Edit" }).click();
  expect(await sent(app)).toEqual([]);
  await page.getByText("Draft").click();
  expect(await sent(app)).toEqual(["draft"]);
  await page.getByText("Draft").click();

  const customer = page.getByText("Marta Lindqvist");
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    customer.click({ modifiers: ["ControlOrMeta"] }),
  ]);
  await expect(tab).toHaveURL(/orders\/1001$/);
  await tab.close();
  await customer.click();
  await expect(page).toHaveURL(/orders\/1001$/);
});

test("index_table: removing a row whose menu is open leaves no overlay or listener", async ({ app, page }) => {
  await app.visit(orders(2));
  const held = () => page.evaluate(() => window.probe.held());
  // Turbo adds listeners of its own at the first click.
  await box(page, 1001).check();
  const before = await held();
  const menu = render("popover", {
    activator: render("button", { content: "Row actions" }),
    content: render("action_list", { items: [{ content: "Archive" }] }),
  });
  await app.stream(
    "append",
    "orders-rows",
    render("index_table_row", { id: "last", content: render("index_table_cell", { content: menu }) }),
  );
  await page.getByRole("button", { name: "Row actions" }).click();
  await expect(page.getByRole("button", { name: "Archive" })).toBeVisible();
  await app.stream("remove", "last");
  await expect(page.locator(":popover-open")).toHaveCount(0);
  expect(await held()).toEqual(before);
});

test("index_table: sticky headings stay over their columns as the table scrolls, narrows and widens", async ({
  app,
  page,
}) => {
  await app.visit(html`<div id="narrow">${orders(40)}</div>`);
  const expectAligned = async () => {
    await app.settle();
    const offsets = await page.locator("table").evaluate(({ rows }) =>
      [...rows[0].cells].flatMap((heading, index) => {
        const [above, below] = [heading, rows[30].cells[index]].map((cell) => cell.getBoundingClientRect());
        return [above.top, above.left - below.left, above.right - below.right].map(Math.abs);
      }),
    );
    expect(Math.max(...offsets)).toBeLessThanOrEqual(1);
  };

  await page.evaluate(() => scrollTo(0, 400));
  await expectAligned();
  await page.locator("#narrow").evaluate(({ style }) => (style.width = "520px"));
  await app.stream("append", "orders-rows", toMarkup(row("wide", {}, "#9", "Today", "A long name ".repeat(8), "", "")));
  await page.locator(".Polaris-IndexTable__ScrollBar").evaluate((bar) => (bar.scrollLeft = 150));
  await expect(page.locator(".Polaris-IndexTable-ScrollContainer")).toHaveJSProperty("scrollLeft", 150);
  await expectAligned();
  await box(page, 1020).check();
  await expectAligned();
  expect((await page.locator(".Polaris-IndexTable__BulkActionsWrapper").boundingBox()).y).toBe(0);
});

test("index_table: its work grows no faster than its rows, and one click writes to one row", async ({ app, page }) => {
  await app.visit("");
  const work = (count) =>
    page.evaluate(
      async (markup) => {
        const counts = {};
        const originals = ["closest", "matches", "querySelector", "querySelectorAll"].map((name) => [
          name,
          Element.prototype[name],
        ]);
        let calls = 0;
        for (const [name, original] of originals) {
          Element.prototype[name] = function (selector) {
            const found = original.call(this, selector);
            calls += found?.length || 1;
            return found;
          };
        }
        const main = document.getElementById("main");
        const step = async (name, action) => {
          calls = 0;
          action();
          await new Promise((resolve) => setTimeout(resolve));
          counts[name] = calls;
        };
        await step("connect", () => (main.innerHTML = markup));
        const boxes = main.getElementsByTagName("tbody")[0].getElementsByTagName("input");
        const written = new Set();
        const observer = new MutationObserver((records) => records.forEach(({ target }) => written.add(target)));
        observer.observe(main.getElementsByTagName("tbody")[0], { subtree: true, attributes: true });
        await step("one row", () => boxes[0].click());
        observer.disconnect();
        await step("range", () =>
          boxes[boxes.length - 1].dispatchEvent(new MouseEvent("click", { bubbles: true, shiftKey: true })),
        );
        const selected = main.getElementsByClassName("Polaris-IndexTable__TableRow--selected").length;
        await step("page", () => main.getElementsByTagName("input")[0].click());
        await step("disconnect", () => main.replaceChildren());
        for (const [name, original] of originals) Element.prototype[name] = original;
        return { counts, selected, written: written.size };
      },
      String(orders(count)),
    );

  const [small, large] = [await work(50), await work(500)];
  expect([large.selected, large.written]).toEqual([500, 1]);
  for (const [name, calls] of Object.entries(large.counts))
    expect(calls, name).toBeLessThanOrEqual(small.counts[name] * 10);
});

test("bulk_actions: promoted actions that do not fit submit from a menu, and come back", async ({ app, page }) => {
  const requests = receive(app, "/orders/archive");
  const promoted_bulk_actions = [
    { content: "Capture", url: "/orders/capture" },
    { content: "Archive these orders now", url: "/orders/archive", method: "patch" },
  ];
  await app.visit(
    html`<div id="narrow">${orders(2, { promoted_bulk_actions, bulk_actions: [], has_more_items: false })}</div>`,
  );
  const resize = (width) => page.locator("#narrow").evaluate(({ style }, width) => (style.width = width), width);
  const more = page.getByRole("button", { name: "More actions" });
  await box(page, 1001).check();
  await resize("300px");
  await expect(more).toBeVisible();
  await resize("");
  await expect(more).toBeHidden();
  await resize("300px");
  await more.click();
  await expect(page.getByRole("menuitem")).toHaveText(["Archive these orders now"]);
  await page.getByRole("menuitem").click();
  await expect.poll(() => requests).toEqual([expect.stringMatching(/^POST (?=.*_method=patch)(?=.*=1001)/)]);
});
