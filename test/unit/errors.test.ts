import { types } from "#generated/data";
import { expect, test } from "vitest";
import { alternatives } from "../../server/schema.ts";
import { loadExamples } from "../../stories/support/examples.ts";
import { partsOf, toMarkup } from "../../stories/support/tree.ts";

const parts = new Map(
  (await loadExamples())
    .flatMap(({ tree }) => partsOf(tree))
    .reverse()
    .map((part) => [part.$part, part]),
);
const takesText = (field) => field && alternatives(field.type, types).some(({ kind }) => kind === "node");
const cases = [...parts.keys()].flatMap((name) =>
  ["error", "message"].filter((option) => takesText(types[name].fields[option])).map((option) => [name, option]),
);

test.each(cases)("%s shows a list in %s as separate messages, and an empty one as none", (name, option) => {
  const part = parts.get(name);
  const htmlWith = (value) =>
    String(toMarkup({ ...part, options: { ...part.options, [option]: value } })).replace(/polaris-auto-\w+/g, "");
  expect(htmlWith(["Too short", "Has a <b>"])).toContain("Too short<br>Has a &lt;b&gt;");
  expect(htmlWith([])).toBe(htmlWith(undefined));
});
