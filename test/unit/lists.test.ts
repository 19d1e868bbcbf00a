import { render } from "stimulus-polaris/partials";
import { expect, test } from "vitest";
import { elementsOf } from "../support/dom.ts";

const optionsOf = (options) =>
  elementsOf(render("autocomplete", { label: "Size", name: "size", ...options }))
    .filter(({ tag }) => tag === "option")
    .map(({ attributes }) => attributes.value + ("selected" in attributes ? "*" : ""));

test("a value that is part of a chosen one is still its own option", () => {
  expect(optionsOf({ options: [1, 2, 12], selected: 12 })).toEqual(["", "12*", "1", "2"]);
  expect(optionsOf({ options: [1, 2, 12], selected: [12, 1], allow_multiple: true })).toEqual(["12*", "1*", "2"]);
});

test("a submitted list renders again without its blank or repeats, and keeps values that have no option", () => {
  const options = [{ title: "Sizes", options: ["s", "m"] }];
  expect(optionsOf({ options, selected: ["", "m", "xl", "m"], allow_multiple: true })).toEqual(["m*", "xl*", "s"]);
});
