/** Users own the copied templates, so each must be fit to read. */
import { describe, expect, test } from "vitest";
import { readAll } from "../../scripts/build/files.ts";
import { compileLibrary } from "../../server/compiler/library.ts";
import { engines } from "../../server/compiler/targets/index.ts";

const UNBREAKABLE = /^<%# locals: | d="[\w .,-]+"|^ *['"]data:image/;

describe.each(Object.keys(engines))("%s", (format) => {
  const lines = Object.entries(readAll(`dist/templates/${format}`, `.html.${format}`)).flatMap(([path, source]) =>
    source.split("\n").flatMap((line, index) => (UNBREAKABLE.test(line) ? [] : { at: `${path}:${index + 1}`, line })),
  );

  test("no line passes 200 characters, except Rails' locals and a drawing's data", () =>
    expect(lines.filter(({ line }) => line.length > 200).map(({ at }) => at)).toEqual([]));

  test("fewer than one line in fifty passes 120", () =>
    expect(lines.filter(({ line }) => line.length > 120).length / lines.length).toBeLessThan(0.02));
});

function printed(format, template) {
  const header =
    "@param {string} [title] - A title.\n@param {boolean} [on] - A flag.\n@param {string[]} names - Names.";
  const files = { "partials/test/sample.liquid": `{% doc %}\nA sample.\n${header}\n{% enddoc %}\n${template}\n` };
  const library = compileLibrary(files, { types: {}, messages: [], artwork: () => "" });
  return engines[format](library.partials[0], library);
}

test.each([
  [
    '{% assign tag = "p" %}\n{% if on %}\n  {% assign tag = "b" %}\n{% endif %}',
    ['tag = on ? "b" : "p"', 'tag = "b" if on else "p"', "tag = on ? 'b' : 'p'"],
  ],
  [
    "{% for name in names %}{% if not forloop.last %},{% endif %}{% endfor %}",
    ["if name_index != names.size - 1", "if not loop.last", "if not loop.last"],
  ],
  [
    '{% if on and title == "a" and title != nil %}a{% endif %}',
    ['if on && title == "a" && !title.nil?', 'if on and title == "a" and title is not none', "if on and title is same"],
  ],
  ['{% render "sample", names: [title, "b"] %}', ['names: [title, "b"]', 'names=[title, "b"]', "names: [title, 'b']"]],
])("%s is printed in each language's idiom", (template, expected) => {
  Object.keys(engines).forEach((format, index) => expect(printed(format, template)).toContain(expected[index]));
});
