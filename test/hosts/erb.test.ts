import { beforeAll, describe, expect, test } from "vitest";
import { loadExamples } from "../../stories/support/examples.ts";
import { toErb } from "../../stories/support/source/erb.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { hostileText, seeded, textOptions } from "../support/cases.ts";
import { combinations, combinedPartials, sheetOf } from "../support/combinations.ts";
import { outline } from "../support/dom.ts";
import { renderErb } from "./erb.ts";

const examples = await loadExamples();
const cases = [
  ...examples.map(({ id, tree }) => ({ name: id, tree })),
  ...examples
    .filter(({ id }) => id.endsWith("/Default"))
    .map(({ id, tree }) => ({ name: `${id} in Portuguese`, tree, locale: "pt-BR" })),
  ...combinedPartials.map((partial) => ({ name: `combinations of ${partial}`, tree: sheetOf(combinations(partial)) })),
  ...textOptions(examples).map(({ name, treeWith }) => ({
    name: `hostile text in ${name}`,
    tree: treeWith(hostileText(seeded(name))),
  })),
];

describe("ERB gives the DOM that Node gives", () => {
  let results;
  beforeAll(() => void (results = renderErb(cases.map(({ tree, locale }) => ({ source: toErb(tree), locale })))));

  test.each(cases.map((entry, index) => [entry.name, entry, index]))("%s", (_, { tree, locale }, index) => {
    expect(results[index].error).toBeUndefined();
    expect(outline(results[index].html)).toEqual(outline(toMarkup(tree, locale)));
  });
});
