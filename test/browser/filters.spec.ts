import filterStories from "../../stories/forms/filters.stories.ts";
import indexStories from "../../stories/forms/index_filters.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const SORTS = ["date asc", "date desc", "total asc", "total desc"].map((value) => ({
  value,
  label: value.split(" ")[0],
  direction_label: value.split(" ")[1],
}));

/** Serves a list that is rendered from its URL. `hold` keeps the next answer back until it is released. */
async function visitList(app, { partial = "filters", framed = true, options = {}, settings, extra = "" } = {}) {
  let gate;
  await app.visit(async (request) => {
    const { searchParams: params, search } = new URL(request.url);
    const held = gate;
    gate = undefined;
    await held?.();

    const status = params.getAll("status[]");
    const choices = ["open", "closed"].map((value) => ({ value, label: value }));
    const size = params.get("size");
    const sizes = ["S", "M"].map((value) => html`<option${value === size ? " selected" : ""}>${value}</option>`);
    const list = html`${render(partial, {
        query_value: params.get("query")?.trim(),
        query_placeholder: "Search",
        delay: 50,
        filters: [
          {
            key: "status",
            label: "Status",
            shortcut: true,
            filter: render("choice_list", {
              name: "status",
              title: "Is",
              allow_multiple: true,
              choices,
              selected: status,
            }),
          },
          {
            key: "size",
            label: "Size",
            filter: html`<select name="size" aria-label="Size">
              ${sizes}
            </select>`,
          },
        ],
        applied_filters: [
          status.length > 0 && { key: "status", label: `Status: ${status}` },
          size && { key: "size", label: `Size: ${size}` },
        ].filter(Boolean),
        ...(typeof options === "function" ? options(params) : options),
      })} <output>${decodeURIComponent(search.slice(1).replaceAll("+", " "))}</output>${extra}`;
    return framed ? html`<turbo-frame id="list">${list}</turbo-frame>` : list;
  }, settings);

  return {
    hold() {
      const [asked, released] = [{}, {}].map((made) =>
        Object.assign(made, { promise: new Promise((resolve) => (made.resolve = resolve)) }),
      );
      gate = () => (asked.resolve(), released.promise);
      return { asked: asked.promise, release: released.resolve };
    },
  };
}

const visitIndex = (app, options = {}) =>
  visitList(app, {
    partial: "index_filters",
    options: (params) => ({
      tabs: [
        { content: "All", url: "/" },
        { content: "Open", url: "/?status[]=open", actions: [{ type: "edit" }] },
      ],
      selected: params.has("status[]") ? 1 : 0,
      cancel_action: { url: "/" },
      ...(typeof options === "function" ? options(params) : options),
    }),
    extra: html`<p contenteditable aria-label="Note">Note</p>`,
  });

const button = (page, name) => page.getByRole("button", { name, exact: true });
const query = (page) => page.getByRole("textbox", { name: "Search" });

/** The list and the address both show these parameters. */
async function expectState(app, state) {
  await expect(app.page.locator("output")).toHaveText(state);
  await expect(app.page).toHaveURL(({ search }) => decodeURIComponent(search.slice(1).replaceAll("+", " ")) === state);
  await app.settle();
}

async function add(page, name) {
  await button(page, "Add filter").click();
  await page.getByRole("menuitem", { name }).click();
}

