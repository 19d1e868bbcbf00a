import type { PartialOptions } from "stimulus-polaris/partials";
import { component, element, part, type Story, type Tree } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default {
  title: "Tables/Row actions",
  ...component("row_actions", {
    within: inCard,
    parts: ["action_form"],
    notes: [
      "Put it in a cell of an `index_table` or a `data_table`, or in a `resource_item`. An action with a `method` " +
        "sends that method and the CSRF token to its own `url`, with or without Turbo. It sends nothing of a form " +
        "around the table, so never the selection. An action without one is a link.",
      "`confirm` asks first, in the page's `confirm_dialog` or else in the browser's own.",
      "The token comes from the `csrf-token` meta tag or from a form on the page, and never goes to another host. " +
        "Without script, the hidden `action_form` sends the action, and nothing asks first. `form` adds it when it " +
        "holds such an action. For a table in no form, put it in the layout.",
      "A row needs no controller until its menu is used. The menu has the keys and events of `popover` and `action_list`.",
    ].join("\n\n"),
    differences: ["Polaris React has no such component. It looks like the buttons or the menu that apps put in a row."],
  }),
};

const actions = (id: string): PartialOptions<"row_actions", Tree>["actions"] => [
  { content: "Edit", url: `/products/${id}/edit` },
  { content: "Duplicate", url: `/products/${id}/copies`, method: "post" },
  { content: "Delete", url: `/products/${id}`, method: "delete", confirm: "Delete this product?", destructive: true },
];

const row = (id: string, title: string, last: Tree): Tree =>
  part("index_table_row", { id, content: [title, last].map((content) => part("index_table_cell", { content })) });

export const Default: Story<"row_actions"> = {
  use: "Put it in a row's last cell. A menu keeps several actions out of the way.",
  args: { name: "Wool cap", menu: true, actions: actions("1") },
  tested: {
    within: (first) =>
      part("form", {
        action: "/products",
        implicit_submit: false,
        content: part("card", {
          padding: "0",
          content: part("index_table", {
            id: "products-with-menus",
            headings: ["Product", { title: "Actions", hidden: true }],
            promoted_bulk_actions: [{ content: "Archive", url: "/products", method: "patch" }],
            content: [
              row("cap", "Wool cap", first),
              row(
                "tote",
                "Canvas tote",
                part("row_actions", { name: "Canvas tote", menu: true, actions: actions("2") }),
              ),
            ],
          }),
        }),
      }),
  },
  parameters: {
    steps: [{ click: "role=button[name='Actions for Wool cap']" }, { hover: "role=menuitem[name='Duplicate']" }],
  },
};

export const Buttons: Story<"row_actions"> = {
  name: "As buttons",
  use: "Leave out `menu` when there are few actions and people use them often.",
  args: { name: "Wool cap", actions: actions("1") },
};

export const Icons: Story<"row_actions"> = {
  name: "As icons",
  use: "Use `icon_only` in a narrow column. The content becomes each button's name.",
  args: {
    name: "Wool cap",
    actions: [
      { content: "Edit", icon: "EditIcon", icon_only: true, url: "/products/1/edit" },
      { content: "Archive", icon: "ArchiveIcon", icon_only: true, url: "/products/1", method: "patch" },
    ],
  },
  tested: {
    instead: {
      variant: "secondary",
      align: "start",
      actions: [
        { content: "Print", icon: "PrintIcon", icon_only: true, url: "/labels/1", method: "post", external: true },
        {
          content: "Archive",
          icon: "ArchiveIcon",
          icon_only: true,
          url: "/products/1",
          method: "patch",
          disabled: true,
        },
      ],
    },
  },
};

export const WithoutScript: Story<"row_actions"> = {
  args: { variant: "plain", actions: actions("1") },
  parameters: {
    within: (buttons) =>
      part("card", {
        content: [
          buttons,
          part("action_form", { content: element("input", { type: "hidden", name: "shop", value: "1" }) }),
        ],
      }),
  },
};
