import { withOwnIds } from "../support/samples.ts";
import { component, each, element, part, withLoops, type Story, type Tree } from "../support/index.ts";
import { orderRow, ordersOptions } from "../support/orders.ts";

const inCard = (table: Tree): Tree => part("card", { padding: "0", content: table });

export default {
  title: "Tables/Index table",
  ...component("index_table", {
    within: inCard,
    parts: ["index_table_row", "index_table_cell"],
    notes: [
      "Each selected row submits its `id` under the table's `name`, and each bulk action sends them to its own `url` " +
        "with its own `method`. Put the table in a form, or name one with `form`, and that works without JavaScript. " +
        "With neither, the controller supplies the form, so rows may hold forms of their own.",
      "The heading's checkbox selects this page. With `has_more_items`, a second step selects every page and adds " +
        "`select_all=true`: put the current filters in the action's `url` to know which items that means. Another " +
        "query, a GET form or a morph to other rows cancels it.",
      "A click on a row follows its link with `data_primary_link`. Ctrl, Meta or the middle button opens a new tab.",
      "The selection outlasts morphs and streamed rows, loses rows that are gone, and is cleared when a bulk action " +
        "that is not a GET succeeds. Stream rows to `ID-rows`. Replace the whole table to show or leave its empty state.",
    ].join("\n\n"),
    actions: { "polaris-index-table#clearSelection": "Clears the selection." },
    events: {
      "polaris-index-table:change":
        "The selection has changed. `detail.ids` are this page's, and `detail.all` is true for every page.",
    },
    keys: {
      Space: "On a checkbox, selects its row, its group or the page.",
      "Shift + Space": "Selects the rows from the last one chosen to this one.",
      Enter: "On a heading, sorts. On a checkbox or in a field, it never runs a bulk action.",
    },
    differences: [
      "Headings have `scope` and `aria-sort`, and sort by links. A heading with `tooltip_content` has that one tip.",
      "The real heading row stays in view, so screen readers meet no copy of it.",
      "Each checkbox is named after its row, the count is announced, and focus stays on the heading's checkbox as the bulk actions come and go.",
      "Links, buttons and text in a row stay usable, also while rows are selected.",
      "Checkboxes change without animation, which keeps long tables quick.",
      "The `sort` of a condensed table stands above the first row and does not cover it.",
      "A condensed table with cells keeps them in columns. React packs each row's cells to the left.",
      "A `new` heading follows its `alignment`. React leaves it at the start.",
      "Without `sort_direction`, the sorted column follows `default_sort_direction`. React shows it as descending.",
      "Promoted actions that do not fit get a menu even when there are no other actions.",
      "A selected row that is disabled or has no checkbox submits nothing, so it is not counted.",
    ],
  }),
};

const cells = (...contents: string[]): Tree[] => contents.map((content) => part("index_table_cell", { content }));
const orders = (id: string, ...more: Parameters<typeof ordersOptions>) => withOwnIds(id, ordersOptions(...more));
/** The smallest table of orders. Each example has its own numbers, as rows' ids must differ on a page. */
const brief = (first: number, row: (index: number) => object = () => ({})) => ({
  headings: ["Order", "Customer"],
  content: ["Marta Lindqvist", "Ana Duarte"].map((customer, index) =>
    part("index_table_row", { id: `${first + index}`, content: cells(`#${first + index}`, customer), ...row(index) }),
  ),
});
const fulfil = { name: "order_ids[]", promoted_bulk_actions: [{ content: "Fulfil", url: "/orders/fulfil" }] };
const selectSecond = { click: "tbody input >> nth=1" };

const variant = (id: string, position: number, name: string): Tree =>
  part("index_table_row", { id, position, row_type: "child", content: cells(name, "$24.00") });

const summaries = ["#1001 · Marta Lindqvist", "#1002 · Tobias Achterberg"].map((text, position) =>
  part("index_table_row", { id: `order-${position}`, content: part("box", { padding: "300", content: text }) }),
);

export const Default: Story<"index_table"> = withLoops({
  use: "Use it for records that people select and act on. The action gets the ids of the selected rows.",
  args: {
    ...fulfil,
    headings: ["Order", "Customer"],
    content: each(
      "order",
      [
        { id: 1001, name: "#1001", customer: "Marta Lindqvist" },
        { id: 1002, name: "#1002", customer: "Ana Duarte" },
      ],
      ({ id, name, customer }) => part("index_table_row", { id, content: cells(name, customer) }),
    ),
  },
  tested: { instead: ordersOptions(3, { pagination: { has_next: true, label: "1–3 of 8,450" } }) },
  parameters: { steps: [selectSecond, { hover: "text=1–3 of 8,450" }] },
});

export const WithoutSelection: Story<"index_table"> = {
  name: "Rows that open a page",
  use: "Mark one link in a row as primary, and the whole row follows it. Without bulk actions, turn selection off.",
  args: {
    selectable: false,
    ...brief(1011, (index) => ({
      content: [
        part("index_table_cell", {
          content: part("link", {
            url: `/orders/${1011 + index}`,
            data_primary_link: true,
            content: `#${1011 + index}`,
          }),
        }),
        ...cells(index ? "Ana Duarte" : "Marta Lindqvist"),
      ],
    })),
  },
  tested: { instead: orders("without-selection", 3, { selectable: false }) },
  parameters: { steps: [{ hover: "text=#1002" }] },
};