for (const framed of [true, false]) {
  const place = framed ? "in a frame" : "in a page";

  test(`filters: ${place}, a slow answer takes no character, caret or focus`, async ({ app, page }) => {
    const extra = html`<p id="kept" data-turbo-permanent>Kept</p>`;
    const list = await visitList(app, { framed, extra, options: { delay: 60_000 } });
    await query(page).pressSequentially("red");
    const { asked, release } = list.hold();
    await page.keyboard.press("Enter");
    await asked;
    await page.keyboard.type(" ht");
    await page.keyboard.press("ArrowLeft");
    release();
    await expectState(app, "query=red");

    await page.keyboard.type("a");
    await expect(query(page)).toHaveValue("red hat");
    await expect(query(page)).toBeFocused();
    await expect(page.locator("#kept")).toHaveCount(1);
  });

  test(`filters: ${place}, a popover stays open, and Back restores fields, pills and URL`, async ({ app, page }) => {
    await visitList(app, { framed });
    await query(page).fill("red ");
    await expectState(app, "query=red ");
    await page.keyboard.insertText("hat");
    await expectState(app, "query=red hat");

    await add(page, "Status");
    await page.getByText("open", { exact: true }).click();
    await expectState(app, "query=red hat&status[]=open");
    await expect(page.getByRole("checkbox", { name: "open" })).toBeFocused();
    await page.getByText("closed", { exact: true }).click();
    await expectState(app, "query=red hat&status[]=open&status[]=closed");

    await app.back();
    await expectState(app, "query=red hat&status[]=open");
    await expect(page.locator("[busy], [aria-busy=true]")).toHaveCount(0);
    await expect(query(page)).toHaveValue("red hat");
    await button(page, "Status: open").click();
    await expect(page.getByRole("checkbox", { checked: true })).toHaveValue("open");

    await app.back();
    await expect(page.getByRole("button", { name: /Status/ })).toHaveCount(0);
    await app.back();
    await expectState(app, "");
    await expect(query(page)).toHaveValue("");
  });
}

test("index_filters: emptying the search leaves its field in use, whatever mode the server sends", async ({
  app,
  page,
}) => {
  await visitIndex(app, (params) => ({ mode: params.has("query") ? "FILTERING" : "DEFAULT" }));
  await button(page, "Search and filter results").click();
  await page.keyboard.type("a");
  await expectState(app, "query=a");
  await page.keyboard.press("Backspace");
  await expectState(app, "");
  await expect(query(page)).toBeFocused();
});

test("filters: removing one or all sends the rest, and keeps focus in the row", async ({ app, page }) => {
  await visitList(app, { options: { fields: [{ name: "view", value: "a" }] } });
  await add(page, "Size");
  await page.getByRole("combobox").selectOption("M");
  await expectState(app, "view=a&size=M");
  await add(page, "Status");
  await page.getByText("open", { exact: true }).click();
  await expectState(app, "view=a&status[]=open&size=M");
  await expect(button(page, "Add filter")).toBeDisabled();

  await button(page, "Clear Size").click();
  await expectState(app, "view=a&status[]=open");
  await expect(button(page, "Add filter")).toBeFocused();
  await query(page).fill("hat");
  await expectState(app, "view=a&query=hat&status[]=open");
  await button(page, "Clear all").click();
  await expectState(app, "view=a");
  await expect(query(page)).toHaveValue("");
  await expect(button(page, "Add filter")).toBeFocused();
  await add(page, "Status");
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(0);
});

test("filters: without Turbo, text is sent by Enter and a choice at once", async ({ app, page }) => {
  await visitList(app, { framed: false, settings: { scripts: ["kit"] } });
  await query(page).fill("red");
  await app.settle();
  await expectState(app, "");
  await page.keyboard.press("Enter");
  await expectState(app, "query=red");
  await add(page, "Status");
  await page.getByText("open", { exact: true }).click();
  await expectState(app, "query=red&status[]=open");
});

keyTests(filterStories, {
  Enter: async ({ app, page }) => {
    await visitList(app, { options: { delay: 60_000 } });
    await query(page).fill("a&b=<c>");
    await page.keyboard.press("Enter");
    await expectState(app, "query=a&b=<c>");
    expect([...new URL(page.url()).searchParams]).toEqual([["query", "a&b=<c>"]]);
  },
  Escape: async ({ app, page }) => {
    await visitList(app);
    await add(page, "Size");
    await expect(page.getByRole("dialog", { name: "Size" })).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(button(page, "Size")).toHaveCount(0);
    await expect(button(page, "Add filter")).toBeFocused();
    await expectState(app, "");
  },
});

