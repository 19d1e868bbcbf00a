import { fieldContract } from "./contract.ts";

const sizes = [
  { label: "Small", value: "s" },
  { label: "Large", value: "l" },
];
const pairs = (name, ...values) => values.map((value) => [name, value]);
const checked = (page) =>
  page.locator("input:checked").evaluateAll((inputs) => inputs.map(({ labels }) => labels[0].textContent.trim()));
const chooseLarge = (page) => page.getByLabel("Large").click();

fieldContract("select", {
  partial: "select",
  options: { label: "Size", name: "size", options: sizes, placeholder: "Choose" },
  first: { options: { value: "s" }, data: pairs("size", "s"), shows: "Small" },
  second: { options: { value: "l" }, data: pairs("size", "l"), shows: "Large" },
  empty: {},
  change: (page) => page.getByLabel("Size").press("End"),
  shows: (page) => page.locator(".Polaris-Select__SelectedOption").textContent(),
});

fieldContract("checkbox", {
  partial: "checkbox",
  options: { label: "Large", name: "large", value: "1", unchecked_value: "0" },
  first: { options: {}, data: pairs("large", "0"), shows: "0" },
  second: { options: { checked: true }, data: pairs("large", "0", "1"), shows: "1" },
  empty: {},
  change: chooseLarge,
  shows: (page) => page.locator(".Polaris-Checkbox path").evaluate((tick) => getComputedStyle(tick).opacity),
});

fieldContract("radio button", {
  partial: "radio_button",
  options: { label: "Large", name: "size", value: "l" },
  first: { options: {}, data: [], shows: [] },
  second: { options: { checked: true }, data: pairs("size", "l"), shows: ["Large"] },
  empty: {},
  change: chooseLarge,
  shows: checked,
  showsError: false,
});

for (const [partial, list] of Object.entries({ choice_list: "choices", option_list: "options" })) {
  const options = { title: "Size", name: "size", [list]: sizes };
  const shared = { partial, empty: {}, change: chooseLarge, shows: checked, showsError: partial === "choice_list" };

  fieldContract(partial, {
    ...shared,
    options,
    first: { options: { selected: ["s"] }, data: pairs("size", "s"), shows: ["Small"] },
    second: { options: { selected: ["l"] }, data: pairs("size", "l"), shows: ["Large"] },
  });

  fieldContract(`multiple ${partial}`, {
    ...shared,
    options: { ...options, allow_multiple: true, include_hidden: true },
    first: { options: { selected: ["s"] }, data: pairs("size[]", "", "s"), shows: ["Small"] },
    second: { options: { selected: ["s", "l"] }, data: pairs("size[]", "", "s", "l"), shows: ["Small", "Large"] },
  });
}
