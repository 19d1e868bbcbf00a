import stories from "../../stories/tables/data_table.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const fixedWidth = (label, width) => html`<div style="width: ${width}px">${label}</div>`;

/** Columns of these widths, in a box of 400 px. */
function wide(widths = [188, 188, 188, 188, 188], options = {}) {
  const table = render("data_table", {
    id: "table",
    column_content_types: widths.map(() => "text"),
    headings: widths.map((width, index) => fixedWidth(`Column ${index}`, width)),
    rows: [widths.map(() => "x")],
    ...options,
  });
  return html`<div id="box" style="width: 400px">${table}</div>`;
}

const list = (cells, options = {}) =>
  render("data_table", {
    id: "table",
    column_content_types: ["text"],
    headings: ["Name"],
    sortable: [true],
    rows: cells.map((cell) => [cell]),
    ...options,
  });

const area = (page) => page.locator(".Polaris-DataTable__ScrollContainer");
const arrow = (page, side) => page.getByRole("button", { name: `Scroll table ${side} one column` });
const scrollLeft = (page) => area(page).evaluate((element) => element.scrollLeft);
const column = (page) => page.locator("tbody tr > :first-child").allTextContents();
const resize = (page, width) => page.locator("#box").evaluate((box, width) => (box.style.width = `${width}px`), width);
const pips = (page) =>
  page
    .locator(".Polaris-DataTable__Pip")
    .evaluateAll((all) => all.map((pip) => (pip.matches(".Polaris-DataTable__Pip--visible") ? "●" : "○")).join(""));
const box = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());

test("the arrows scroll one column, the pips follow, and each arrow disables at its end", async ({ app, page }) => {
  await app.visit(wide());
  expect(await pips(page)).toBe("●●○○○");
  await expect(arrow(page, "left")).toBeDisabled();

  await arrow(page, "right").click();
  await expect.poll(() => pips(page)).toBe("○●●○○");
  expect((await box(page.locator("th").nth(1))).left).toBe((await box(area(page))).left);

  for (let step = 0; step < 3; step++) await arrow(page, "right").click();
  await expect(arrow(page, "right")).toBeDisabled();
  await expect(area(page)).toBeFocused();
  await expect.poll(() => pips(page)).toBe("○○○●●");

  for (let step = 0; step < 4; step++) await arrow(page, "left").click();
  await expect(arrow(page, "left")).toBeDisabled();
  expect(await scrollLeft(page)).toBe(0);
});

test("a column wider than the container stays lit, and the arrows show all of it", async ({ app, page }) => {
  await app.visit(wide([88, 1000, 300]));
  const seen = [];
  while (await arrow(page, "right").isEnabled()) {
    await arrow(page, "right").click();
    await app.settle();
    seen.push([await scrollLeft(page), await pips(page)]);
  }
  expect(seen).toEqual([
    [106, "○●○"],
    [506, "○●○"],
    [906, "○●●"],
    [1036, "○●●"],
  ]);
});

test("the navigation follows the container, and rows and columns that arrive later", async ({ app, page }) => {
  await app.visit(wide([100, 100]));
  await expect(arrow(page, "right")).toBeHidden();
  await expect(area(page)).not.toHaveAttribute("tabindex");

  await resize(page, 130);
  await expect(arrow(page, "right")).toBeEnabled();
  await resize(page, 400);
  await expect(arrow(page, "right")).toBeHidden();

  await app.stream(
    "append",
    "table-rows",
    render("data_table_row", { column_content_types: ["text", "text"], cells: [fixedWidth("Wide", 500), "x"] }),
  );
  expect(await pips(page)).toBe("●○");

  await page.locator("thead tr").evaluate((row) => row.append(row.lastElementChild.cloneNode(true)));
  await expect.poll(() => pips(page)).toBe("●○○");
  await app.morph(wide([500]));
  expect(await pips(page)).toBe("●");
});

