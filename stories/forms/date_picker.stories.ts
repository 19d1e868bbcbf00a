import { component, type Story } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default {
  title: "Forms/Date picker",
  ...component("date_picker", {
    within: inCard,
    notes:
      "Native date inputs hold the selection, and are the picker when JavaScript is off. Names of months and days " +
      "come from the browser, in the language of the nearest `lang` attribute. In a range, the first click chooses " +
      "a single day and a click on a later day completes it; a range may pass over blocked days.",
    actions: {
      "polaris-date-picker#previous": "Shows the month before.",
      "polaris-date-picker#next": "Shows the month after.",
      "polaris-date-picker#focus": "Shows the selected day, or today, and gives it focus.",
    },
    events: {
      "input, change": "From the native input, when the selection changes.",
      "polaris-date-picker:selected": "A day was chosen, also the same one again. `detail` has `start` and `end`.",
      "polaris-date-picker:month-changed": "Another month shows. `detail` has `month`, from 0, and `year`.",
    },
    keys: {
      "Arrow keys": "Move by a day or a week, past blocked days and into other months.",
      "Home, End": "Move to the start or end of the week.",
      "Page Up, Page Down": "Move by a month, or with Shift by a year.",
      "Enter, Space": "Choose the day.",
      Tab: "Reaches the two month buttons and one day.",
    },
    differences: [
      "It is a form field, and `month` and `year` are optional. Without them or a choice, it shows the nearest month that has an allowed day.",
      "The days are one tab stop, with all of the grid's keys. A change of month is announced.",
      "Names come from `Intl`, and each day's label has the right weekday whichever day starts the week.",
      "The first and last allowed days can be chosen at any time of day.",
    ],
  }),
};

const day = (number: number): string => `.Polaris-DatePicker__Day >> text="${number}"`;

export const Default: Story<"date_picker"> = {
  use: "Use it when the calendar should stay in view. In most forms a date field takes less room.",
  args: { name: "starts_on", selected: "2027-03-04" },
  parameters: { steps: [{ click: day(18) }, { hover: "th" }] },
};

export const Range: Story<"date_picker"> = {
  name: "A range of days",
  use: "Add `allow_range` for a period, with a name for each end.",
  args: {
    name: "from",
    end_name: "to",
    allow_range: true,
    multi_month: true,
    selected: { start: "2027-04-27", end: "2027-05-06" },
  },
  tested: { args: { accessibility_label: "Sale period" } },
  parameters: { steps: [{ click: day(7) }, { hover: day(16) }] },
};

export const Limits: Story<"date_picker"> = {
  name: "Limiting the days",
  use: "Block the days that cannot be chosen, and open at their month. `month` counts from 0.",
  args: {
    name: "delivery",
    month: 7,
    year: 2027,
    disable_dates_before: "2027-08-10",
    disable_specific_dates: ["2027-08-15", "2027-09-15"],
  },
  tested: {
    args: {
      id: "delivery",
      locale: "en-US",
      form: "order",
      required: true,
      disabled: false,
      week_starts_on: 1,
      disable_dates_after: "2027-09-20",
      day_accessibility_label_prefix: "Delivery on",
    },
  },
  parameters: { steps: [{ click: "role=button[name=/next month/]" }, { hover: day(9) }] },
};

export const ThisMonth: Story<"date_picker"> = { args: { name: "day" } };
