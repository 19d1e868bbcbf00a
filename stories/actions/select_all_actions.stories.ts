import { component, type Story } from "../support/index.ts";

export default {
  title: "Actions/Select all actions",
  ...component("select_all_actions", { differences: ["With a checkbox, the label shows once. React repeats it."] }),
};

export const Default: Story<"select_all_actions"> = {
  args: { select_mode: true, label: "3 selected", paginated_select_all_action: { content: "Select all 50 orders" } },
};

export const AllPages: Story<"select_all_actions"> = {
  args: {
    select_mode: true,
    is_sticky: true,
    has_pagination: true,
    disabled: true,
    paginated_select_all_text: "All 50 orders are selected.",
    paginated_select_all_action: { content: "Undo" },
  },
};

export const WithCheckbox: Story<"select_all_actions"> = {
  args: { select_mode: true, accessibility_label: "Select all orders", selected: "indeterminate", name: "all" },
};
