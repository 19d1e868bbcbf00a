import { render } from "stimulus-polaris/partials";
import { expect, test } from "vitest";

const MANY = { allow_multiple: true, selected: ["a"] };

test.each([
  ["choice_list", { title: "Tags", choices: [{ label: "a", value: "a" }], ...MANY }],
  ["option_list", { options: [{ label: "a", value: "a" }], ...MANY }],
  ["listbox", { options: ["a"], ...MANY }],
  ["autocomplete", { label: "Tags", options: ["a"], ...MANY }],
  ["picker", { activator: { label: "Tags" }, options: ["a"], ...MANY }],
  ["range_slider", { label: "Tags", value: [1, 2] }],
])("%s adds [] to its name, unless the name is exact", (partial, options) => {
  const names = (more) =>
    new Set(String(render(partial, { name: "tags", ...options, ...more })).match(/(?<=\sname=")[^"]*/g));
  expect([names(), names({ exact_name: true })]).toEqual([new Set(["tags[]"]), new Set(["tags"])]);
});

test.each([
  ["listbox", { options: ["a"], ...MANY }],
  ["autocomplete", { label: "Tags", options: ["a"], ...MANY }],
  ["picker", { activator: { label: "Tags" }, options: ["a"], ...MANY }],
  ["react_select", { label: "Tags", options: ["a"], multiple: true }],
])("%s submits a blank before its choices, unless the name is exact", (partial, options) => {
  const hasBlank = (more) =>
    /type="hidden" name="tags[^"]*" value=""/.test(String(render(partial, { name: "tags", ...options, ...more })));
  expect([hasBlank(), hasBlank({ exact_name: true })]).toEqual([true, false]);
});
