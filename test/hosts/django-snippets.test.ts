import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { loadPages } from "../../stories/support/pages.ts";
import { toDjango } from "../../stories/support/source/django.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { outline } from "../support/dom.ts";
import { python, withApp } from "./engines.ts";

const examples = (await loadPages()).flatMap((page) => page.examples);
const written = examples
  .map((example) => ({ ...example, source: toDjango(example.snippet) }))
  .filter(({ source }) => source);

let results;
beforeAll(() => {
  const settings = { encoding: "utf8", maxBuffer: 2 ** 28, input: JSON.stringify(written.map(({ source }) => source)) };
  const render = (app) => execFileSync(python("django"), ["test/hosts/python/render_django.py", app], settings);
  results = JSON.parse(withApp("django", render, []));
});

test("nearly every example has a Django snippet", () => {
  expect(written.length / examples.length).toBeGreaterThan(0.9);
});

test.each(written.map((example, index) => [example.id, example, index]))(
  "the Django snippet of %s gives the DOM that Node gives",
  (_, { snippet }, index) => {
    expect(results[index].error).toBeUndefined();
    expect(outline(results[index].html)).toEqual(outline(snippet.map((tree) => toMarkup(tree, "en")).join("\n")));
  },
);
