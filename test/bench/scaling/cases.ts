/** Each component that takes a list or a run of children, as a function from a count to its example. */
import { element, part } from "../../../stories/support/tree.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const actions = (count) => times(count, (index) => ({ content: `Action ${index}`, url: `/actions/${index}` }));
const options = (count, from = 0) => times(count, (i) => ({ label: `Option ${from + i}`, value: `v${from + i}` }));
const values = (count) => options(count).map(({ value }) => value);
/** Groups of five, which hold `count` members together. */
const groups = (count, key, members) =>
  times(count / 5, (index) => ({ title: `Group ${index}`, [key]: members(5, 5 * index) }));
const tabs = (count) => times(count, (index) => ({ content: `Tab ${index}`, url: `/tabs/${index}` }));
const links = (count) => times(count, (index) => ({ label: `Page ${index}`, url: `/pages/${index}` }));
const days = (count) => times(count, (index) => new Date(Date.UTC(2026, 0, 1 + 2 * index)).toJSON().slice(0, 10));
const lines = (count) => times(count, (index) => part("text", { content: `Line ${index}` }));
const inside = (name, child, given) => (count) =>
  part(name, { ...given, content: times(count, (index) => part(child, { content: `Item ${index}` })) });
const field = { label: "Product", name: "product" };

const filters = (count) => ({
  filters: times(count, (index) => ({
    key: `f${index}`,
    label: `Filter ${index}`,
    section: `Section ${index % 5}`,
    filter: element("input", { name: `f${index}` }),
  })),
  applied_filters: times(count / 5, (index) => ({ key: `f${index}`, label: `Filter ${index} is on` })),
});

const table = (count, cell) =>
  part("index_table", {
    headings: ["Order", "Status"],
    bulk_actions: actions(2),
    content: times(count, (index) =>
      part("index_table_row", {
        id: String(index),
        selected: index % 2 === 0,
        content: [`#${index}`, cell(index)].map((content) => part("index_table_cell", { content })),
      }),
    ),
  });

const resources = (count, more) =>
  times(count, (index) => part("resource_item", { id: `v${index}`, content: `Customer ${index}`, ...more }));

