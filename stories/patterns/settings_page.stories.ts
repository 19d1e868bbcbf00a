import { each, part, pattern, withLoops, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Patterns/Settings page",
  ...pattern("Groups of settings in one form, each with a heading and an explanation beside its card."),
};

const group = (title: string, description: string, ...fields: Tree[]): Tree =>
  part("layout_annotated_section", {
    title,
    description,
    content: part("card", { content: part("form_layout", { content: fields }) }),
  });

const locations = [
  { id: "1", name: "Harbour Street shop" },
  { id: "2", name: "Warehouse" },
];

const groups = [
  group(
    "Sender",
    "Customers see this on every email that the app sends.",
    part("text_field", { label: "Name", name: "settings[sender]", value: "Harbour Goods" }),
    part("text_field", { label: "Reply to", name: "settings[reply_to]", type: "email", value: "shop@example.com" }),
  ),
  group(
    "Reports",
    "A summary of sales and stock, sent to the shop's owner.",
    part("choice_list", {
      title: "Send it",
      name: "settings[report]",
      choices: [
        { label: "Every day", value: "daily" },
        { label: "Every Monday", value: "weekly" },
        { label: "Never", value: "never" },
      ],
      selected: ["weekly"],
    }),
    part("select", {
      label: "Location",
      name: "settings[location_id]",
      options: each("location", locations, ({ id, name }) => ({ label: name, value: id })),
      value: "1",
    }),
  ),
];

export const Default: Story<"page"> = withLoops({
  use: "Copy it for an app's settings.",
  args: {
    title: "Settings",
    content: part("form", {
      action: "/settings",
      method: "patch",
      content: [
        part("layout", { content: groups }),
        part("page_actions", { primary_action: { content: "Save", submit: true } }),
      ],
    }),
  },
});
