import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Layout/Page",
  ...component("page", {
    notes:
      "The secondary actions are an action menu, whose page has the events. The layout for small screens is CSS, so " +
      "it is right before any script has run.",
    differences: [
      "The menus have the `menu` role, arrow keys and type-ahead.",
      "Secondary actions show before JavaScript has measured them.",
    ],
  }),
};

const content = part("card", { content: "Credit card information" });

export const Default: Story<"page"> = {
  use: "Wrap each screen in one, with a title and its main action.",
  args: { content, title: "Products", primary_action: { content: "Add product", url: "#products/new" } },
  tested: {
    args: {
      title: "Stoneware teapot",
      subtitle: "Perfect for any pet",
      compact_title: true,
      title_metadata: part("badge", { tone: "success", content: "Active" }),
      additional_metadata: "Created on 8 May by Dana",
      back_action: { content: "Products", url: "#products" },
      primary_action: { content: "Save", disabled: true },
      secondary_actions: [{ content: "Duplicate" }, { content: "View on your store", url: "#store" }],
      action_groups: [{ title: "Promote", actions: [{ content: "Share on Facebook" }] }],
      pagination: { has_previous: true, has_next: true },
    },
  },
  parameters: { steps: [{ click: "role=button[name=/^(Promote|View actions for)/]" }] },
};

export const Record: Story<"page"> = {
  name: "The page of one record",
  use: "Lead back to the list, and show the record's status beside its name.",
  args: {
    title: "Stoneware teapot",
    title_metadata: part("badge", { tone: "success", content: "Active" }),
    back_action: { content: "Products", url: "#products" },
    content,
  },
};

export const RollingUp: Story<"page"> = {
  name: "With many actions",
  use: "List them all. Those that do not fit move into a menu by themselves.",
  args: {
    title: "Orders",
    narrow_width: true,
    secondary_actions: [
      "Export",
      "Import",
      "Print packing slips",
      "Capture payments",
      "Mark as fulfilled",
      "Archive",
    ].map((content) => ({
      content,
    })),
    content,
  },
  tested: {
    args: {
      filter_actions: true,
      primary_action: { content: "Create order", icon: "PlusIcon", help_text: "Starts a draft" },
    },
  },
  parameters: { steps: [{ click: "role=button[name=/^(More actions|View actions for)/]" }] },
};

export const LongTitle: Story<"page"> = {
  name: "As wide as the window",
  use: "Use `full_width` for a table with many columns.",
  args: { full_width: true, content, title: "Orders" },
  tested: {
    args: {
      title: "Hand-stitched leather collar for large dogs",
      page_ready_accessibility_label: "Product",
      back_action: { content: "Products", url: "#products" },
      primary_action: { content: "Delete", destructive: true, primary: false },
      additional_metadata: "Created on 8 May by Dana",
    },
  },
};

export const OwnActions: Story<"page"> = {
  name: "With your own buttons",
  use: "Pass markup when an action needs an option that only `button` has.",
  args: {
    title: "General",
    primary_action: part("button", { variant: "primary", tone: "success", content: "Publish" }),
    secondary_actions: part("button", { content: "Preview" }),
    content,
  },
};

export const TitleOnly: Story<"page"> = { args: { title: "Shipping and delivery settings", content } };

export const HiddenTitle: Story<"page"> = { args: { title: "Home", title_hidden: true, content } };

export const WithoutHeader: Story<"page"> = {
  name: "Under the admin's title bar",
  use: "Leave out the title when `title_bar` gives it.",
  args: { content },
};
