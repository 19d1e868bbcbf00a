import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";
import numberField from "./number_field.stories.ts";

const { events, keys } = numberField.parameters;

export default {
  title: "Forms/Money field",
  ...component("money_field", {
    notes: [
      "A number field for one currency. It reads and writes in the locale that it was rendered in, and submits the currency's decimal places: `1.234,5 €` in `de` submits `1234.50`, and yen have none. Give `value` in whole units, not in cents.",
      "Another currency's sign and too many decimal places are refused beside the field, never dropped or rounded. A finer `step`, such as `0.0001`, allows more places, and a value from the server keeps all of its own. With JavaScript off it shows the currency's code and takes only a plain decimal.",
    ].join("\n\n"),
    events,
    keys,
    differences: [
      'Polaris React has `TextField type="currency"`, which looks the same and submits the text as it was typed.',
    ],
  }),
};

export const Default: Story<"money_field"> = {
  use: "Use it for every price and amount of money.",
  args: { label: "Price", name: "price", currency: "USD", value: "1234.5" },
  tested: { args: { min: "0" } },
};

export const Currencies: Story<"money_field"> = {
  name: "In another currency and locale",
  use: "The currency sets the sign and the decimal places, and the locale how they are written.",
  args: { label: "Preis", name: "price_eur", currency: "EUR", locale: "de", value: "1234.5" },
  tested: {
    within: above(
      part("money_field", { label: "Price in Japan", currency: "JPY", value: "198000" }),
      part("money_field", { label: "Price in Kuwait", currency: "KWD", value: "380.5" }),
    ),
  },
  parameters: {
    within: above(
      part("money_field", { label: "Price in Japan", name: "price_jpy", currency: "JPY", value: "198000" }),
    ),
  },
};

export const FinerSteps: Story<"money_field"> = {
  name: "Fractions of a cent",
  use: "Give a finer `step` for a rate that needs more decimal places.",
  args: { label: "Price per message", name: "rate", currency: "USD", value: "0.25", step: "0.0001" },
  tested: {
    args: {
      id: "rate",
      form: "plan",
      max: "1",
      prefix: "US$",
      suffix: "each",
      help_text: "Up to four decimal places.",
      label_action: { content: "View plans" },
      required_indicator: true,
      select_text_on_focus: true,
      auto_focus: false,
      auto_complete: "off",
      input_mode: "decimal",
      align: "right",
    },
  },
};

export const States: Story<"money_field"> = {
  name: "With an error",
  use: "Give it the server's message when the form comes back.",
  args: { label: "Cost per item", currency: "USD", error: "Enter a cost", name: "cost" },
  tested: {
    args: { name: undefined, placeholder: "0.00", required: true },
    within: above(
      part("money_field", { label: "Profit", currency: "USD", value: "12.4", read_only: true }),
      part("money_field", { label: "Compare-at price", currency: "USD", value: "30", disabled: true }),
      part("money_field", {
        label: "Tip",
        label_hidden: true,
        currency: "USD",
        value: "2",
        clear_button: true,
        variant: "borderless",
        size: "slim",
      }),
      part("money_field", {
        label: "Refund",
        currency: "USD",
        value: "5",
        connected_left: part("button", { content: "Half" }),
        connected_right: part("button", { content: "All" }),
      }),
    ),
  },
};