keyTests(indexStories, {
  F: async ({ app, page }) => {
    await visitIndex(app);
    await page.keyboard.press("Control+f");
    await page.getByLabel("Note").press("f");
    await expect(query(page)).toHaveCount(0);
    await page.getByRole("tab", { name: "All" }).press("f");
    await expect(query(page)).toBeFocused();
    await page.keyboard.type("f");
    await expectState(app, "query=f");
    await expect(query(page)).toBeFocused();
  },
  Escape: async ({ app, page }) => {
    await visitIndex(app);
    await page.keyboard.press("f");
    await query(page).fill("hat");
    await expectState(app, "query=hat");
    await add(page, "Size");
    await page.keyboard.press("Escape");
    await expect(query(page)).toBeVisible();
    await page.keyboard.press("Escape");
    await expectState(app, "");
    await expect(button(page, "Search and filter results")).toBeFocused();
    await page.keyboard.press("f");
    await expect(query(page)).toHaveValue("");
  },
});

test("index_filters: sorting by direction and column, then Back", async ({ app, page }) => {
  await visitIndex(app, (params) => ({ sort_options: SORTS, sort_selected: [params.get("sort") ?? "date asc"] }));
  await button(page, "Sort the results").click();
  await button(page, "desc").click();
  await expectState(app, "sort=date desc");
  await expect(page.getByRole("button", { pressed: true })).toBeFocused();
  await page.getByText("total", { exact: true }).click();
  await expectState(app, "sort=total desc");
  await app.back();
  await button(page, "Sort the results").click();
  await expect(page.getByRole("radio", { name: "date" })).toBeChecked();
});

for (const type of ["save", "save-as"]) {
  test(`index_filters: a view is opened, edited and sent by ${type}`, async ({ app, page }) => {
    let sent;
    await visitIndex(app, { primary_action: { type, url: "/views" } });
    app.route("/views", async (request) => {
      sent = Object.fromEntries(await request.formData());
      return new Response(null, { status: 303, headers: { location: "/?status[]=open" } });
    });
    await page.getByRole("tab", { name: "Open" }).click();
    await expectState(app, "status[]=open");
    await page.getByRole("tab", { name: "Open", selected: true }).click();
    await page.getByRole("menuitem", { name: "Edit view" }).click();
    await page.keyboard.insertText("hat");
    await expectState(app, "query=hat&status[]=open");

    await page.getByRole("button", { name: /^Save/ }).click();
    if (type === "save-as") {
      await page.keyboard.type("Hats");
      await page.keyboard.press("Enter");
    }
    await expect(page.locator("output")).toHaveText("status[]=open");
    await expect(button(page, "Search and filter results")).toBeFocused();
    const own = type === "save" ? { _method: "patch" } : { name: "Hats" };
    expect(sent).toEqual({ ...own, query: "hat", "status[]": "open" });
  });
}

test("legacy_filters: a shortcut, the sheet and the tags share one set of fields", async ({ app, page }) => {
  await visitList(app, { partial: "legacy_filters" });
  await button(page, "Status").click();
  await page.getByText("open", { exact: true }).click();
  await expectState(app, "status[]=open");
  await expect(page.getByRole("checkbox", { name: "open" })).toBeFocused();

  await button(page, "More filters").click();
  await page.locator("summary", { hasText: "Status" }).click();
  await page.getByText("closed", { exact: true }).click();
  await expectState(app, "status[]=open&status[]=closed");
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(2);
  await button(page, "Done").click();

  await page.getByRole("button", { name: /^Remove Status/ }).click();
  await expectState(app, "");
  await expect(query(page)).toBeFocused();
  await page.setViewportSize({ width: 320, height: 600 });
  await expect(button(page, "Status")).toBeHidden();
});
