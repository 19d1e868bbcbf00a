import { expect, test } from "vitest";
import { loadExamples } from "../../stories/support/examples.ts";
import { part, toMarkup } from "../../stories/support/tree.ts";
import { outline } from "../support/dom.ts";
import { engines, renderOn } from "./engines.ts";

const rows = (await loadExamples()).find(({ id }) => id === "row_actions/Default").tree;
const bulk = part("bulk_actions", { promoted_actions: [{ content: 'data-polaris-method="post"', url: "/tags" }] });
const trees = [rows, part("form", { method: "patch", content: bulk })];

test.each(Object.keys(engines))(
  "%s gives a bulk action in a PATCH form its own method, and leaves text alone",
  (format) => {
    const results = renderOn(
      format,
      trees.map((tree) => ({ source: engines[format].sourceOf(tree) })),
    );
    expect(results.map(({ error }) => error)).toEqual([undefined, undefined]);
    expect(results.map(({ html }) => outline(html))).toEqual(trees.map((tree) => outline(toMarkup(tree))));
    expect(results[1].html).toContain('name="_method" value="post"');
    expect(results[1].html).toMatch(/>\s*data-polaris-method=&(quot|#34);post/);
  },
);
