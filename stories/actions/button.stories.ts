import { component, element, part, type Story } from "../support/index.ts";
import { above, beside } from "../support/samples.ts";

export default {
  title: "Actions/Button",
  ...component("button", {
    notes:
      "Give it a `url` for a link, `submit` for a form, or a `data-action` in `attributes` for your own controller.",
    differences: [
      "A pressed button that is loading shows its spinner. React's pressed look hides it.",
      "`disabled` and `loading` set the native `disabled` attribute, so they hold without JavaScript.",
      "A button keeps focus after a click.",
      "An icon with an empty label is drawn as an icon alone.",
    ],
  }),
};

export const Default: Story<"button"> = {
  use: "Use it as it is for most actions.",
  args: { content: "Add product" },
};

export const Variants: Story<"button"> = {
  name: "More or less emphasis",
  use: "Keep `primary` for the one main action of a page or a dialog, and use the quieter variants for minor ones.",
  args: { content: "Save", variant: "primary" },
  tested: {
    within: beside(
      part("button", { content: "Cancel", variant: "tertiary" }),
      part("button", { content: "View settings", variant: "plain" }),
      part("button", { content: "Learn more", variant: "monochromePlain" }),
      part("button", { content: "No underline", variant: "monochromePlain", remove_underline: true }),
    ),
  },
  parameters: {
    within: beside(
      part("button", { content: "Cancel", variant: "tertiary" }),
      part("button", { content: "View settings", variant: "plain" }),
    ),
  },
};

export const Links: Story<"button"> = {
  name: "Going to another page",
  use: "With a `url` it is a link that looks like a button. `external` opens a new tab.",
  args: { content: "Open store", url: "https://example.com", external: true },
  tested: {
    args: { id: "store", data_primary_link: true },
    within: beside(
      part("button", { content: "Export", url: "#export", download: "orders.csv" }),
      part("button", { content: "Leave the frame", url: "#top", target: "_top" }),
    ),
  },
};

export const Submit: Story<"button"> = {
  name: "Submitting a form",
  use: "With `submit` it sends its form. A `name` and `value` tell the server which button was pressed.",
  args: { content: "Archive", submit: true, name: "intent", value: "archive" },
  tested: {
    args: { form: "order", aria_described_by: "hint" },
    within: beside(element("form", { id: "order" }, element("span", { id: "hint" }, "You can undo this."))),
  },
};

export const WithAMethod: Story<"button"> = {
  name: "Deleting, after a question",
  use: "A `method` sends a request to the `url` with no form of your own, and `confirm` asks first.",
  args: { content: "Delete", url: "/products/1", method: "delete", confirm: "Delete this product?", tone: "critical" },
};

export const Tones: Story<"button"> = {
  name: "Dangerous actions",
  use: "Use the `critical` tone for what is hard to undo.",
  args: { content: "Delete", variant: "primary", tone: "critical" },
  tested: {
    within: beside(
      part("button", { content: "Publish", variant: "primary", tone: "success" }),
      part("button", { content: "Remove", variant: "plain", tone: "critical" }),
    ),
  },
  parameters: { within: beside(part("button", { content: "Remove", variant: "plain", tone: "critical" })) },
};

export const Icons: Story<"button"> = {
  name: "With an icon",
  use: "An icon helps people find an action. On its own, it needs an `accessibility_label`.",
  args: { content: "Add variant", icon: "PlusIcon" },
  parameters: { within: beside(part("button", { icon: "DeleteIcon", accessibility_label: "Delete" })) },
};

export const States: Story<"button"> = {
  name: "Busy or unavailable",
  use: "Use `loading` while its work is under way, and `disabled` when it cannot be used yet.",
  args: { content: "Saving", loading: true },
  tested: {
    args: { variant: "primary", icon: "SaveIcon" },
    within: beside(
      part("button", { content: "Disabled", disabled: true }),
      part("button", { content: "Disabled link", disabled: true, url: "#orders" }),
      part("button", { content: "Pressed", pressed: true }),
      part("button", { content: "Test mode", role: "switch", aria_checked: "true" }),
    ),
  },
  parameters: { within: beside(part("button", { content: "Publish", disabled: true })) },
};

export const Sizes: Story<"button"> = {
  name: "Sizes",
  use: "Use `large` where a button stands alone, and `micro` in dense rows.",
  args: { content: "Large", size: "large" },
  tested: {
    within: beside(
      part("button", { content: "Slim", size: "slim" }),
      part("button", { content: "Micro", size: "micro" }),
    ),
  },
  parameters: {
    within: beside(part("button", { content: "Medium" }), part("button", { content: "Micro", size: "micro" })),
  },
};

export const Disclosure: Story<"button"> = {
  name: "Showing more",
  use: "Add `disclosure` to a button that opens a menu or reveals content.",
  args: { content: "More filters", disclosure: true },
  tested: {
    args: { aria_expanded: false, aria_controls: "filters" },
    within: beside(
      part("button", { content: "Fewer filters", disclosure: "up" }),
      part("button", { content: "Sort by", disclosure: "select" }),
      element("div", { id: "filters", hidden: "hidden" }),
    ),
  },
};

export const FullWidth: Story<"button"> = {
  name: "Filling the width",
  use: "Use it in a narrow column or at the foot of a card.",
  args: { content: "Add customer", full_width: true },
  tested: { within: above(part("button", { content: "Aligned left", full_width: true, text_align: "left" })) },
};
