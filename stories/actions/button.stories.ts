import { component, element, part, type Story } from "../support/index.ts";
import { above, beside } from "../support/samples.ts";

export default {
  title: "Actions/Button",
  ...component("button", {
    notes:
      "Give it a `url` for a link, `submit` for a form, or a `data-action` in `attributes` for your own controller.",
    differences: [
      "`disabled` and `loading` set the native `disabled` attribute, so they hold without JavaScript.",
      "A button keeps focus after a click.",
      "An icon with an empty label is drawn as an icon alone.",
    ],
  }),
};

export const Default: Story<"button"> = { args: { content: "Add product" } };

export const Variants: Story<"button"> = {
  args: { content: "Save", variant: "primary" },
  parameters: {
    within: beside(
      part("button", { content: "Cancel", variant: "tertiary" }),
      part("button", { content: "View settings", variant: "plain" }),
      part("button", { content: "Learn more", variant: "monochromePlain" }),
      part("button", { content: "No underline", variant: "monochromePlain", remove_underline: true }),
    ),
  },
};

export const Tones: Story<"button"> = {
  args: { content: "Delete", variant: "primary", tone: "critical" },
  parameters: {
    within: beside(
      part("button", { content: "Publish", variant: "primary", tone: "success" }),
      part("button", { content: "Remove", variant: "plain", tone: "critical" }),
    ),
  },
};

export const Sizes: Story<"button"> = {
  args: { content: "Large", size: "large" },
  parameters: {
    within: beside(
      part("button", { content: "Slim", size: "slim" }),
      part("button", { content: "Micro", size: "micro" }),
    ),
  },
};

export const Icons: Story<"button"> = {
  args: { content: "Add variant", icon: "PlusIcon" },
  parameters: { within: beside(part("button", { icon: "DeleteIcon", accessibility_label: "Delete" })) },
};

export const Disclosure: Story<"button"> = {
  args: { content: "More filters", disclosure: true, aria_expanded: false, aria_controls: "filters" },
  parameters: {
    within: beside(
      part("button", { content: "Fewer filters", disclosure: "up" }),
      part("button", { content: "Sort by", disclosure: "select" }),
      element("div", { id: "filters", hidden: "hidden" }),
    ),
  },
};

export const FullWidth: Story<"button"> = {
  args: { content: "Add customer", full_width: true },
  parameters: { within: above(part("button", { content: "Aligned left", full_width: true, text_align: "left" })) },
};

export const States: Story<"button"> = {
  args: { content: "Saving", loading: true, variant: "primary", icon: "SaveIcon" },
  parameters: {
    within: beside(
      part("button", { content: "Disabled", disabled: true }),
      part("button", { content: "Disabled link", disabled: true, url: "#orders" }),
      part("button", { content: "Pressed", pressed: true }),
      part("button", { content: "Test mode", role: "switch", aria_checked: "true" }),
    ),
  },
};

export const Links: Story<"button"> = {
  args: { content: "Open store", url: "https://example.com", external: true, id: "store", data_primary_link: true },
  parameters: {
    within: beside(
      part("button", { content: "Export", url: "#export", download: "orders.csv" }),
      part("button", { content: "Leave the frame", url: "#top", target: "_top" }),
    ),
  },
};

export const Submit: Story<"button"> = {
  args: {
    content: "Archive",
    submit: true,
    name: "intent",
    value: "archive",
    form: "order",
    aria_described_by: "hint",
  },
  parameters: {
    within: beside(element("form", { id: "order" }, element("span", { id: "hint" }, "You can undo this."))),
  },
};

export const WithAMethod: Story<"button"> = {
  args: { content: "Delete", url: "/products/1", method: "delete", confirm: "Delete this product?", tone: "critical" },
};
