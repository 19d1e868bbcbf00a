/** The places that a value goes to, and what a person or a server gets from each. A host's test gives the values. */
import { execFileSync } from "node:child_process";
import { parseFragment, serialize } from "parse5";
import { render } from "stimulus-polaris/partials";
import { beforeAll, describe, expect, test } from "vitest";
import { outline } from "../../support/dom.ts";
import { withApp } from "../engines.ts";

/** Stands for the value in a place's options. */
export const $ = "$value";
export const REFUSED = Symbol("refused by name");

const all = (node) => (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...all(child)] : []));
const attribute = (node, name) => node?.attrs.find((entry) => entry.name === name)?.value;
const tags = (page, name) => all(page).filter(({ tagName }) => tagName === name);
const first = (tag, name) => (page) => attribute(tags(page, tag)[0], name) ?? "";
const textOf = (node) => (node?.value ?? node?.childNodes?.map(textOf).join("") ?? "").replace(/^[ \n]+|[ \n]+$/g, "");
const htmlOf = (node) =>
  node
    ? serialize(node)
        .replace(/\s*\n\s*/g, "")
        .trim()
    : "";
const having = (page, name) => all(page).filter((node) => attribute(node, name) !== undefined);
const valuesWith = (name) => (page) =>
  having(page, name)
    .map((node) => attribute(node, "value"))
    .join();
const errorOf = (page) => {
  const error = all(page).find((node) => attribute(node, "class") === "Polaris-InlineError");
  return htmlOf(error && tags(error, "span").at(-1));
};
const optionsOf = (page) =>
  all(page)
    .filter(({ tagName }) => /^opt/.test(tagName))
    .map((node) => attribute(node, "label") ?? `${attribute(node, "value")}=${textOf(node)}`)
    .join();

const field = (options) => ["text_field", { label: "A", ...options }];

/** name: [partial, options, the option that a refusal names, reader] */
export const places = {
  text: ["page", { title: $ }, "title", (page) => textOf(tags(page, "h1")[0])],
  content: ["box", { content: $ }, "content", (page) => htmlOf(tags(page, "div")[0])],
  url: ["link", { url: $, content: "A" }, "url", first("a", "href")],
  value: [...field({ value: $ }), "value", first("input", "value")],
  options: ["select", { label: "A", options: $ }, "options", optionsOf],
  cell: [
    "data_table",
    { column_content_types: ["text", "text"], headings: ["A", "B"], rows: [["A", $]] },
    "rows",
    (page) => htmlOf(tags(page, "td")[0]),
  ],
  errors: [...field({ error: $ }), "error", errorOf],
};

/** Places that only some values are tried in. */
const others = {
  ...Object.fromEntries(
    ["date", "datetime-local", "time", "month", "week"].map((type) => [
      type,
      [...field({ type, value: $ }), "value", first("input", "value")],
    ]),
  ),
  day: ["date_picker", { name: "day", selected: $ }, "selected", first("input", "value")],
  number: ["range_slider", { label: "A", value: $ }, "value", first("input", "value")],
  subtitle: ["page", { title: "A", subtitle: $ }, "subtitle", (page) => htmlOf(tags(page, "p").at(-1))],
  image: ["thumbnail", { source: $, alt: "" }, "source", first("img", "src")],
  action: ["form", { action: $, method: "get" }, "action", first("form", "action")],
  href: ["link", { url: "/", attributes: { href: $ } }, "attributes", first("a", "href")],
  data: ["box", { attributes: { "data-a": $ } }, "attributes", first("div", "data-a")],
  props: [
    "react_component",
    { component: "A", props: { a: $ } },
    "props",
    (page) => JSON.parse(first("div", "data-polaris-react-props-value")(page)).a,
  ],
  choices: ["choice_list", { title: "A", name: "a", choices: $ }, "choices", valuesWith("name")],
  chosen: [
    "select",
    { label: "A", value: $, options: ["none", "0.00", "7.50", "1", "2", "draft", "ACTIVE", "true"] },
    "value",
    valuesWith("selected"),
  ],
  ticked: [
    "choice_list",
    {
      title: "A",
      allow_multiple: true,
      selected: $,
      choices: ["0.00", "7.50", "1", "2", "draft"].map((value) => ({ value, label: value })),
    },
    "selected",
    valuesWith("checked"),
  ],
  rows: [
    "data_table",
    { column_content_types: ["text", "text"], headings: ["A", "B"], rows: $ },
    "rows",
    (page) => all(tags(page, "tbody")[0]).map(textOf).slice(1, 3).join(),
  ],
  actions: ["page", { primary_action: $ }, "primary_action", first("a", "href")],
  style: ["box", { width: $ }, "width", first("div", "style")],
  columns: ["grid_cell", { column: { xs: $ } }, "column", first("div", "style")],
  srcset: [
    "image",
    { source: "a.png", alt: "", source_set: [{ source: $, descriptor: "2x" }] },
    "source_set",
    first("img", "srcset"),
  ],
  lines: ["skeleton_body_text", { lines: $ }, "lines", (page) => tags(page, "div").length - 1],
};

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** A value that no place takes, except these. */
export const only = (taken = {}) => ({
  ...Object.fromEntries(Object.keys(places).map((name) => [name, REFUSED])),
  ...taken,
});

/** A value that is this text in every place. */
export function text(shown, more = {}) {
  const html = escaped(shown);
  return only({ text: shown, content: html, url: shown, value: shown, cell: html, errors: html, ...more });
}