for (const zoom of [0.67, 1.1, 1.33]) {
  test(`at a zoom of ${zoom}, a table that fits has no navigation and one that does not reaches both ends`, async ({
    app,
    page,
  }) => {
    await app.visit(
      html`<div style="zoom: ${zoom}">
        ${wide([133.3, 133.3, 133.3, 133.3])}
        <div style="width: 333.4px">${list(["a"], { id: "fits" })}</div>
      </div>`,
    );
    await expect(page.locator("#fits .Polaris-DataTable__Navigation")).toBeHidden();

    for (const side of ["right", "left"]) {
      for (let step = 0; step < 2; step++) await arrow(page, side).click();
      await expect(arrow(page, side)).toBeDisabled();
    }
  });
}

test("hand-written markup with the published names works, and keeps its own class", async ({ app, page }) => {
  const target = (name) => html`data-polaris-data-table-target="${name}"`;
  const columns = [0, 1, 2, 3];
  await app.visit(
    html` <div id="box" style="width: 300px">
      <div
        id="root"
        class="Polaris-DataTable"
        data-controller="polaris-data-table"
        data-polaris-data-table-nav-shown-class="Polaris-DataTable--condensed"
        data-polaris-data-table-nav-hidden-class="Polaris-DataTable"
        data-polaris-data-table-button-disabled-class="off dim"
        data-polaris-data-table-indicator-visible-class="lit"
      >
        <div class="Polaris-DataTable__Navigation">
          <button ${target("leftButton")} data-action="polaris-data-table#scrollLeft">Back</button>
          ${columns.map(() => html`<div class="Polaris-DataTable__Pip" ${target("columnVisibilityIndicator")}></div>`)}
          <button ${target("rightButton")} data-action="polaris-data-table#scrollRight">On</button>
        </div>
        <div class="Polaris-DataTable__ScrollContainer" ${target("scrollArea")}>
          <table class="Polaris-DataTable__Table">
            <tr>
              ${columns.map((index) => html`<th ${target("columnHeading")}>${fixedWidth(index, 148)}</th>`)}
            </tr>
          </table>
        </div>
      </div>
    </div>`,
  );
  const visible = () => page.locator("th").evaluateAll((all) => all.map((heading) => heading.dataset.isVisible));

  await expect(page.locator("#root")).toHaveClass("Polaris-DataTable Polaris-DataTable--condensed");
  await expect(page.getByText("Back")).toHaveClass("off dim");
  expect(await visible()).toEqual(["true", "true", "false", "false"]);

  await page.getByText("On").click();
  await expect.poll(visible).toEqual(["false", "true", "true", "false"]);
  await expect(page.locator(".lit")).toHaveCount(2);

  await resize(page, 900);
  await expect(page.locator("#root")).toHaveClass("Polaris-DataTable");
  expect(await visible()).toEqual(["true", "true", "true", "true"]);
});

test("a missing part is named, and the rest of the page starts", async ({ app, page }) => {
  await app.visit(
    html`<div data-controller="polaris-data-table"></div>
      ${wide()}`,
  );
  expect(app.errors.splice(0).join()).toContain(
    'polaris-data-table is missing its scrollArea: add data-polaris-data-table-target="scrollArea"',
  );
  await expect(arrow(page, "right")).toBeEnabled();
});

