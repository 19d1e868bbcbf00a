import { component, element, part, type Story, type Tree } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default {
  title: "Forms/Field rows",
  ...component("field_rows", {
    within: inCard,
    parts: ["field_row"],
    notes: [
      "A new row is a copy of `blank_row` with its index in place of `placeholder`. A removed row is only " +
        "hidden, so a reset, or the save bar's Discard, brings it back and takes the new rows away.",
      "A removed row submits nothing. With `remove_name` it submits that name and its `hidden_fields`, and its other " +
        "fields too if the browser finds them valid. A list may stand inside another's row. Give each row an `id`, " +
        "so that a morph keeps them apart.",
      "Django's formsets, WTForms' field lists and Symfony's collections are drawn with it for you. Without script " +
        "no row can be added, and one with `remove_name` has a checkbox in place of its button.",
    ].join("\n\n"),
    events: {
      "polaris-field-rows:added": "A row was added. `detail.row` is its element.",
      "polaris-field-rows:remove": "A row is about to be removed. Cancel it to keep the row.",
      "polaris-field-rows:removed": "A row was removed.",
    },
    keys: {
      "Enter or Space":
        "On the add button, adds a row and moves to its first field. On a remove button, removes the row and moves " +
        "to the next one, or to the add button.",
    },
    differences: ["Polaris React has no such component."],
  }),
};

const size = (index: string, value?: string): Tree =>
  part("field_row", {
    id: `size-${index}`,
    label: "Size",
    content: part("text_field", { label: "Name", name: `sizes[${index}]`, value }),
  });

export const Default: Story<"field_rows"> = {
  use: "Use it for a list that people add to and remove from within one form.",
  args: {
    id: "sizes",
    label: "Sizes",
    content: [size("0", "Small"), size("1", "Large")],
    blank_row: size("__index__"),
  },
  parameters: { steps: [{ click: "role=button[name='Add another']" }] },
};

const price = (index: string, id?: string, removed?: boolean): Tree =>
  part("field_row", {
    label: "Price",
    remove_name: `prices-${index}-DELETE`,
    removed,
    removable: index !== "0",
    hidden_fields: id && element("input", { type: "hidden", name: `prices-${index}-id`, value: id }),
    content: part("text_field", { label: "Market", name: `prices-${index}-market` }),
  });

export const SavedRecords: Story<"field_rows"> = {
  name: "Rows that are saved records",
  use: "Give each row a `remove_name`, which tells the server to delete it. This is a Django formset.",
  args: {
    label: "Prices",
    blank_row: price("__prefix__"),
    placeholder: "__prefix__",
    count_name: "prices-TOTAL_FORMS",
    name_prefix: "prices-",
    content: [price("0", "7")],
    next_index: 1,
  },
  tested: {
    args: {
      help_text: "One for each market.",
      error: "Two prices are for the same market.",
      content: [price("0", "7"), price("1", "8"), price("2", "9", true)],
      next_index: 3,
      add_label: "Add a price",
      min: 1,
      max: 3,
    },
  },
};
