import { beforeAll, expect, test } from "vitest";
import { html, raw, render } from "stimulus-polaris/partials";
import { outline } from "../support/dom.ts";
import { renderOn } from "./engines.ts";

const same = {
  "render with a block": [
    '<%= render "polaris/card", padding: "200" do %><b>Hi</b><% end %>',
    render("card", { padding: "200", content: raw("<b>Hi</b>") }),
  ],
  "no block, which must not print the page": ['<%= render "polaris/card" %>', render("card")],
  "symbols, string keys and numbers": [
    '<%= polaris_box "background" => :"bg-surface", padding: { "xs" => 200, md: :"800" }, content: 1.0 %>',
    render("box", { background: "bg-surface", padding: { xs: "200", md: "800" }, content: "1" }),
  ],
  "nested data and a class list": [
    '<%= polaris_button content: 0, attributes: { data: { turbo_frame: "_top" }, class: ["a", nil] } %>',
    render("button", { content: "0", attributes: { "data-turbo-frame": "_top", class: "a" } }),
  ],
  "a partial before punctuation": [
    '<p><%= polaris_text as: :span, content: "Saved" %>.</p>',
    html`<p>${render("text", { as: "span", content: "Saved" })}.</p>`,
  ],
  "safe markup in an attribute": [
    `<%= polaris_button content: "x", accessibility_label: '"><b>'.html_safe %>`,
    render("button", { content: "x", accessibility_label: '"><b>' }),
  ],
  "a script address": [
    '<%= polaris_button content: "x", url: " JAVA\\tscript:go()" %>',
    render("button", { content: "x", url: "about:invalid" }),
  ],
};

const refused = {
  '<%= render "polaris/button", fullWidth: true %>':
    /unknown option "fullWidth". Did you mean "full_width"\? Allowed: content,/,
  "<%= polaris_button variant: :main %>": /variant is "main", which is not allowed.*Allowed: plain, primary/,
  "<%= polaris_icon source: :plus %>": /source is "plus"/,
  "<%= polaris_icon %>": /missing local: :source/,
  "<%= polaris_action_list items: [{ contnet: 1 }] %>": /items\[0\] has the unknown option "contnet"/,
  '<%= polaris_button attributes: { onclick: "go()" } %>': /would run inline script/,
};

let results;
beforeAll(() => {
  const sources = [...Object.values(same).map(([source]) => source), ...Object.keys(refused)];
  results = new Map(
    renderOn(
      "erb",
      sources.map((source) => ({ source })),
    ).map((result, index) => [sources[index], result]),
  );
});

test.each(Object.entries(same))("%s", (_, [source, expected]) => {
  expect(results.get(source).error).toBeUndefined();
  expect(outline(results.get(source).html)).toEqual(outline(expected));
});

test.each(Object.entries(refused))("%s is refused", (source, message) =>
  expect(results.get(source).error).toMatch(message),
);