test("a sticky header stays in view and over its columns through scrolling, narrowing and a wider row", async ({
  app,
  page,
}) => {
  const rows = Array.from({ length: 60 }, () => ["a", "b", "c"]);
  await app.visit(wide([60, 60, 60], { rows, sticky_header: true }));
  const expectStuck = async (top) => {
    await app.settle();
    for (const index of [0, 1, 2]) {
      const [heading, cell] = [
        await box(page.locator("thead th").nth(index)),
        await box(page.locator("tbody tr:last-child > *").nth(index)),
      ];
      expect([heading.top, heading.left, heading.width]).toEqual([top, cell.left, cell.width]);
    }
  };
  const navigation = page.locator(".Polaris-DataTable__Navigation");

  await page.evaluate(() => scrollTo(0, 500));
  await expectStuck(0);
  await resize(page, 150);
  await expect(navigation).toBeVisible();
  await expectStuck((await box(navigation)).height);
  await app.stream(
    "append",
    "table-rows",
    render("data_table_row", { column_content_types: ["text"], cells: ["a", fixedWidth("b", 300), "c"] }),
  );
  await arrow(page, "right").click();
  await expectStuck((await box(navigation)).bottom);

  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator("[data-polaris-stuck]")).toHaveCount(0);
});

test("fixed columns match their rows, whatever their height, and let go in a narrow box", async ({ app, page }) => {
  const rows = [
    ["", "", "x", "x"],
    [html`1<br />2<br />3`, "b", "x", "x"],
    ["a", "b", html`1<br />2<br />3`, ""],
  ];
  await app.visit(wide([50, 70, 300, 300], { rows, fixed_first_columns: 2 }));
  const second = await box(page.locator("thead th").nth(1));
  await arrow(page, "right").click();

  expect((await box(page.locator("thead th").nth(1))).left).toBe(second.left);
  expect((await box(page.locator("thead th").nth(3))).left).toBeLessThanOrEqual(second.right + 64);
  for (const row of await page.locator("tbody tr").all()) {
    const [whole, cell] = [await box(row), await box(row.locator("th").last())];
    expect([cell.top, cell.height, cell.left]).toEqual([whole.top, whole.height, second.left]);
  }

  await resize(page, 180);
  await expect.poll(async () => (await box(page.locator("thead th").nth(1))).left).toBeLessThan(0);
});

test("the browser sorts in the page's language, with empty cells last both ways", async ({ app, page }) => {
  await app.visit(list(["1.200,00 €", "", "950 €", "1.100 €", "-3,5 €"]), { lang: "de" });
  const events = await app.record("polaris-data-table:sorted");
  const heading = page.getByRole("columnheader");

  await page.getByRole("button", { name: "Name" }).click();
  expect(await column(page)).toEqual(["-3,5 €", "950 €", "1.100 €", "1.200,00 €", ""]);
  await expect(heading).toHaveAttribute("aria-sort", "ascending");
  await expect(page.getByRole("status")).toHaveText("Name, Ascending");

  await page.getByRole("button", { name: "Name" }).click();
  expect(await column(page)).toEqual(["1.200,00 €", "1.100 €", "950 €", "-3,5 €", ""]);
  await expect(heading).toHaveAttribute("aria-sort", "descending");
  expect((await events()).map(({ detail }) => detail.direction)).toEqual(["ascending", "descending"]);
});

test("dates sort in the locale of the render, and a time or data element settles a cell", async ({ app, page }) => {
  const table = (cells) =>
    render(
      "data_table",
      { column_content_types: ["text"], headings: ["Name"], sortable: [true], rows: cells.map((cell) => [cell]) },
      { locale: "de" },
    );
  await app.visit("", { lang: "en" });
  for (const [cells, order] of [
    [
      ["01.04.2027", html`<time datetime="2027-03-20">Gestern</time>`, "04.03.2027"],
      ["04.03.2027", "Gestern", "01.04.2027"],
    ],
    [
      [html`<data value="12">Dutzend</data>`, "1.200", "3"],
      ["3", "Dutzend", "1.200"],
    ],
  ]) {
    await app.stream("update", "main", table(cells));
    await page.getByRole("button", { name: "Name" }).click();
    expect(await column(page)).toEqual(order);
  }
});

