import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default {
  title: "Forms/Date field",
  ...component("date_field", {
    notes: [
      "It reads what is typed in the locale that it was rendered in: `3/4/2027` is 4 March in `en` and 3 April in `en-GB`. `4.3.27`, `4 Mar 2027`, `2027-03-04` and `4 March`, for this year, work too, and a weekday or a time beside the date is passed over. A Thai year may be Buddhist; one of another calendar is refused. A year of two digits is at most 20 years ahead. On Enter or on leaving the field, it writes the date out in words.",
      "Text that is no allowed date stays, with a message that says why. It stops the form from being submitted, and in a form with `novalidate` it submits as empty. With JavaScript off it is a native date input, which knows the earliest and latest day but not blocked ones.",
    ].join("\n\n"),
    events: {
      input: "From the named input, whenever the text comes to stand for another date.",
      change: "From the named input, when another date has been entered or chosen.",
    },
    keys: {
      Enter: "Writes the date out, or says what is wrong with it.",
      "Alt + Down arrow": "Opens the calendar at the field's date. It has the date picker's keys.",
      Escape: "Closes the calendar and returns focus to its button.",
    },
    differences: ["Polaris React has no such component. It looks like a text field with a date picker in a popover."],
  }),
};

export const Default: Story<"date_field"> = {
  use: "Use it for a date that people type or pick from a calendar. It submits `2027-03-04`.",
  args: { label: "Start date", name: "starts_on", value: "2027-03-04" },
  parameters: { steps: [{ click: "role=button[name='Choose a date']" }, { hover: "th" }] },
};

export const Limits: Story<"date_field"> = {
  name: "Limiting the days",
  use: "Set the first and the last day when only some can be chosen, and say so in the help.",
  args: {
    label: "Delivery date",
    name: "delivery",
    value: "2027-08-12",
    help_text: "We deliver from 10 to 20 August.",
    disable_dates_before: "2027-08-10",
    disable_dates_after: "2027-08-20",
  },
  tested: {
    args: {
      id: "delivery",
      locale: "en-US",
      form: "order",
      label_action: { content: "About delivery" },
      required: true,
      required_indicator: true,
      week_starts_on: 1,
      disable_specific_dates: ["2027-08-15"],
    },
  },
  parameters: Default.parameters,
};

export const States: Story<"date_field"> = {
  name: "With an error",
  use: "Give it the server's message when the form comes back.",
  args: { label: "End date", error: "Enter an end date", name: "ends_on" },
  tested: {
    args: { name: undefined, label_hidden: true, placeholder: "End date" },
    within: above(
      part("date_field", { label: "Created", value: "2027-03-04", read_only: true }),
      part("date_field", { label: "Archived", value: "2027-03-04", disabled: true }),
    ),
  },
};