export const EveryPage: Story<"index_table"> = {
  name: "With more pages",
  use: "Add `pagination`, and `has_more_items` to let people select every page at once.",
  args: { ...fulfil, has_more_items: true, pagination: { has_next: true, next_url: "?page=2" }, ...brief(1021) },
  tested: {
    instead: orders("every-page", 3, {
      form: "bulk",
      item_count: 3,
      has_more_items: true,
      select_all_name: "everything",
      paginated_select_all_action_text: "Select all 8,450",
      paginated_select_all_text: "All 8,450 selected",
    }),
    within: (table) => element("div", {}, element("form", { id: "bulk" }), inCard(table)),
  },
  parameters: { steps: [{ click: "thead input" }, { click: "role=button[name='Select all 8,450']" }] },
};

export const Sorting: Story<"index_table"> = {
  name: "Sorting",
  use: "Give a `sort_url`, and say how this page is sorted. The server does the sorting.",
  args: {
    sortable: [true, true],
    sort_url: "?sort={column}&direction={direction}",
    sort_column_index: 0,
    sort_direction: "ascending",
    ...brief(1031),
  },
  tested: {
    instead: orders("sorting", 3, {
      headings: [
        { title: "Order", sort_key: "number", default_sort_direction: "descending" },
        { title: "Date", sort_key: "date" },
        { title: "Customer", new: true },
        { title: "Total", sort_key: "total", alignment: "end" },
        { title: "Payment", tooltip_content: "Whether the money has arrived.", tooltip_width: "wide" },
      ],
      sortable: [true, true, false, true, false],
      sort_url: "?status=open&sort={column}&direction={direction}",
      sort_column_index: 0,
      sort_direction: "ascending",
      default_sort_direction: "ascending",
      sort_toggle_labels: [
        { ascending: "Lowest first", descending: "Highest first" },
        { ascending: "Oldest first", descending: "Newest first" },
        {},
        { ascending: "Cheapest first", descending: "Dearest first" },
      ],
    }),
    within: (table) => element("div", { style: "padding-top: 60px" }, inCard(table)),
  },
  parameters: { steps: [{ hover: "thead >> text=Date" }] },
};

export const TonesAndStates: Story<"index_table"> = {
  name: "Rows that need attention",
  use: "Give a row a `tone`, and say the reason in words too.",
  args: {
    ...brief(1041, (index) =>
      index ? { tone: "critical", content: cells("#1042", "Ana Duarte (payment failed)") } : {},
    ),
  },
  tested: {
    instead: orders("tones-and-states", 0, {
      content: [
        ...(["subdued", "success", "warning", "critical"] as const).map((tone, index) => orderRow(index, { tone })),
        orderRow(4, { disabled: true }),
        orderRow(5, { hide_selectable: true }),
      ],
    }),
  },
};

export const Groups: Story<"index_table"> = {
  name: "Rows in groups",
  use: "Put a subheader above each group. Its checkbox selects the rows in its `selection_range`.",
  args: {
    headings: ["Variant", "Price"],
    content: [
      part("index_table_row", {
        id: "shirts",
        row_type: "subheader",
        selection_range: [0, 1],
        content: part("index_table_cell", { as: "th", scope: "rowgroup", col_span: 2, content: "Shirts" }),
      }),
      variant("small", 0, "Small"),
      variant("large", 1, "Large"),
    ],
  },
  tested: {
    instead: {
      headings: [{ title: "Variant", id: "variant" }, "Price"],
      content: [
        part("index_table_row", {
          id: "shirts",
          row_type: "subheader",
          selection_range: [0, 1],
          accessibility_label: "Select all shirts",
          content: part("index_table_cell", { as: "th", scope: "rowgroup", col_span: 2, content: "Shirts" }),
        }),
        variant("small", 0, "Small"),
        variant("large", 1, "Large"),
        part("index_table_row", { id: "hats", selection_range: [2, 2], content: cells("Hats", "") }),
        part("index_table_row", {
          id: "cap",
          position: 2,
          row_type: "child",
          content: [
            part("index_table_cell", { id: "cap-name", headers: "variant", class_name: "variant", content: "Cap" }),
            part("index_table_cell", { flush: true, content: "$12.00" }),
          ],
        }),
      ],
    },
  },
  parameters: { steps: [selectSecond] },
};

export const Empty: Story<"index_table"> = {
  name: "When nothing matches",
  use: "Without rows it says so by itself, in the words of `resource_name`.",
  args: { resource_name: { singular: "order", plural: "orders" }, headings: ["Order", "Customer"] },
  tested: { instead: orders("empty", 0) },
};

export const Condensed: Story<"index_table"> = {
  name: "As a list, for phones",
  use: "Use `condensed` with one summary in each row, where columns would not fit.",
  args: { condensed: true, headings: ["Order"], content: summaries },
  tested: { instead: orders("condensed", 0, { condensed: true, content: summaries }) },
};

export const EveryPageAtFirst: Story<"index_table"> = {
  args: orders("every-page-at-first", 0, {
    has_more_items: true,
    selected_items_count: "All",
    promoted_bulk_actions: [],
    bulk_actions: [],
    content: [0, 1].map((index) => orderRow(index, { selected: true })),
  }),
};

export const StickyColumns: Story<"index_table"> = {
  args: orders("sticky-columns", 3, { last_column_sticky: true, has_zebra_striping: true }),
  parameters: {
    within: (table) => element("div", { style: "max-width: 420px" }, inCard(table)),
    steps: [{ scroll: ".Polaris-IndexTable-ScrollContainer", left: 20 }],
  },
};

export const Loading: Story<"index_table"> = { args: orders("loading", 3, { loading: true }) };

export const OwnEmptyState: Story<"index_table"> = {
  args: orders("own-empty-state", 0, { empty_state: "Orders appear here once a customer buys something." }),
};

export const CondensedWithSort: Story<"index_table"> = {
  args: orders("sorted", 0, {
    condensed: true,
    content: summaries,
    sort: part("button", { content: "Newest first", icon: "SortIcon" }),
  }),
};
