import { render } from "stimulus-polaris/partials";
import { expect, test } from "vitest";

const label = "Field";
const options = [{ label: "A", value: "a" }];
const TYPES = ["number", "integer", "date", "datetime-local", "time", "month", "week", "email", "currency"];

// What each field can submit, or a server hands back after rejecting it, and the values that its inputs then hold.
test.each([
  ["date_field", { label, value: "" }, [""]],
  ["date_field", { label, value: "31/02/2027" }, ["31/02/2027"]],
  ["date_field", { label, value: "2027-02-31" }, ["2027-02-31"]],
  ["date_field", { label, value: "20277-03-04" }, ["20277-03-04"]],
  ["date_picker", { selected: "" }, [""]],
  ["date_picker", { allow_range: true, selected: { start: "", end: "" } }, ["", ""]],
  ["date_picker", { allow_range: true, selected: { start: "2027-03-04", end: "" } }, ["2027-03-04", "2027-03-04"]],
  ["number_field", { label, value: "", min: "", max: "" }, [""]],
  ["number_field", { label, value: "1,2,3" }, ["1,2,3"]],
  ["money_field", { label, currency: "EUR", value: "19.90" }, ["19.90"]],
  ["range_slider", { label, value: "" }, ["0"]],
  ["range_slider", { label, value: "12.5" }, ["12.5"]],
  ["range_slider", { label, value: ["10", "90"] }, ["10", "90"]],
  ["color_picker", { value: "" }, [""]],
  ["color_picker", { value: "red" }, ["red"]],
  ["color_picker", { value: "#12345678", allow_alpha: true }, ["#12345678"]],
  ["choice_list", { title: label, choices: options, allow_multiple: true, selected: ["", "a"] }, ["a"]],
  ...TYPES.flatMap((type) => ["", "x"].map((value) => ["text_field", { label, type, value }, [value]])),
])("%s renders %j again", (partial, given, values) => {
  const named = String(render(partial, { name: "n", ...given })).match(/<input[^>]*\sname="n[^>]*>/g);
  expect(named.map((input) => /\svalue="([^"]*)"/.exec(input)[1])).toEqual(values);
});

test.each([
  ["choice_list", "choices"],
  ["option_list", "options"],
])("%s takes the one value that it submitted", (partial, list) => {
  const given = { title: label, [list]: ["1", "12"].map((value) => ({ label, value })), selected: "12" };
  expect(String(render(partial, given)).match(/<input[^>]*\schecked[^>]*>/g)).toEqual([
    expect.stringContaining('value="12"'),
  ]);
});

test("a date picker cannot submit a year that it could not render", () => {
  expect(String(render("date_picker", { allow_range: true })).match(/max="9999-12-31"/g)).toHaveLength(2);
});
