import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { loadPages } from "../../stories/support/pages.ts";
import { unroll } from "../../stories/support/records.ts";
import { toDjango } from "../../stories/support/source/django.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { outline } from "../support/dom.ts";
import { python, withApp } from "./engines.ts";

const examples = (await loadPages()).flatMap((page) => page.examples);

let results;
beforeAll(() => {
  const input = JSON.stringify(examples.map(({ snippet }) => toDjango(snippet)));
  const settings = { encoding: "utf8", maxBuffer: 2 ** 28, input };
  const render = (app) => execFileSync(python("django"), ["test/hosts/python/render_django.py", app], settings);
  results = JSON.parse(withApp("django", render, []));
});

test.each(examples.map((example, index) => [example.id, example, index]))(
  "the Django snippet of %s gives the DOM that Node gives",
  (_, { snippet }, index) => {
    expect(results[index].error).toBeUndefined();
    expect(outline(results[index].html)).toEqual(
      outline(
        unroll(snippet)
          .map((tree) => toMarkup(tree, "en"))
          .join("\n"),
      ),
    );
  },
);
