import { render } from "../../support/app.ts";
import { fieldContract } from "./contract.ts";

const options = [
  { label: "Small", value: "s" },
  { label: "Large", value: "l" },
];
const pairs = (name, ...values) => values.map((value) => [name, value]);
const box = (page) => page.locator("input[role=combobox]");
const chooseLarge = (page) => page.getByRole("option", { name: "Large" }).click();
const single = {
  first: { options: { selected: "s" }, data: pairs("size", "s"), shows: "Small" },
  second: { options: { selected: "l" }, data: pairs("size", "l"), shows: "Large" },
  empty: {},
  withoutScripts: (page) => page.locator("select").selectOption("l"),
};

fieldContract("listbox", {
  ...single,
  partial: "listbox",
  options: { accessibility_label: "Size", name: "size", options },
  change: chooseLarge,
  shows: (page) => page.getByRole("option", { selected: true }).innerText(),
  showsError: false,
});

fieldContract("autocomplete", {
  ...single,
  partial: "autocomplete",
  options: { label: "Size", name: "size", options },
  change: (page) =>
    box(page)
      .fill("lar")
      .then(() => chooseLarge(page)),
  shows: (page) => box(page).inputValue(),
  composes: { box, text: "日本", data: pairs("size", "") },
});

fieldContract("autocomplete with tags", {
  partial: "autocomplete",
  options: { label: "Sizes", name: "sizes", options, allow_multiple: true },
  first: { options: { selected: ["s"] }, data: pairs("sizes[]", "", "s"), shows: ["Small"] },
  second: { options: { selected: ["s", "l"] }, data: pairs("sizes[]", "", "s", "l"), shows: ["Small", "Large"] },
  empty: {},
  async change(page) {
    await box(page).click();
    await chooseLarge(page);
    await page.keyboard.press("Escape");
  },
  withoutScripts: (page) => page.locator("select").selectOption(["s", "l"]),
  shows: (page) => page.locator(".Polaris-Tag__Text").allTextContents(),
});

fieldContract("picker", {
  ...single,
  partial: "picker",
  options: { activator: { label: "Size" }, search_field: { label: "Search" }, name: "size", options },
  change: (page) =>
    page
      .getByRole("button", { name: "Size" })
      .click()
      .then(() => chooseLarge(page)),
  shows: (page) => page.locator("[data-polaris-picker-target=text]").textContent(),
});

fieldContract("combobox", {
  render: (field) =>
    render("combobox", { activator: render("text_field", field), content: render("listbox", { options }) }),
  options: { label: "Size", name: "size" },
  first: { options: { value: "Small" }, data: pairs("size", "Small"), shows: "Small" },
  second: { options: { value: "Large" }, data: pairs("size", "Large"), shows: "Large" },
  empty: {},
  change: (page) =>
    box(page)
      .click()
      .then(() => chooseLarge(page)),
  withoutScripts: (page) => box(page).fill("Large"),
  shows: (page) => box(page).inputValue(),
  composes: { box, text: "日本", data: pairs("size", "日本") },
});
