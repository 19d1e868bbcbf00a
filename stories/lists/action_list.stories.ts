import { component, element, part, scaffold, type Story } from "../support/index.ts";
import { picture } from "../support/samples.ts";

export default {
  title: "Lists/Action list",
  ...component("action_list", {
    within: (list) =>
      element("div", { style: "max-width: 280px" }, scaffold(part("card", { padding: "0", content: list }))),
    parts: ["action_list_item"],
    notes:
      "An item is a link with `url`, a submit button with `submit`, or a button for the `data-action` in its `attributes`.",
    events: {
      "polaris-action-list:select":
        "`detail.item` was chosen. Cancel the event on the list to keep the popover around it open.",
    },
    keys: {
      "Down arrow": "Moves to the next item, from the last to the first, or from the search field into the list.",
      "Up arrow": "Moves to the previous item, or from the first to the last.",
      Home: "Moves to the first item.",
      End: "Moves to the last item.",
      "A to Z": "Moves to the next item that starts with what is typed.",
      "Enter, Space": "Runs the item.",
    },
    differences: [
      "The keys work with or without `action_role`, and only while focus is in the list.",
      "A menu is one tab stop and has a name. Disabled items can be focused, but not run.",
      "Filtering ignores accents, and announces the number of results.",
    ],
  }),
};

export const Default: Story<"action_list"> = {
  use: "Use it as the content of a popover, for a menu of actions.",
  args: {
    items: [
      { content: "Import", url: "#import" },
      { content: "Export", url: "#export" },
    ],
  },
  tested: {
    instead: {
      action_role: "menuitem",
      accessibility_label: "Products",
      items: [
        { content: "Import", icon: "ImportIcon", ellipsis: true },
        { content: "Export", icon: "ExportIcon", url: "#export" },
        { content: "Archive", icon: "ArchiveIcon", disabled: true },
        { content: "Delete", icon: "DeleteIcon", destructive: true, submit: true, name: "intent", value: "delete" },
      ],
    },
  },
};

export const Sections: Story<"action_list"> = {
  name: "In sections",
  use: "Group the actions when there are many, and keep a destructive one apart.",
  args: {
    sections: [
      {
        title: "File",
        items: [
          { content: "Import", icon: "ImportIcon" },
          { content: "Export", icon: "ExportIcon" },
        ],
      },
      { items: [{ content: "Delete", icon: "DeleteIcon", destructive: true }] },
    ],
  },
  tested: {
    instead: {
      items: [{ content: "All products", active: true, suffix: part("icon", { source: "CheckSmallIcon" }) }],
      sections: [
        { title: "File", items: [{ content: "Import" }, { content: "From a backup", variant: "indented" }] },
        {
          title: part("text", { as: "p", tone: "subdued", content: "Help" }),
          items: [{ content: "Manual", url: "https://example.com", external: true }],
        },
        {
          items: [
            {
              content: "Log out",
              url: "#out",
              method: "delete",
              confirm: "Log out?",
              target: "_top",
              id: "log-out",
              accessibility_label: "Log out of the store",
            },
          ],
        },
      ],
    },
  },
};

export const RichItems: Story<"action_list"> = {
  name: "With explanations",
  use: "Add `help_text` where a label alone leaves a doubt.",
  args: {
    items: [
      { content: "Blog posts", help_text: "Manage your articles" },
      { content: "Blogs", help_text: "Choose where they appear" },
    ],
  },
  tested: {
    instead: {
      items: [
        { content: "Blog posts", help_text: "Manage your articles", badge: { tone: "new", content: "New" } },
        { content: "Summer sale", image: picture(), variant: "menu" },
        { content: "Blue shirt", prefix: part("thumbnail", { source: picture(), alt: "", size: "extraSmall" }) },
        { content: "A label that is far too long to fit on one line of this list", truncate: true },
      ],
    },
  },
};

const countries = ["Austria", "Belgium", "Canada", "Denmark", "Estonia", "France", "Germany", "Réunion"];

export const Filtering: Story<"action_list"> = {
  name: "With a search field",
  use: "Add `allow_filtering` to a list of eight items or more.",
  args: { allow_filtering: true, filter_label: "Search countries", items: countries.map((content) => ({ content })) },
  tested: { args: { action_role: "menuitem" } },
  parameters: { lifecycle: true, steps: [{ fill: "role=textbox", with: "an" }, { press: "Shift+Tab" }] },
};

export const WithASeparateItem: Story<"action_list"> = {
  args: { items: [{ content: "Orders", url: "#orders" }] },
  parameters: {
    within: (list) =>
      part("card", {
        padding: "0",
        content: [
          list,
          element(
            "form",
            { id: "session" },
            part("action_list_item", { content: "Log out", role: "button", submit: true, form: "session" }),
          ),
        ],
      }),
  },
};
