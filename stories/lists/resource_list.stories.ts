import type { PartialOptions } from "stimulus-polaris/partials";
import { withOwnIds } from "../support/samples.ts";
import { component, each, element, part, withLoops, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Lists/Resource list",
  ...component("resource_list", {
    within: (list) => part("card", { padding: "0", content: list }),
    parts: ["resource_item"],
    notes:
      "Selection and bulk actions work as in the index table. Stream items to `ID-items`. As in Polaris React, " +
      "there is no selection in a window narrower than 490 px. Choosing a sort order visits the same address with `sort_name` set.",
    actions: { "polaris-resource-list#clearSelection": "Clears the selection." },
    events: {
      "polaris-resource-list:change":
        "The selection has changed. `detail.ids` are this page's, and `detail.all` is true for every page.",
      "polaris-resource-list:sort": "A sort order, `detail.value`, was chosen. Cancel the event to stay on the page.",
    },
    keys: {
      Tab: "Moves to an item, then its checkbox, then its shortcut actions, which show while it has focus.",
      Enter: "Opens the item.",
      "Space, Shift + Space": "On a checkbox, selects the item, or the items from the last one chosen.",
    },
    differences: [
      "The items are the `content`, in place of `items` and `renderItem`, and Shift ranges need no `sortOrder`.",
      "The count is announced, and the whole list is not a live region. The spinner's label is translated.",
      "An item's focus ring shows for the keyboard only.",
      "Promoted actions that do not fit get a menu even when there are no other actions.",
      "The sort stays usable on a small screen while items are selected.",
    ],
  }),
};

function customer(id: string, name: string, options: Partial<PartialOptions<"resource_item", Tree>> = {}): Tree {
  const content = [
    part("text", { as: "h3", variant: "bodyMd", font_weight: "bold", content: name }),
    element("div", {}, "Ottawa, Canada"),
  ];
  const media = part("avatar", { customer: true, size: "md", name });
  return part("resource_item", { id, name, url: `/customers/${id}`, media, content, ...options });
}

const resource_name = { singular: "customer", plural: "customers" };
const content = [
  customer("101", "Marta Lindqvist"),
  customer("102", "Tobias Achterberg"),
  customer("103", "Ana Duarte"),
];
const plain = (id: string, name: string, options: Partial<PartialOptions<"resource_item", Tree>> = {}): Tree =>
  part("resource_item", { id, name, url: `/customers/${id}`, content: name, ...options });
const pair = (first: number): Tree[] => [plain(`${first}`, "Marta Lindqvist"), plain(`${first + 1}`, "Ana Duarte")];
const shortcut_actions = [{ content: "View latest order", url: "/orders/1001" }];
const filter_control = part("text_field", { label: "Search", label_hidden: true, placeholder: "Search customers" });

export const Default: Story<"resource_list"> = withLoops({
  use: "Use it for records that people recognise by a picture and a summary. To compare columns, use an index table.",
  args: {
    resource_name,
    content: each(
      "customer",
      [
        { id: 101, name: "Marta Lindqvist", city: "Ottawa, Canada", url: "/customers/101" },
        { id: 102, name: "Tobias Achterberg", city: "Utrecht, Netherlands", url: "/customers/102" },
      ],
      ({ id, name, city, url }) =>
        part("resource_item", {
          id,
          name,
          url,
          media: part("avatar", { customer: true, name }),
          content: [
            part("text", { as: "h3", font_weight: "bold", content: name }),
            part("text", { as: "p", content: city }),
          ],
        }),
    ),
  },
  tested: { args: { content, show_header: true, total_items_count: 50, pagination: { has_next: true } } },
});

export const Selectable: Story<"resource_list"> = {
  args: withOwnIds("customers", {
    resource_name,
    content,
    name: "customer_ids[]",
    selectable: true,
    header_content: "Regulars",
  }),
};

export const BulkActions: Story<"resource_list"> = {
  name: "Acting on several",
  use: "Give it bulk actions, and each item gets a checkbox that submits its `id` under `name`.",
  args: {
    resource_name,
    promoted_bulk_actions: [{ content: "Add tags", url: "/customers/tags" }],
    name: "customer_ids[]",
    content: pair(111),
  },
  tested: {
    args: {
      name: undefined,
      ...withOwnIds("tagged", { content }),
      form: "bulk",
      selected_items: ["tagged-102"],
      has_more_items: true,
      is_filtered: true,
      select_all_name: "everyone",
      bulk_actions: [{ content: "Delete customers", url: "/customers", method: "delete", destructive: true }],
    },
  },
  parameters: { lifecycle: true },
};

export const SortedAndFiltered: Story<"resource_list"> = {
  name: "Sorting",
  use: "Give `sort_options` to let people choose the order.",
  args: {
    resource_name,
    sort_name: "order",
    sort_value: "oldest",
    sort_options: [
      { label: "Newest update", value: "newest" },
      { label: "Oldest update", value: "oldest" },
    ],
    content: pair(121),
  },
  tested: { args: { ...withOwnIds("sorted", { content }), filter_control, sort_url: "?page=1" } },
};

export const Items: Story<"resource_list"> = {
  name: "Shortcuts on an item",
  use: "Offer the commonest action on the item itself. It shows on hover and on focus.",
  args: { resource_name, content: plain("131", "Marta Lindqvist", { shortcut_actions }) },
  tested: {
    args: {
      alternate_tool: part("button", { content: "Email customers" }),
      content: [
        customer("201", "Marta Lindqvist", { shortcut_actions, external: true, data_href: "/customers/201" }),
        customer("202", "Tobias Achterberg", { shortcut_actions, persist_actions: true, vertical_alignment: "center" }),
        customer("203", "Ana Duarte", { disabled: true, selected: false, vertical_alignment: "trailing" }),
        part("resource_item", {
          id: "more",
          accessibility_label: "Show former customers",
          aria_controls: "201",
          aria_expanded: false,
          content: "Former customers",
        }),
      ],
    },
  },
  parameters: { steps: [{ hover: "text=Marta Lindqvist" }] },
};

export const Loading: Story<"resource_list"> = {
  args: withOwnIds("loading", { resource_name, content, selectable: true, loading: true }),
};

export const NoMatches: Story<"resource_list"> = {
  name: "When nothing matches",
  use: "With a `filter_control` and no items, it says so by itself.",
  args: { resource_name, filter_control },
};

export const OwnEmptySearchState: Story<"resource_list"> = {
  args: { filter_control, flush_filters: true, empty_search_state: "No customer has that name." },
};

export const Empty: Story<"resource_list"> = {
  name: "Before the first record",
  use: "Give an `empty_state` that says how records get here.",
  args: { empty_state: "Customers appear here after their first order." },
};
