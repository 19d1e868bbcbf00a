import { html, render } from "stimulus-polaris/partials";
import { expect, test } from "vitest";
import { loadPages } from "../../stories/support/pages.ts";
import { loopsOf, unroll } from "../../stories/support/records.ts";
import { beside, picture, placeholder } from "../../stories/support/samples.ts";
import { toErb } from "../../stories/support/source/erb.ts";
import { snippetOf } from "../../stories/support/source/snippet.ts";
import { toTypeScript } from "../../stories/support/source/typescript.ts";
import { element, part, partsOf, toMarkup } from "../../stories/support/tree.ts";
import { Default as dataTable } from "../../stories/tables/data_table.stories.ts";
import { outline } from "../support/dom.ts";

const pages = await loadPages();
const examples = pages.flatMap((page) => page.examples);

test("each page starts with its Default story", () => {
  expect(pages.filter(({ name, examples }) => examples[0]?.id !== `${name}/Default`).map(({ name }) => name)).toEqual(
    [],
  );
});

test("each example has a heading in words, a sentence, and its own partial in its snippet", () => {
  const faults = pages.flatMap(({ examples, parameters: { partial } }) =>
    examples.filter(
      ({ heading, use, snippet }) =>
        /^\w+[a-z][A-Z]\w*$/.test(heading) ||
        !use.endsWith(".") ||
        !partsOf(snippet).some(({ $part }) => $part === partial),
    ),
  );
  expect(faults.map(({ id }) => id)).toEqual([]);
});

test.each(examples)("the Node snippet of $id gives its example", ({ snippet }) => {
  const pasted = new Function("html", "render", "code", "return eval(code)")(html, render, toTypeScript(snippet));
  expect(outline(pasted)).toEqual(
    outline(
      unroll(snippet)
        .map((tree) => toMarkup(tree))
        .join("\n"),
    ),
  );
});

test.each(["index_table", "data_table", "resource_list", "index_page", "details_page", "settings_page", "home_page"])(
  "the first snippet of %s loops over records",
  (name) => expect(loopsOf(examples.find(({ id }) => id === `${name}/Default`).snippet)).not.toEqual([]),
);

test("a snippet follows Storybook's controls, and so loses its loop", () => {
  const { args, parameters } = dataTable;
  const [written, changed] = [args, { ...args, rows: [["Cap", 1, "$5.00"]] }].map((options) =>
    toErb(snippetOf(options, { partial: "data_table", ...parameters })[0]),
  );
  expect(written).toContain("rows: products.map { |product|");
  expect(changed).toContain('rows: [["Cap", 1, "$5.00"]]');
});

test.each([
  [
    "a scaffold",
    { content: "Paid" },
    "badge",
    beside(part("spinner")),
    '<%= polaris_badge "Paid" %>\n<%= polaris_spinner %>',
  ],
  ["a div around it", {}, "spinner", (own) => element("div", { style: "padding: 9px" }, own), "<%= polaris_spinner %>"],
  [
    "filler's style",
    { content: placeholder("One") },
    "box",
    undefined,
    "<%= polaris_box do %>\n  <div>One</div>\n<% end %>",
  ],
  ["a drawn picture", { source: picture() }, "image", undefined, '<%= polaris_image source: "/images/example.png" %>'],
  [
    "a link to nowhere",
    { content: "#1", url: "#orders" },
    "link",
    undefined,
    '<%= polaris_link "#1", url: "/orders" %>',
  ],
])("a snippet leaves out %s", (_, args, partial, within, expected) => {
  expect(snippetOf(args, { partial, within }).map(toErb).join("\n")).toBe(expected);
});
