import { component, type Story } from "../support/index.ts";

export default {
  title: "Navigation/Pagination",
  ...component("pagination", {
    notes:
      "The controls are plain links, so they work in a Turbo Frame and without JavaScript. " +
      "Shortcuts rest while a person types, while a menu has focus, and behind a modal.",
    keys: {
      "Any of previous_keys": "Goes to the previous page.",
      "Any of next_keys": "Goes to the next page.",
    },
    differences: [
      "Keys can be named, and are ignored with Ctrl, Alt or Meta, so the browser's own shortcuts keep working.",
      "The controls have `rel` and no fixed ids, so a page can hold two paginations. One key press turns one page.",
      "A table's label is announced when it changes, as a page's is.",
    ],
  }),
};

export const Default: Story<"pagination"> = {
  use: "Put it under a list, with the address of each neighbouring page.",
  args: { has_previous: true, has_next: true, previous_url: "?page=1", next_url: "?page=3" },
  tested: { args: { previous_url: undefined, next_url: undefined } },
};

export const Links: Story<"pagination"> = {
  name: "On the first page",
  use: "Leave out `has_previous` where there is no such page, and say in `label` where people are.",
  args: { has_next: true, next_url: "?page=2", label: "Page 1 of 12" },
  tested: {
    args: {
      previous_url: "?page=0",
      accessibility_label: "Pages of orders",
      accessibility_labels: { previous: "Newer orders", next: "Older orders" },
    },
  },
};

export const Table: Story<"pagination"> = {
  name: "Under a table",
  use: "Use the `table` type at the foot of a card.",
  args: { type: "table", has_next: true, label: "1–50 of 8,450 orders", next_url: "?page=2" },
  tested: { args: { next_url: undefined } },
};

export const Shortcuts: Story<"pagination"> = {
  name: "With keyboard shortcuts",
  use: "Add keys for people who go through many records, and name them in the tooltips.",
  args: {
    has_previous: true,
    has_next: true,
    previous_keys: ["k"],
    next_keys: ["j"],
    previous_tooltip: "Previous (K)",
    next_tooltip: "Next (J)",
  },
  tested: { args: { label: "Results" } },
  parameters: { steps: [{ focus: "role=button[name='Next']" }] },
};
