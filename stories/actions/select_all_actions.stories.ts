import { component, type Story } from "../support/index.ts";

export default {
  title: "Actions/Select all actions",
  ...component("select_all_actions", { differences: ["With a checkbox, the label shows once. React repeats it."] }),
};

export const Default: Story<"select_all_actions"> = {
  use: "Use it under a list of your own, to count the selection and offer every page. The index table has this built in.",
  args: { select_mode: true, label: "3 selected", paginated_select_all_action: { content: "Select all 50 orders" } },
};

export const AllPages: Story<"select_all_actions"> = {
  name: "When every page is selected",
  use: "Say what is selected, and offer a way back.",
  args: {
    select_mode: true,
    paginated_select_all_text: "All 50 orders are selected.",
    paginated_select_all_action: { content: "Undo" },
  },
  tested: { args: { is_sticky: true, has_pagination: true, disabled: true } },
};

export const WithCheckbox: Story<"select_all_actions"> = {
  name: "With a checkbox",
  use: "Give it an `accessibility_label` to get a checkbox for the whole list.",
  args: { select_mode: true, accessibility_label: "Select all orders", selected: "indeterminate", name: "all" },
};
