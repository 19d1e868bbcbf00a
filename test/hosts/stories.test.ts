import { beforeAll, describe, expect, test } from "vitest";
import { loadExamples } from "../../stories/support/examples.ts";
import { loadPages } from "../../stories/support/pages.ts";
import { unroll } from "../../stories/support/records.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { hostileText, textOptions } from "../support/cases.ts";
import { seeded } from "../support/seeded.ts";
import { combinations, combinedPartials, sheetOf } from "../support/combinations.ts";
import { outline } from "../support/dom.ts";
import { engines, renderOn } from "./engines.ts";

const examples = await loadExamples();
const cases = [
  ...examples.map(({ id, tree }) => ({ name: id, tree })),
  ...examples
    .filter(({ id }) => id.endsWith("/Default"))
    .map(({ id, tree }) => ({ name: `${id} in Portuguese`, tree, locale: "pt-BR" })),
  ...(await loadPages())
    .flatMap((page) => page.examples)
    .flatMap(({ id, snippet }) => snippet.map((tree, index) => ({ name: `snippet ${index + 1} of ${id}`, tree }))),
  ...combinedPartials.map((partial) => ({ name: `combinations of ${partial}`, tree: sheetOf(combinations(partial)) })),
  ...textOptions(examples).map(({ name, treeWith }) => ({
    name: `hostile text in ${name}`,
    tree: treeWith(hostileText(seeded(name))),
  })),
];

const inNode = [];
const runs = Object.entries(engines).flatMap(([format, { modes }]) => modes.map((mode) => [format, mode]));

describe.each(runs)("%s (%s) gives the DOM that Node gives", (format, mode) => {
  let results;
  beforeAll(() => {
    results = renderOn(
      format,
      cases.map(({ tree, locale }) => ({ source: engines[format].sourceOf(tree), locale })),
      { mode },
    );
  });

  test.each(cases.map((entry, index) => [entry.name, entry, index]))("%s", (_, { tree, locale }, index) => {
    expect(results[index].error).toBeUndefined();
    expect(outline(results[index].html)).toEqual((inNode[index] ??= outline(toMarkup(unroll(tree), locale ?? "en"))));
  });
});
