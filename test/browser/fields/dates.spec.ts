import { retype } from "../../support/steps.ts";
import { fieldContract } from "./contract.ts";

const day = (page, date) => page.locator(`button[value="${date}"]`);
const pressed = (page) => page.locator("[aria-pressed=true]").evaluateAll((days) => days.map(({ value }) => value));
const picked = (selected) => ({ options: { selected }, data: [["day", selected]], shows: [selected] });
const picker = { partial: "date_picker", shows: pressed, showsError: false, empty: { month: 2, year: 2027 } };

fieldContract("date picker", {
  ...picker,
  options: { name: "day" },
  first: picked("2027-03-04"),
  second: picked("2027-03-18"),
  change: (page) => day(page, "2027-03-18").click(),
  withoutScripts: (page) => page.locator("[type=date]").fill("2027-03-18"),
});

const range = (start, end) => ({
  options: { selected: { start, end } },
  data: [
    ["sale[start]", start],
    ["sale[end]", end],
  ],
  shows: [...new Set([start, end])],
});

fieldContract("date range picker", {
  ...picker,
  options: { name: "sale", allow_range: true },
  first: range("2027-03-04", "2027-03-04"),
  second: range("2027-03-04", "2027-03-18"),
  change: (page) => day(page, "2027-03-18").click(),
  withoutScripts: (page) => page.getByLabel("End of range").fill("2027-03-18"),
});

const box = (page) => page.getByLabel("Starts");
const typed = (value, shows) => ({ options: { value }, data: [["day", value]], shows });

fieldContract("date field", {
  partial: "date_field",
  options: { label: "Starts", name: "day" },
  first: typed("2027-03-04", "March 4, 2027"),
  second: typed("2027-03-18", "March 18, 2027"),
  empty: {},
  change: (page) => retype(box(page), "March 18, 2027"),
  withoutScripts: (page) => box(page).fill("2027-03-18"),
  shows: (page) => box(page).inputValue(),
  composes: { box, text: "２０２７／３／１８", data: [["day", "2027-03-18"]] },
});