/** A list of these texts. */
export function list(shown, more = {}) {
  const [html, options] = [shown.map(escaped), shown.map((item) => `${item}=${item}`).join()];
  return only({ content: html.join(""), cell: html.join(""), errors: html.join("<br>"), options, ...more });
}

/** Markup with an element in it. */
export const linked = text("See the plan & price", {
  ...Object.fromEntries(
    ["content", "cell", "errors", "subtitle"].map((name) => [name, 'See <a href="/plan">the plan</a> &amp; price']),
  ),
  value: 'See <a href="/plan">the plan</a> &amp; price',
});

export const tooDeep = /is nested deeper than the limit of 200 levels/;

/** What every host does alike. `spell` writes JSON in its language, and the rest are its ways to write what JSON lacks. */
export function shared({ spell = JSON.stringify, nested, endless, long }) {
  const width = (value) => ({ style: expect.stringContaining(`--pc-box-width:${value};`) });
  const rows = [
    ["Tea & <b>", text("Tea & <b>")],
    ["", text("", { day: "", number: "0" })],
    [0, text("0")],
    [7.5, text("7.5", { chosen: "7.50", ticked: "7.50" })],
    [[7.5, 2], { ticked: "7.50,2" }],
    ["1e1", { number: "10" }],
    [["Vendor must exist", "Title can't be <blank>"], list(["Vendor must exist", "Title can't be <blank>"])],
    [["", null, ["a"], "b"], { errors: "a<br>b" }],
    [[], { errors: "", options: "" }],
    ["calc(100% - (2px * 2))", width("calc(100% - (2px * 2))")],
    ["10px;", width("10px")],
    ...["1px;position:fixed", "1px}", "calc(1px", "1px)", "1px/*", "'", "1px\\"].map((value) => [
      value,
      { ...width("unset"), columns: "--pc-column-xs:unset;" },
    ]),
    ["/a b.png, /c.png", { srcset: "/a%20b.png,%20/c.png 2x" }],
    ["/w_100,h_100/a%20b.png,", { srcset: "/w_100,h_100/a%20b.png%2C 2x" }],
    [1000, { lines: 1000 }],
    [1e9, { lines: /limit of 10,000 repeats/ }],
  ];
  return [
    ...rows.map(([value, expected]) => [spell(value), expected]),
    [nested(150), { content: "a", errors: "a", props: expect.any(Array) }],
    [nested(20_000), { content: tooDeep, cell: tooDeep, errors: tooDeep, props: tooDeep, data: tooDeep }],
    [
      endless,
      Object.fromEntries(["content", "options", "rows", "props"].map((name) => [name, /limit of 1,000,000 items/])),
    ],
    [long, { text: /limit of 50,000,000 characters/, content: /limit of 50,000,000 characters/ }],
  ];
}

/** Text as the first argument, in Jinja and Twig. */
export const calls = [
  [{ source: `{{ polaris_button("<Save>") }}` }, "button", { content: "<Save>" }],
  [{ source: `{{ polaris_button("Save", { "url": "/a" }) }}` }, "button", { content: "Save", url: "/a" }],
  [{ source: `{{ polaris_divider("Save") }}` }, /Polaris divider: the call has the unknown option "content"/],
];

/**
 * Tests each `[value, { place: what it shows }]`, and each `[job, partial, options]` against Node's rendering.
 * `run` renders `{ partial, options, value }` jobs as `{ html }` or `{ error }`.
 */
export function testTable(rows, run, templates = []) {
  const cells = rows.map(([value, expected]) =>
    Object.entries(expected).map(([place, shown]) => {
      const [partial, options, option, read] = places[place] ?? others[place];
      return { place, shown, option, read, job: { partial, options, value } };
    }),
  );
  let results;
  beforeAll(() => {
    const jobs = [...cells.flat().map(({ job }) => job), ...templates.map(([job]) => job)];
    results = new Map(run(jobs).map((result, index) => [jobs[index], result]));
  });

  for (const [job, partial, options] of templates) {
    test(job.source, () => {
      const { html, error } = results.get(job);
      if (partial instanceof RegExp) expect(error).toMatch(partial);
      else expect(outline(error ?? html)).toEqual(outline(render(partial, options)));
    });
  }

  describe.each(rows.map(([value], index) => [String(value), cells[index]]))("%s", (_, row) => {
    test.each(row.map((cell) => [cell.place, cell]))("as %s", (place, { shown, option, read, job }) => {
      const { html, error } = results.get(job);
      if (shown instanceof RegExp) expect(error ?? html).toMatch(shown);
      else if (shown === REFUSED) expect(error ?? html).toMatch(new RegExp(`Polaris ${job.partial}: ${option}\\b`));
      else expect(error ?? read(parseFragment(html))).toEqual(shown);
    });
  });
}

/** Runs jobs in an app of another language. Its script evaluates each `value`, and renders `source` with it. */
export function inApp(format, command, settings = {}) {
  const [open, close] = format === "erb" ? ["<%=", "%>"] : ["{{", "}}"];
  return (jobs) => {
    const input = jobs.map(({ partial, options, value = "0", source, ...more }) => ({
      ...more,
      value,
      source: source ?? `${open} polaris_${partial}(${JSON.stringify(options).replace(`"${$}"`, "value")}) ${close}`,
    }));
    const [program, ...args] = command();
    const run = (app) =>
      execFileSync(program, [...args, app], {
        ...settings,
        encoding: "utf8",
        maxBuffer: 2 ** 28,
        input: JSON.stringify(input),
      });
    return JSON.parse(withApp(format, run));
  };
}
