import { component, each, element, part, withLoops, type Story, type Tree } from "../support/index.ts";

const inCard = (table: Tree): Tree => part("card", { padding: "0", content: table });
const narrow = (table: Tree): Tree => element("div", { style: "max-width: 480px" }, inCard(table));

export default {
  title: "Tables/Data table",
  ...component("data_table", {
    within: inCard,
    parts: ["data_table_row"],
    notes: `
With \`sortable\` alone, the browser sorts. Dates, times and amounts such as \`1.200,00 €\`, \`$1.2K\`, \`900 MB\`, \`↓ 20%\`
and \`Q4 2026\` sort by value, \`item 9\` comes before \`item 10\`, and empty cells go last. The locale that it was rendered in
decides the alphabet, and what \`1,200\` and \`04/03/2027\` mean. A \`sort_value\`, a \`<time datetime>\` or a \`<data value>\`
settles any cell, which fractions and words such as "Yesterday" need. With \`sort_url\`, the headings are links.

Markup of your own works too, with the navigation inside the controller's element:

| | Names |
| --- | --- |
| Targets | \`scrollArea\`, \`columnHeading\`, \`leftButton\`, \`rightButton\`, \`columnVisibilityIndicator\` |
| Classes, all optional | \`navShown\` and \`navHidden\` on the root, \`buttonDisabled\`, \`indicatorVisible\` |
| Set on each heading | \`data-is-visible\`, \`"true"\` or \`"false"\` |`,
    actions: {
      "polaris-data-table#scrollLeft": "Scrolls one column to the left.",
      "polaris-data-table#scrollRight": "Scrolls one column to the right.",
      "polaris-data-table#sort": "Inside a heading, sorts by its column.",
    },
    events: {
      "polaris-data-table:sort":
        "The browser is about to sort by `detail.column` in `detail.direction`. Cancel the event to do it yourself.",
      "polaris-data-table:sorted": "The rows are sorted, with the same detail.",
    },
    keys: {
      Tab: "Reaches the arrows, the table when it scrolls, and each sortable heading.",
      "Left arrow, Right arrow": "Scroll the table while it has focus.",
      "Enter, Space": "Scroll by a column on an arrow, and sort on a heading.",
    },
    differences: [
      "It sorts the rows itself, or links to the server, and announces the new order.",
      "No column is marked as sorted unless `initial_sort_column_index` says so.",
      "The sticky header and fixed columns are the real cells and not copies, so screen readers meet one table. In a table that also scrolls sideways, a script moves the header, which can trail a fast scroll by a frame.",
      "Fixed columns let go when they would cover nearly all of a narrow table.",
      "The table can be scrolled by keyboard, and follows its container's size and not only the window's.",
      "A column wider than the view keeps its pip lit, and the arrows page through it.",
    ],
  }),
};

const sales = {
  column_content_types: ["text", "numeric", "numeric", "numeric", "numeric"],
  headings: ["Product", "Price", "SKU number", "Net quantity", "Net sales"],
  rows: [
    ["Linen shirt", "$75.00", 310472, 140, "$10,500.00"],
    ["Wool scarf", "$230.00", 310356, 83, "$19,090.00"],
    ["Canvas weekend bag with leather handles and a brass zip", "$1,200.00", 310291, 0, "$0.00"],
  ],
} as const;
const totals = ["", "", "", 223, "$29,590.00"];
const sortable = [true, true, false, true, true];

const brief = {
  column_content_types: ["text", "numeric", "numeric"],
  headings: ["Product", "Sold", "Net sales"],
  rows: [
    ["Linen shirt", 140, "$10,500.00"],
    ["Wool scarf", 83, "$19,090.00"],
  ],
} as const;

const months = ["January", "February", "March", "April", "May", "June"];
const year = {
  column_content_types: ["text", "text", ...months.map(() => "numeric" as const)],
  headings: ["SKU", "Size", ...months],
  rows: Array.from({ length: 24 }, (_, row) => [
    `A${100 + row}`,
    "SML"[row % 3]!,
    ...months.map((_, month) => `$${(row + 3) * (month + 7)}.00`),
  ]),
} as const;

export const Default: Story<"data_table"> = withLoops({
  use: "Use it for figures that people read and compare. For records that they open or select, use an index table.",
  args: {
    ...brief,
    rows: each(
      "product",
      brief.rows.map(([title, sold, sales]) => ({ title, sold, sales })),
      ({ title, sold, sales }) => [title, sold, sales],
    ),
  },
  tested: { instead: { ...sales, totals, id: "sales", accessibility_label: "Sales by product" } },
});

