import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Layout/Page",
  ...component("page", {
    frameHeight: 320,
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
    content,
  },
  parameters: { steps: [{ click: "role=button[name=/^(Promote|View actions for)/]" }] },
};

export const RollingUp: Story<"page"> = {
  args: {
    title: "Orders",
    narrow_width: true,
    filter_actions: true,
    primary_action: { content: "Create order", icon: "PlusIcon", help_text: "Starts a draft" },
    secondary_actions: ["Export", "Import", "Print packing slips", "Capture payments", "Archive"].map((content) => ({
      content,
    })),
    content,
  },
  parameters: { steps: [{ click: "role=button[name=/^(More actions|View actions for)/]" }] },
};

export const LongTitle: Story<"page"> = {
  args: {
    title: "Hand-stitched leather collar for large dogs",
    page_ready_accessibility_label: "Product",
    full_width: true,
    back_action: { content: "Products", url: "#products" },
    primary_action: { content: "Delete", destructive: true, primary: false },
    additional_metadata: "Created on 8 May by Dana",
    content,
  },
};

export const OwnActions: Story<"page"> = {
  args: {
    title: "General",
    primary_action: part("button", { variant: "primary", tone: "success", content: "Publish" }),
    secondary_actions: part("button", { content: "Preview" }),
    content,
  },
};

export const TitleOnly: Story<"page"> = { args: { title: "Shipping and delivery settings", content } };

export const HiddenTitle: Story<"page"> = { args: { title: "Home", title_hidden: true, content } };

export const WithoutHeader: Story<"page"> = { args: { content } };
