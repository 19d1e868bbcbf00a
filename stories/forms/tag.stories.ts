import { component, element, part, type Story } from "../support/index.ts";
import { stacked } from "../support/stacked.ts";

export default {
  title: "Forms/Tag",
  ...component("tag", {
    notes:
      "A `removable` tag with a `name` submits its value until it is removed, and a form reset brings it back. " +
      "To let the server remove it, give `remove_action` a `url` or `submit`.",
    actions: { "polaris-tag#remove": "Removes it." },
    events: {
      "polaris-tag:remove": "It is about to be removed, with `detail.value`. Cancel the event to keep it.",
      "input, change": "A tag with a name was removed.",
    },
    differences: ["It removes itself, and moves focus to the nearest control."],
  }),
};

export const Default: Story<"tag"> = {
  use: "Use it for a keyword that the merchant has given to a record.",
  args: { content: "Wholesale" },
};

export const Removable: Story<"tag"> = {
  name: "One that can be removed",
  use: "With a `name`, it submits its value until it is removed.",
  args: { content: "Rustic", removable: true, name: "tags[]", value: "rustic" },
  parameters: { steps: [{ click: "role=button[name='Remove Rustic']" }] },
};

export const Kinds: Story<"tag"> = {
  name: "As a link",
  use: "Give it a `url` that leads to everything with that tag.",
  args: { content: "Wholesale", url: "#customers/wholesale" },
  tested: {
    instead: { content: "Clickable", clickable: true, id: "clickable" },
    within: stacked(
      part("tag", { content: "Link", url: "#link" }),
      part("tag", { content: "Link to remove", url: "#link", remove_action: { url: "#remove" } }),
      part("tag", { content: "Large", size: "large", removable: true, accessibility_label: "Large tag" }),
      part("tag", { content: "Disabled", disabled: true, removable: true, name: "tag", form: "product" }),
      part("tag", {
        content: "A tag with far too much text to fit on one line of a phone held upright",
        removable: true,
      }),
      element("form", { id: "product" }),
    ),
  },
};