export const cases = {
  action_list: (count) => part("action_list", { items: actions(count), action_role: "menuitem" }),
  "action_list, sections": (count) => part("action_list", { sections: groups(count, "items", actions) }),
  action_menu: (count) => part("action_menu", { actions: actions(count) }),
  app_nav: (count) => part("app_nav", { items: links(count) }),
  autocomplete: (count) => part("autocomplete", { ...field, options: options(count) }),
  "autocomplete, sections": (count) => part("autocomplete", { ...field, options: groups(count, "options", options) }),
  "autocomplete, all chosen": (count) =>
    part("autocomplete", { ...field, allow_multiple: true, options: options(count), selected: values(count) }),
  bulk_actions: (count) => part("bulk_actions", { actions: groups(count, "items", actions) }),
  button_group: inside("button_group", "button"),
  choice_list: (count) => part("choice_list", { title: "Products", name: "product", choices: options(count) }),
  "choice_list, all chosen": (count) =>
    part("choice_list", { name: "product", allow_multiple: true, choices: options(count), selected: values(count) }),
  data_table: (count) =>
    part("data_table", {
      column_content_types: ["text", "numeric"],
      headings: ["Product", "Sold"],
      sortable: [true, true],
      rows: times(count, (index) => [`Product ${index}`, String(index)]),
    }),
  date_field: (count) => part("date_field", { ...field, value: "2026-01-02", disable_specific_dates: days(count) }),
  date_picker: (count) => part("date_picker", { month: 0, year: 2026, disable_specific_dates: days(count) }),
  description_list: (count) =>
    part("description_list", { items: times(count, (index) => ({ term: `Term ${index}`, description: "Text" })) }),
  drop_zone: (count) =>
    part("drop_zone", { ...field, files: times(count, (index) => ({ name: `${index}.pdf`, value: `v${index}` })) }),
  exception_list: (count) => part("exception_list", { items: times(count, (index) => ({ title: `Note ${index}` })) }),
  field_rows: (count) =>
    part("field_rows", {
      content: times(count, (index) =>
        part("field_row", { label: `Row ${index}`, content: element("input", { name: `rows[${index}]` }) }),
      ),
    }),
  filters: (count) => part("filters", filters(count)),
  form_layout: (count) => part("form_layout", { content: lines(count) }),
  form_layout_group: (count) => part("form_layout_group", { content: lines(count) }),
  grid: inside("grid", "grid_cell"),
  index_filters: (count) => part("index_filters", { tabs: tabs(count) }),
  "index_filters, sorting": (count) =>
    part("index_filters", {
      sort_options: times(count, (index) => ({
        label: `Column ${index >> 1}`,
        value: `c${index >> 1} ${index % 2 ? "desc" : "asc"}`,
        direction_label: index % 2 ? "Z to A" : "A to Z",
      })),
    }),
  index_table: (count) => table(count, () => "Paid"),
  "index_table, row_actions": (count) => table(count, () => part("row_actions", { menu: true, actions: actions(1) })),
  layout: inside("layout", "layout_section"),
  legacy_card: inside("legacy_card", "legacy_card_section"),
  "legacy_card, actions": (count) => part("legacy_card", { title: "Card", secondary_footer_actions: actions(count) }),
  legacy_filters: (count) => part("legacy_filters", filters(count)),
  legacy_stack: (count) => part("legacy_stack", { content: lines(count) }),
  legacy_tabs: (count) => part("legacy_tabs", { tabs: tabs(count) }),
  list: inside("list", "list_item"),
  listbox: (count) => part("listbox", { name: "product", options: options(count) }),
  "listbox, all chosen": (count) =>
    part("listbox", { name: "product", allow_multiple: true, options: options(count), selected: values(count) }),
  media_card: (count) => part("media_card", { title: "Card", description: "Text", popover_actions: actions(count) }),
  modal: (count) => part("modal", { title: "Modal", secondary_actions: actions(count) }),
  navigation: (count) => part("navigation", { location: "/pages/1", sections: [{ items: links(count) }] }),
  option_list: (count) => part("option_list", { name: "product", options: options(count) }),
  "option_list, all chosen": (count) =>
    part("option_list", {
      name: "product",
      allow_multiple: true,
      sections: groups(count, "options", options),
      selected: values(count),
    }),
  page: (count) => part("page", { title: "Page", action_groups: [{ title: "More", actions: actions(count) }] }),
  page_actions: (count) => part("page_actions", { secondary_actions: actions(count) }),
  picker: (count) => part("picker", { name: "product", activator: { label: "Product" }, options: options(count) }),
  react_select: (count) =>
    part("react_select", { ...field, multiple: true, options: options(count), selected: values(count) }),
  resource_list: (count) =>
    part("resource_list", { selectable: true, selected_items: values(count), content: resources(count) }),
  "resource_list, shortcuts": (count) =>
    part("resource_list", { content: resources(count, { shortcut_actions: actions(1), persist_actions: true }) }),
  resource_picker: (count) =>
    part("resource_picker", {
      ...field,
      multiple: true,
      selected: times(count, (index) => ({ id: `gid://shopify/Product/${index}`, title: `Product ${index}` })),
    }),
  row_actions: (count) => part("row_actions", { menu: true, actions: actions(count) }),
  select: (count) => part("select", { ...field, options: options(count), value: `v${count - 1}` }),
  "select, groups": (count) => part("select", { ...field, options: groups(count, "options", options) }),
  tabs: (count) => part("tabs", { tabs: tabs(count) }),
  title_bar: (count) => part("title_bar", { title: "Page", secondary_actions: actions(count) }),
  top_bar_menu: (count) => part("top_bar_menu", { activator_content: "Help", actions: [{ items: actions(count) }] }),
};