test("a cell's own sort value wins, and a tooltip's text does not count", async ({ app, page }) => {
  const tipped = render("tooltip", { content: "2", text: "99" });
  await app.visit(
    list([{ content: "Ten", sort_value: 10 }, tipped, { content: "Half", sort_value: 0.5 }], {
      column_content_types: ["numeric"],
    }),
  );
  await page.getByRole("button", { name: "Name" }).click();
  expect(await page.locator("tbody th").allInnerTexts()).toEqual(["Half", "2", "Ten"]);
});

test("the chosen order holds for streamed rows, a morph and Back, and can be vetoed", async ({ app, page }) => {
  await app.visit(list(["item 10", "item 9"], { has_zebra_striping_on_data: true }));
  await page.getByRole("button", { name: "Name" }).click();
  await app.stream(
    "append",
    "table-rows",
    render("data_table_row", { column_content_types: ["text"], cells: ["item 1"] }),
  );
  expect(await column(page)).toEqual(["item 1", "item 9", "item 10"]);
  await expect(page.locator(".Polaris-DataTable__RowCountIsEven")).toHaveCount(0);

  await app.morph(list(["item 10", "item 2"]));
  await app.leave();
  await app.back();
  expect(await column(page)).toEqual(["item 2", "item 10"]);

  await page.evaluate(() => addEventListener("polaris-data-table:sort", (event) => event.preventDefault()));
  await page.getByRole("button", { name: "Name" }).click();
  expect(await column(page)).toEqual(["item 2", "item 10"]);
});

test("sort links ask the server for the next order", async ({ app, page }) => {
  await app.visit((request) => {
    const query = new URL(request.url).searchParams;
    return list(["b", "a"], {
      headings: [{ content: "Name", sort_key: "name" }],
      sort_url: "/?sort=%7Bcolumn%7D&direction={direction}",
      initial_sort_column_index: query.has("sort") ? 0 : undefined,
      sort_direction: query.get("direction"),
    });
  });
  for (const direction of ["ascending", "descending"]) {
    await page.getByRole("link", { name: "Name" }).click();
    await expect(page).toHaveURL(`${app.origin}/?sort=name&direction=${direction}`);
    await expect(page.getByRole("columnheader")).toHaveAttribute("aria-sort", direction);
  }
});

test("text that is cut short shows whole in a tooltip", async ({ app, page }) => {
  const long = "A <b>very</b> long product name that cannot fit in its column";
  await app.visit(
    html`<div style="width: 200px; padding-top: 100px">${list([long, "Short"], { truncate: true })}</div>`,
  );
  await page.getByRole("rowheader", { name: long }).hover();
  await expect(page.locator(":popover-open")).toHaveText(long);
  await page.getByRole("rowheader", { name: "Short" }).hover();
  await expect(page.locator(":popover-open")).toHaveCount(0);
});

keyTests(stories, {
  async Tab({ app, page }) {
    await app.visit(wide([300, 300], { sortable: [false, true] }));
    for (const stop of [arrow(page, "right"), area(page), page.getByRole("button", { name: "Column 1" })]) {
      await page.keyboard.press("Tab");
      await expect(stop).toBeFocused();
    }
  },
  async "Left arrow, Right arrow"({ app, page }) {
    await app.visit(wide());
    await area(page).press("ArrowRight");
    await expect(arrow(page, "left")).toBeEnabled();
    await app.settle();
    await area(page).press("ArrowLeft");
    await expect(arrow(page, "left")).toBeDisabled();
  },
  async "Enter, Space"({ app, page }) {
    await app.visit(wide(undefined, { sortable: [true] }));
    for (const [key, lit, direction] of [
      ["Enter", "○●●○○", "ascending"],
      ["Space", "○○●●○", "descending"],
    ]) {
      await arrow(page, "right").press(key);
      await expect.poll(() => pips(page)).toBe(lit);
      await page.getByRole("button", { name: "Column 0" }).evaluate((button) => button.focus({ preventScroll: true }));
      await page.keyboard.press(key);
      await expect(page.getByRole("columnheader").first()).toHaveAttribute("aria-sort", direction);
    }
  },
});
