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

export const Default: Story<"pagination"> = { args: { has_previous: true, has_next: true } };

export const Links: Story<"pagination"> = {
  args: {
    has_next: true,
    previous_url: "?page=0",
    next_url: "?page=2",
    label: "Page 1 of 12",
    accessibility_label: "Pages of orders",
    accessibility_labels: { previous: "Newer orders", next: "Older orders" },
  },
};

export const Shortcuts: Story<"pagination"> = {
  args: {
    has_previous: true,
    has_next: true,
    label: "Results",
    previous_keys: ["k"],
    next_keys: ["j"],
    previous_tooltip: "Previous (K)",
    next_tooltip: "Next (J)",
  },
  parameters: { steps: [{ focus: "role=button[name='Next']" }] },
};

export const Table: Story<"pagination"> = { args: { type: "table", has_next: true, label: "1–50 of 8,450 orders" } };
