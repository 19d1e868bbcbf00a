import { component, type Story } from "../support/index.ts";

export default {
  title: "Shopify admin/Title bar",
  ...component("title_bar", {
    notes:
      "Put one on each page, above a `page` without a title. An action does in the admin what it does here: it " +
      "follows its link with Turbo, submits its form with its name and value, or runs its `data-action`. The admin " +
      "shows plain labels, without icons or help text. This page shows the header that it draws outside the admin.",
    differences: ["Polaris React has no such component. App Bridge's element is `s-page`."],
  }),
};

export const Default: Story<"title_bar"> = {
  use: "Give each page its title and its main actions.",
  args: {
    title: "Bundles",
    primary_action: { content: "Create bundle", url: "#new" },
    secondary_actions: [{ content: "Import", url: "#import" }],
  },
};

export const Record: Story<"title_bar"> = {
  name: "The page of one record",
  use: "Lead back to the list, and show the record's status beside its name.",
  args: {
    title: "Picnic set",
    badge: { tone: "success", content: "Active" },
    back_action: { content: "Bundles", url: "#bundles" },
  },
  tested: {
    args: {
      primary_action: { content: "Publish", submit: true, form: "bundle", name: "status", value: "published" },
      action_groups: [
        {
          title: "More",
          actions: [
            { content: "View in store", url: "#store", external: true },
            { content: "Delete", destructive: true, submit: true, form: "delete-bundle" },
          ],
        },
      ],
      narrow_width: true,
    },
  },
};

export const FullWidth: Story<"title_bar"> = {
  name: "Above a wide page",
  use: "Give it the same width as the `page` below it.",
  args: { title: "Reports", full_width: true },
};