export const TotalsInTheFooter: Story<"data_table"> = {
  name: "With totals",
  use: "Give a total for each column that has one. They stand above the rows unless you ask for the footer.",
  args: { show_totals_in_footer: true, ...brief, totals: ["", 223, "$29,590.00"] },
  tested: {
    args: {
      ...sales,
      totals: ["", "", "", "", "$29,590.00"],
      totals_name: { singular: "Net total", plural: "Net totals" },
      footer_content: "Showing 3 of 3 products",
      hide_scroll_indicator: true,
    },
  },
};

export const Sorting: Story<"data_table"> = {
  name: "Sorted in the browser",
  use: "Mark columns as `sortable` when every row is on the page.",
  args: { ...brief, sortable: [true, true, true] },
  tested: { instead: { ...sales, sortable, initial_sort_column_index: 3, default_sort_direction: "descending" } },
  parameters: { steps: [{ click: "role=button[name=/Price/]" }], lifecycle: true },
};

export const SortingOnTheServer: Story<"data_table"> = {
  name: "Sorted by the server",
  use: "Add a `sort_url` when there are more pages, and say how this one is sorted.",
  args: {
    sort_url: "#sort={column}&direction={direction}",
    ...brief,
    sortable: [true, true, true],
    initial_sort_column_index: 1,
    sort_direction: "descending",
  },
  tested: {
    args: {
      ...sales,
      headings: [
        { content: "Product", sort_key: "title" },
        { content: "Price", sort_key: "price" },
        "SKU number",
        "Net quantity",
        "Net sales",
      ],
      sortable,
      initial_sort_column_index: 1,
      sort_direction: "ascending",
    },
  },
};

export const Paginated: Story<"data_table"> = {
  name: "With more pages",
  use: "Give it the options of `pagination`.",
  args: { ...brief, pagination: { has_next: true, next_url: "?page=2", label: "1–2 of 12" } },
  tested: { instead: { ...sales, pagination: { has_next: true, next_url: "#page=2", label: "1–3 of 12" } } },
};

export const DenseAndStriped: Story<"data_table"> = {
  name: "Dense and striped",
  use: "Use both for a long report that people scan.",
  args: { increased_table_density: true, has_zebra_striping_on_data: true, ...brief },
  tested: {
    args: {
      ...sales,
      rows: [...sales.rows, [{ content: "Discontinued", sort_value: "" }, "Ask for a quote"]],
      totals,
      vertical_align: "middle",
      hoverable: false,
    },
  },
};

export const FixedColumns: Story<"data_table"> = {
  name: "Wider than its card",
  use: "It scrolls sideways by itself. Fix the first column so that rows keep their names.",
  args: { ...year, rows: year.rows.slice(0, 3), fixed_first_columns: 1 },
  tested: {
    args: {
      rows: year.rows.slice(0, 4),
      fixed_first_columns: 2,
      first_column_min_width: "64px",
      has_zebra_striping_on_data: true,
    },
  },
  parameters: { within: narrow, steps: [{ scroll: ".Polaris-DataTable__ScrollContainer", left: 70 }] },
};

export const StickyHeader: Story<"data_table"> = {
  name: "Headings that stay in view",
  use: "Use `sticky_header` for a table that is taller than the window.",
  args: { ...year, sticky_header: true, rows: year.rows.slice(0, 14) },
  tested: { args: { rows: year.rows } },
  parameters: { steps: [{ scroll: "html", top: 150 }], frameHeight: 400 },
};

export const Scrolling: Story<"data_table"> = {
  args: sales,
  parameters: {
    within: (table) => element("div", { style: "max-width: 320px" }, inCard(table)),
    steps: [{ scroll: ".Polaris-DataTable__ScrollContainer", left: 60 }],
  },
};

export const Truncated: Story<"data_table"> = {
  args: { ...sales, truncate: true },
  parameters: { steps: [{ hover: "text=Wool scarf" }] },
};

export const OneFixedColumn: Story<"data_table"> = {
  args: { ...year, rows: year.rows.slice(0, 2), has_fixed_first_column: true },
  parameters: { within: narrow },
};

export const AStreamedRow: Story<"data_table"> = {
  args: { ...sales, rows: [{ cells: sales.rows[0], attributes: { id: "product_1" } }] },
  parameters: {
    within: (table) => {
      const { column_content_types } = sales;
      const options = {
        columns: 5,
        truncate: false,
        vertical_align: "top",
        hoverable: true,
        fixed_first_columns: 0,
      } as const;
      const row = part("data_table_row", { cells: sales.rows[1], column_content_types, ...options });
      return element("div", {}, inCard(table), element("template", {}, row));
    },
  },
};
