import { component, part, type Story } from "../support/index.ts";

export default { title: "Actions/Page actions", ...component("page_actions") };

export const Default: Story<"page_actions"> = {
  use: "Put it at the foot of a form, with Save as the primary action.",
  args: {
    primary_action: { content: "Save", submit: true },
    secondary_actions: [{ content: "Delete", destructive: true }],
  },
};

export const OwnMarkup: Story<"page_actions"> = {
  name: "With your own buttons",
  use: "Pass markup when an action needs an option that only `button` has.",
  args: {
    primary_action: part("button", { variant: "primary", tone: "success", content: "Publish" }),
    secondary_actions: part("button", { content: "Preview" }),
  },
};
