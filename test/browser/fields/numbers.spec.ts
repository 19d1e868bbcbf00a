import { retype } from "../../support/steps.ts";
import { fieldContract } from "./contract.ts";

const box = (page) => page.getByRole("textbox", { name: "Price" });
const typed = (value, submits, shows) => ({ options: { value }, data: [["price", submits]], shows });

// The money field is a number field, so one row covers both.
fieldContract("money field", {
  partial: "money_field",
  options: { label: "Price", name: "price", currency: "EUR", locale: "de" },
  first: typed("1234.5", "1234.50", "1.234,50"),
  second: typed("19.9", "19.90", "19,90"),
  empty: {},
  change: (page) => retype(box(page), "19,90"),
  withoutScripts: (page) => retype(box(page), "19.90"),
  shows: (page) => box(page).inputValue(),
  composes: { box, text: "１９，９", data: [["price", "19.90"]] },
});
