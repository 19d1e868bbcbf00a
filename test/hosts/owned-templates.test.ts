/** What a user changes in a copied template's `types:` comment is what the partial then takes. */
import { beforeAll, describe, expect, test } from "vitest";
import { engines, renderOn } from "./engines.ts";

const swap = (from, to) => (source) => {
  expect(source).toContain(from);
  return source.replace(from, to);
};

const edits = {
  button: swap('| "tertiary"', '| "tertiary" | "brand"'),
  badge: swap('= "medium"', '= "large"'),
  spinner: swap("options = {", "options = {\n    speed?: integer = 3"),
  types: swap('Target = "_blank"', 'Target = "preview" | "_blank"'),
  pagination: swap('"table"', '"table" | "wide"'),
  index_table: swap('alignment?: "start"', 'alignment?: "justify" | "start"'),
  divider: swap("options = {", "options = {\n    look?: dotted"),
  truncate: swap("options = {", "options = {\n    look?: Look"),
  inline_code: (source) => source.replace(/(<%#|\{#) types:[^]*?(%>|#\})/, ""),
};

const cases = {
  "a new variant": ["button", { variant: "brand" }, /Polaris-Button--variantBrand/],
  "a typo beside it": ["button", { variant: "brnad" }, /is "brnad", which is not allowed. Did you mean "brand"/],
  "another default": ["badge", { content: "New" }, /Polaris-Badge--sizeLarge/],
  "a new option, checked": ["spinner", { speed: "fast" }, /speed/],
  "a shared type": ["button", { url: "/", target: "preview" }, /target="preview"/],
  "a partial's options inside another's": ["page", { title: "A", pagination: { type: "wide" } }, /Polaris-Page/],
  "a type inside the partial that it is passed on to": [
    "index_table",
    { headings: [{ title: "A", alignment: "justify" }], item_count: 1 },
    /<th/,
  ],
  "a slip in the comment": ["divider", {}, /types comment.* needs a type, or a value in double quotes, at dotted/],
  "a type that is not declared": ["truncate", { look: "a" }, /no types comment declares Look/],
  "a copy without the comment": ["inline_code", { contnet: "a" }, /Did you mean "content"/],
};

describe.each(Object.keys(engines))("%s", (format) => {
  let results;
  beforeAll(() => {
    const jobs = Object.values(cases).map(([$part, options]) => ({
      source: engines[format].sourceOf({ $part, options }),
    }));
    results = renderOn(format, jobs, { edits });
  });

  test.each(Object.entries(cases).map(([name, [, , expected]], index) => [name, expected, index]))(
    "%s",
    (_, expected, index) => expect(results[index].html ?? results[index].error).toMatch(expected),
  );
});
