/** Uses whose look depends on their content or surroundings, which no story and no pair of options reaches. */
import { picture } from "../../stories/support/samples.ts";
import { element, part } from "../../stories/support/tree.ts";
import { expect } from "../support/app.ts";
import { test, WIDTHS } from "../support/stage.ts";
import { differingPixels } from "./compare.ts";

const lines = ["One", "Two", "Three"].map((content) => part("text", { as: "p", content }));
const row = (id) =>
  part("index_table_row", {
    id,
    content: ["Mug", "12"].map((content) => part("index_table_cell", { content })),
  });
const table = (headings, options) => part("index_table", { headings, content: [row("1"), row("2")], ...options });
const sortable = { sortable: [true, true], sort_url: "?by={column}" };
const tips = { ascending: "Up", descending: "Down" };
const inFittedGrid = (tree) =>
  element(
    "div",
    { style: "display: grid; grid-template-columns: 3fr 1fr; gap: 8px; max-width: fit-content" },
    element("div", { style: "grid-column: 1 / -1" }, tree),
    element("div", {}, "Colour"),
    element("div", { style: "aspect-ratio: 1; background: teal" }),
  );
const menu = (content) =>
  part("popover", {
    active: true,
    activator: part("button", { content }),
    content: part("action_list", { items: [{ content: "Import" }, { content: "Export", active: true }] }),
  });
const filters = (options) =>
  ["Availability", "Product type", "Tagged with", "Sales channel"].map((label) => ({
    key: label,
    label,
    filter: label,
    ...options,
  }));
const SENTENCE = "Customers see this on the order status page and in each email that you send them.";

const cases = {
  "tall selectable items without media": part("resource_list", {
    selectable: true,
    content: [undefined, "leading", "trailing", "center", "fill", "baseline"].map((vertical_alignment, index) =>
      part("resource_item", { id: `${index}`, url: "#item", vertical_alignment, content: lines }),
    ),
  }),
  "legacy filters named after their list's resource": part("resource_list", {
    resource_name: { singular: "pallet", plural: "pallets" },
    filter_control: part("legacy_filters", { filters: [] }),
    content: [part("resource_item", { id: "1", url: "#item", content: "One" })],
  }),
  "legacy filters whose shortcuts do not all fit": element(
    "div",
    {},
    ...[true, false].flatMap((hide_query_field) =>
      [330, 440, 560, 700, 860].map((width) =>
        element(
          "div",
          { style: `max-width: ${width}px; margin-bottom: 4px` },
          part("legacy_filters", { hide_query_field, filters: filters({ shortcut: true }) }),
        ),
      ),
    ),
  ),
  "index filters without a query field, whose pills take two lines": element(
    "div",
    { style: "max-width: 480px" },
    part("index_filters", {
      tabs: [],
      mode: "FILTERING",
      hide_query_field: true,
      disable_sticky_mode: true,
      filters: filters({ pinned: true }),
      cancel_action: {},
      sort_options: ["asc", "desc"].map((way) => ({ label: "Date", value: `date ${way}`, direction_label: way })),
      sort_selected: ["date asc"],
    }),
  ),
  "a mixed magic checkbox that is disabled": part("checkbox", {
    label: "All",
    tone: "magic",
    checked: "indeterminate",
    disabled: true,
  }),
  "a selectable list below its filter": part("resource_list", {
    selectable: true,
    filter_control: part("text_field", { label: "Search" }),
    content: [part("resource_item", { id: "1", url: "#item", content: "One" })],
  }),
  "a pagination of one page in a card": part("card", { content: part("pagination", {}) }),
  "ordinary words in crowded rows": element(
    "div",
    { style: "display: grid; gap: 8px; max-width: 300px" },
    ...[
      part("text", { as: "span", content: "$12,345.00" }),
      part("badge", { content: "Unfulfilled" }),
      part("block_stack", { content: part("text", { as: "p", content: "Shipping costs" }) }),
      part("button_group", { content: part("button", { content: "Download" }) }),
    ].map((end) =>
      part("inline_stack", { wrap: false, gap: "200", content: [part("text", { as: "p", content: SENTENCE }), end] }),
    ),
    part("button_group", {
      variant: "segmented",
      full_width: true,
      content: ["Cancel", SENTENCE].map((content) => part("button", { content })),
    }),
    part("text_field", { label: "Address", prefix: "shop.example/products/", suffix: ".html", value: "mug" }),
    part("legacy_stack", {
      wrap: false,
      content: [part("legacy_stack_item", { fill: true, content: SENTENCE }), part("button", { content: "Turn on" })],
    }),
  ),
  "sortable headings with a tooltip": table([{ title: "Name", tooltip_content: "As on the label" }, "Stock"], {
    ...sortable,
    sort_toggle_labels: [tips, tips],
  }),
  "a new heading": table([{ title: "Name", new: true }, "Stock"]),
  "a colour picker in a grid that fits its content": inFittedGrid(
    part("color_picker", { color: { hue: 30, saturation: 0.9, brightness: 0.5, alpha: 0.5 }, allow_alpha: true }),
  ),
  "a slider with two thumbs in that grid": inFittedGrid(
    part("range_slider", { label: "Price, in whole euros", value: [20, 80] }),
  ),
  "a video whose picture fails to load": element(
    "div",
    { style: "width: 240px" },
    part("video_thumbnail", { thumbnail_url: "data:image/png;base64,AAAA", video_length: 80 }),
    part("video_thumbnail", { thumbnail_url: picture() }),
  ),
  "two popovers that start open": part("inline_stack", { gap: "3200", content: [menu("One"), menu("Two")] }),
  "an item that leads to a fragment, in a rollup": part("frame", {
    content: "Page",
    navigation: part("navigation", {
      location: "/orders",
      sections: [
        {
          items: [
            { label: "Orders", url: "/orders" },
            { label: "Help", url: "#help", matches: false },
            { label: "Tips", url: "#tips" },
          ],
          rollup: { after: 1, view: "More", hide: "Less", active_path: "/orders" },
        },
      ],
    }),
  }),
  "a hidden filter without fields": part("filters", {
    query_placeholder: "Search",
    filters: [
      { key: "a", label: "Saved", hidden: true, filter: null },
      { key: "b", label: "Tag", filter: "Tags" },
    ],
  }),
  "actions with a variant or a tone": part("page", {
    title: "Mug",
    primary_action: { content: "Publish", tone: "success" },
    secondary_actions: [
      { content: "Archive", tone: "critical" },
      { content: "Preview", variant: "plain" },
    ],
    content: part("page_actions", {
      primary_action: { content: "Save", tone: "success", variant: "plain" },
      secondary_actions: [
        { content: "Delete", destructive: true, variant: "tertiary" },
        { content: "Close", tone: "critical" },
      ],
    }),
  }),
};

for (const [name, tree] of Object.entries(cases)) {
  test(`parity of ${name}`, async ({ stage }) => {
    for (const width of WIDTHS) {
      const sides = [await stage("kit", width), await stage("react", width)];
      await Promise.all(sides.map((side) => side.show(tree)));
      expect.soft(await differingPixels(...sides, `case ${name} ${width}`), `differing pixels at ${width}`).toBe(0);
    }
  });
}

test("a popover that starts open far below leaves the page where it is", async ({ stage }) => {
  const kit = await stage("kit", WIDTHS[0]);
  await kit.show(element("div", { style: "padding-block: 3000px 500px" }, menu("Far")));
  expect(await kit.page.evaluate(() => [scrollY, document.querySelectorAll(":popover-open").length])).toEqual([0, 1]);
});
