import { component, part, type Story } from "../support/index.ts";

export default { title: "Actions/Page actions", ...component("page_actions") };

export const Default: Story<"page_actions"> = {
  args: {
    primary_action: { content: "Save", submit: true },
    secondary_actions: [{ content: "Delete", destructive: true }],
  },
};

export const OwnMarkup: Story<"page_actions"> = {
  args: {
    primary_action: part("button", { variant: "primary", tone: "success", content: "Publish" }),
    secondary_actions: part("button", { content: "Preview" }),
  },
};
