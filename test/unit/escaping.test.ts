import { describe, expect, test } from "vitest";
import { loadExamples } from "../../stories/support/examples.ts";
import { partsOf, toMarkup } from "../../stories/support/tree.ts";
import { hostileText, textOptions } from "../support/cases.ts";
import { seeded } from "../support/seeded.ts";
import { elementsOf } from "../support/dom.ts";

const examples = await loadExamples();
const options = textOptions(examples);
const shape = (tree) =>
  elementsOf(toMarkup(tree)).map(({ tag, attributes }) => [tag, ...Object.keys(attributes)].join(" "));
const SCRIPT_URLS = ["javascript:alert(1)", " JaVaScRiPt:alert(1)", "\u0001java\tscr\nipt:alert(1)"];

describe.each([...new Set(options.map(({ name }) => name.split(".")[0]))])("%s", (partial) => {
  const own = options.filter(({ name }) => name.startsWith(`${partial}.`));

  test("text in any option adds no element or attribute", () => {
    for (const { name, treeWith } of own)
      expect(shape(treeWith(hostileText(seeded(name)))), name).toEqual(shape(treeWith("harmless")));
  });

  test("no option adds a declaration to a style, or a file to a srcset", () => {
    for (const { name, treeWith } of own) {
      const lists = elementsOf(toMarkup(treeWith("1px;added:1, added 2x"))).flatMap(({ attributes }) => [
        ...(attributes.style ?? "").split(";"),
        ...(attributes.srcset ?? "").split(/\s/),
      ]);
      expect(
        lists.filter((entry) => entry.startsWith("added")),
        name,
      ).toEqual([]);
    }
  });

  test("no option becomes a javascript: address", () => {
    for (const { name, treeWith } of own) {
      const addresses = SCRIPT_URLS.flatMap((url) => elementsOf(toMarkup(treeWith(url)))).flatMap(({ attributes }) =>
        ["href", "src", "action", "formaction"].map((key) => attributes[key] ?? ""),
      );
      expect(
        addresses.filter((address) => URL.parse(address)?.protocol === "javascript:"),
        name,
      ).toEqual([]);
    }
  });
});

const firstUses = new Map(
  examples
    .flatMap(({ tree }) => partsOf(tree))
    .reverse()
    .map((part) => [part.$part, part]),
);

test.each([...firstUses])("%s merges attributes with its own", (_, part) => {
  const attributes = {
    class: "mine",
    style: "color:red",
    "data-controller": "mine",
    "data-action": "mine#go",
    title: '"<&>',
  };
  const rootOf = (given) =>
    elementsOf(toMarkup({ ...part, options: { ...part.options, attributes: given } }))[0].attributes;
  const [own, merged] = [rootOf(undefined), rootOf(attributes)];
  const tokens = (value = "") => value.split(/[\s;]+/).filter(Boolean);

  for (const name of ["class", "style", "data-controller", "data-action"])
    expect(tokens(merged[name])).toEqual([...tokens(own[name]), attributes[name]]);
  expect(merged.title).toBe('"<&>');
});
