import { retype } from "../../support/steps.ts";
import { fieldContract } from "./contract.ts";

const box = (page) => page.getByLabel("Title");
const state = (value, shows) => ({ options: { value }, data: [["product[title]", value]], shows });
const text = {
  partial: "text_field",
  options: { label: "Title", name: "product[title]" },
  empty: { value: "" },
  change: (page) => retype(box(page), "Blue shirt"),
  composes: { box, text: "日本", data: [["product[title]", "日本"]] },
};

fieldContract("text field", {
  ...text,
  first: state("Hat", "Hat"),
  second: state("Blue shirt", "Blue shirt"),
  shows: (page) => box(page).inputValue(),
});

fieldContract("multiline field with a count", {
  ...text,
  options: { ...text.options, multiline: 2, show_character_count: true, max_length: 20, clear_button: true },
  first: state("Hat", "3/20"),
  second: state("Blue shirt", "10/20"),
  shows: (page) => page.locator(".Polaris-TextField__CharacterCount > [aria-hidden]").textContent(),
});
