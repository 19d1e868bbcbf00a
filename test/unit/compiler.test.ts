import { expect, test } from "vitest";
import { compileLibrary } from "../../server/compiler/library.ts";

const HEADER = `{% doc %}
  A sample.
  @param {"small" | "large"} [size] - The size.
  @param {string} [title] - The title.
  @param {integer} [count] - The count.
  @param {{ label: node }[]} [items] - The items.
{% enddoc %}
`;

const compile = (source) => () =>
  compileLibrary(
    { "partials/test/sample.liquid": source },
    { types: {}, messages: ["Common.close"], artwork: () => "" },
  );

test.each([
  ["{% include 'x' %}", "{% include %} is not expected here"],
  ["{% unless title %}{% endunless %}", "{% unless %} is not expected here"],
  ["{{ title | raw }}", "raw is not a filter"],
  ["{{ title | append }}", "append takes 1 argument"],
  ["{{- title }}", "whitespace control is not part of the language"],
  ["{{ titel }}", 'titel is not defined here. Did you mean "title"?'],
  ["{% for item in items %}{{ item.lable }}{% endfor %}", 'there is no field lable. Did you mean "label"?'],
  ["{% for item in items %}{% assign last = item %}{% endfor %}{{ last }}", "last is not defined here"],
  ["{% if size == 'big' %}{% endif %}", '"big" is not a possible value'],
  ["{% if count > 1 %}{% endif %}", "this number may be missing"],
  ["{% if title and size or count %}{% endif %}", "mix and with or only in parentheses"],
  ["{% assign a = [title title] %}", "a comma or ] is missing"],
  ["{% assign a = [title, %}", "a value or ] is missing"],
  ["{% assign a = { title } %}", "write { name: value }"],
  ["{% assign a = { b: 1, b: 2 } %}", "b is given twice"],
  ["{% assign a = { b: titel } %}", "titel is not defined here"],
  ["{% assign a = nil | merge: b: 1 %}", "nil | merge hides what it makes"],
  ["{% if title %}", "{% endif %} is missing"],
  ["{% assign class = 1 %}", "class is a reserved word"],
  ['{% render "smple" %}', 'there is no partial smple. Did you mean "sample"?'],
  ['{% render "sample", sise: "small" %}', 'sample has no option sise. Did you mean "size"?'],
  ['{{ "Common.clos" | t }}', "there is no message Common.clos"],
  ["<p {{ title }}>", "only an enum may be printed in a tag outside quotes"],
  ["<p title={{ title }}>", "an attribute's value needs double quotes"],
  ["{% if title %}<p{% endif %}>", "a tag or attribute that opens in a body must close in it"],
  ['<p onclick="go()">', 'a partial may not hold "onclick="'],
  ['<script src="/a.js">{{ title }}</script>', "a script may not have a body"],
  ["<script></script>", 'a partial may not hold "<script"'],
])("%s fails the build with its file and line", (template, message) => {
  expect(compile(`${HEADER}${template}`)).toThrow(`partials/test/sample.liquid:8: ${message}`);
});

test.each([
  ["@param {Colour} [tone] - The tone.", "unknown type Colour"],
  ["@param {string[} [tone] - The tone.", "cannot read the type"],
  ["@param {string} [fullWidth] - The width.", "fullWidth is not in snake case"],
  ["@param {string} tone", "write {type} name - help"],
])("the header line %s fails the build", (line, message) => {
  expect(compile(`{% doc %}\n${line}\n{% enddoc %}\n`)).toThrow(`partials/test/sample.liquid:2: ${message}`);
});
