/** Each point on which the engines disagree by nature, as a small partial that must give one answer everywhere. */
import { beforeAll, describe, expect, test } from "vitest";
import { compileLibrary } from "../../server/compiler/library.ts";
import { toJavaScript } from "../../server/compiler/targets/js.ts";
import * as helpers from "../../server/hosts/js/helpers.ts";
import { OptionChecker } from "../../server/hosts/js/options.ts";
import { outline } from "../support/dom.ts";
import { engines, renderOn } from "./engines.ts";

const truth = (value) => `{% if ${value} %}yes{% else %}no{% endif %}`;

// name: [options with their types and values, template, what it prints]
const cases = {
  zero_is_true: [{ n: ["integer", 0], s: ["string", "0"] }, `${truth("n")} ${truth("s")}`, "yes yes"],
  empty_is_false: [
    { s: ["string", ""], b: ["string", " "], l: ["string[]", []] },
    `${truth("s")} ${truth("b")} ${truth("l")} ${truth("s != nil")}`,
    "no no no yes",
  ],
  default_keeps_zero: [{ n: ["integer", 0], s: ["string", ""] }, '{{ n | default: 5 }} {{ s | default: "x" }}', "0 x"],
  printing: [
    { t: ["boolean", true], f: ["boolean", false], u: ["boolean | node", true], s: ["string", undefined] },
    '{{ t }} {{ f }} {{ u }} [{{ s }}] [{{ "" | append: s }}]',
    "true false true [] []",
  ],
  arithmetic: [
    {},
    "{{ 7 | divided_by: 2 }} {{ 2.5 | round }} {{ -2.5 | round }} {{ 0.5 | times: 2 }} {{ -1 | modulo: 3 }} {{ 1 | divided_by: 3 }}",
    "3.5 3 -2 1 2 0.3333333333333333",
  ],
  equality: [
    { s: ["string", "1"], n: ["integer", 1], z: ["integer", 0] },
    [`s == "01"`, "s == n", "n == true", "z == nil", "(0.5 | times: 2) == 1", `("1" | split: ",") contains "01"`]
      .map(truth)
      .join(" "),
    "no no no no yes no",
  ],
  fields_named_like_methods: [
    { section: ["{ items?: string[], keys?: string, size?: string }", { items: ["a"] }] },
    "{{ section.items | first }} [{{ section.keys }}{{ section.size }}]",
    "a []",
  ],
  missing_values: [
    { o: ["{ a?: string }", undefined], l: ["string[]", ["a"]] },
    "[{{ o.a }}{{ l[3] }}{{ nil | first }}{% for n in (1..0) %}{{ n }}{% endfor %}]",
    "[]",
  ],
  assignment_in_a_loop: [
    {},
    "{% assign sum = 0 %}{% for n in (1..3) %}{% assign sum = sum | plus: n %}{% endfor %}{{ sum }}",
    "6",
  ],
  a_list_built_in_a_loop: [
    {},
    '{% assign seen = nil %}{% for n in ("12,1,12" | split: ",") %}{% if not (seen contains n) %}{% assign seen = seen | push: n %}{% endif %}{% endfor %}{{ seen | join: " " }}',
    "12 1",
  ],
  a_list_that_grows_after_it_is_read: [
    { l: ["string[]", ["a"]] },
    '{% assign given = l %}{% assign l = l | push: "b" %}{% assign early = l %}{% assign l = l | concat: l %}{{ given | join: "" }} {{ early | join: "" }} {{ l | join: "" }}',
    "a ab abab",
  ],
  positions_are_of_text: [
    { l: ["string[]", ["01", "1", "", "01", "__proto__"]] },
    '{% assign at = l | positions %}{% for s in ["1", "01", "", "__proto__", "1.0", "items"] %}[{{ at | position_of: s }}]{% endfor %}',
    "[1][0][2][4][][]",
  ],
  flattened_groups: [
    {
      l: [
        "{ a?: string, items?: { a: string }[] }[]",
        [{ a: "1" }, { items: [{ a: "2" }, { a: "3" }] }, { items: [] }],
      ],
    },
    '{{ l | flatten: "items" | map: "a" | join: "," }}',
    "1,2,3",
  ],
  children_of_loose_html: [
    {},
    `{% capture all %}<div title="<div>"><p>a<DIV></DIV><divider></divider></div> b <br><svg><g/><svg/></svg><ul>${"<li>".repeat(600)}</ul><i>d{% endcapture %}{% for child in all | children %}[{{ child | string | length }}] {% endfor %}`,
    "[59] [1] [4] [21] [2409] [4]",
  ],
  nil_fields_are_absent: [{ s: ["string", undefined] }, "{{ { a: s, b: 1 } | json }}", "{&quot;b&quot;:1}"],
  literals: [
    { s: ["string", undefined] },
    `{% assign o = { items: [1, "a", { b: s, c-d: [] }], } %}{{ o.items | json }} {{ [s, 2] | compact | first }}`,
    `[1,"a",{"c-d":[]}] 2`,
  ],
  merged_attributes: [
    { own: ["attributes", { id: "a", hidden: true }] },
    '{% capture mark %}<i></i>{% endcapture %}{{ mark | with_attributes: (own | merge: lang: "b") }}',
    '<i id="a" hidden lang="b"></i>',
  ],
  capture_in_an_attribute: [
    {},
    '{% capture tip %}<b class="x">a</b>{% endcapture %}<i title="{{ tip }}"></i>',
    '<i title="<b class=&quot;x&quot;>a</b>"></i>',
  ],
  literals_are_text: [{}, '{{ "<b>" }}', "&lt;b&gt;"],
  final_newline: [{}, '({% render "arithmetic" %}).', "(3.5 3 -2 1 2 0.3333333333333333)."],
  lines_stay_apart: [
    { t: ["boolean", true] },
    '<i class="{% if t %}a{% endif %}\n{% if t %}b{% endif %}"></i>',
    '<i class="a b"></i>',
  ],
};

const files = Object.entries(cases).map(([name, [options, template]]) => {
  const header = Object.entries(options).map(([option, [type]]) => `@param {${type}} [${option}] - A value.\n`);
  return [`partials/test/${name}.liquid`, `{% doc %}\nA case.\n${header.join("")}{% enddoc %}\n${template}\n`];
});
const library = compileLibrary(Object.fromEntries(files), { types: {}, messages: [], artwork: () => "" });
const trees = Object.entries(cases).map(([name, [options]]) => ({
  $part: name,
  options: Object.fromEntries(Object.entries(options).map(([option, [, value]]) => [option, value])),
}));

async function inNode() {
  const { default: create } = await import(`data:text/javascript,${encodeURIComponent(toJavaScript(library))}`);
  const checker = new OptionChecker(library.types, new Set());
  const partials = create({ ...helpers, checker: (name) => checker.for(name) });
  return trees.map(({ $part, options }) => ({ html: String(partials.get($part)(options, "en")) }));
}

describe.each([["node"], ["erb", "default"], ["jinja", "strict"], ["jinja", "trimming"], ["twig", "strict"]])(
  "%s %s",
  (format, mode) => {
    let results;
    beforeAll(async () => {
      results =
        format === "node"
          ? await inNode()
          : renderOn(
              format,
              trees.map((tree) => ({ source: engines[format].sourceOf(tree) })),
              { mode, library },
            );
    });

    test.each(Object.keys(cases).map((name, index) => [name, index]))("%s", (name, index) => {
      expect(results[index].error).toBeUndefined();
      expect(outline(results[index].html)).toEqual(outline(cases[name][2]));
    });
  },
);
