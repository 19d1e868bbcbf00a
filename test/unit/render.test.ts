// @vitest-environment happy-dom
import { html, raw, render } from "stimulus-polaris/partials";
import { describe, expect, test } from "vitest";

function parse(markup) {
  document.body.innerHTML = String(markup);
  return document.body.firstElementChild;
}

describe("html", () => {
  test("escapes what it interpolates, keeps markup, joins arrays and drops nothing but empties", () => {
    expect(String(html`<p>${["<", raw("<br>"), 0, null, undefined, false]}${false}${"&"}</p>`)).toBe(
      "<p>&lt;<br>0&amp;</p>",
    );
  });

  test("escapes markup inside an attribute, and prints false there", () => {
    const element = parse(html`<p title="${raw('"><b>')}" aria-hidden="${false}">it's ${raw("<i></i>")}</p>`);
    expect([element.title, element.getAttribute("aria-hidden"), element.innerHTML]).toEqual([
      '"><b>',
      "false",
      "it's <i></i>",
    ]);
  });
});

describe("wrong use names the cause", () => {
  const table = { column_content_types: ["text"], headings: ["A"] };
  test.each([
    ["buton", {}, 'there is no partial "buton". Did you mean "button"?'],
    ["constructor", {}, 'there is no partial "constructor"'],
    ["button", { fullWidth: true }, 'the unknown option "fullWidth". Did you mean "full_width"? Allowed: content,'],
    ["button", { variant: "main" }, /variant is "main", which is not allowed.*Allowed: plain, primary, secondary/],
    ["button", { disabled: "false" }, 'disabled must be boolean, not "false"'],
    ["button", { icon: "plus" }, 'Did you mean "PlusIcon"?'],
    ["button", { content: () => {} }, "a partial has no callbacks"],
    ["button", { attributes: { 'a"b': 1 } }, "is not an attribute name"],
    ["button", { attributes: { onClick: "go()" } }, "would run inline script: use data-action"],
    ["box", { padding: { medium: "400" } }, 'padding has the unknown option "medium"'],
    ["data_table", table, 'needs the option "rows"'],
    ["data_table", { ...table, rows: [[], [{ contnet: 1 }]] }, 'rows[1].cells[0] has the unknown option "contnet"'],
  ])("%s with %j", (name, options, message) => expect(() => render(name, options)).toThrow(message));
});

test("zero is content, and null is the default", () => {
  const button = parse(render("button", { content: 0, variant: null }));
  expect([button.textContent.trim(), button.classList.contains("Polaris-Button--variantSecondary")]).toEqual([
    "0",
    true,
  ]);
});

test("attributes take nested data, class lists and booleans, and disarm script addresses", () => {
  const attributes = {
    data: { turbo_frame: "_top", turbo: false },
    class: ["a", false, "b"],
    hidden: true,
    inert: false,
    href: "javascript:go()",
  };
  const link = parse(render("button", { url: "/", attributes }));
  expect({ ...link.dataset }).toMatchObject({ turboFrame: "_top", turbo: "false" });
  expect([
    link.className.endsWith(" a b"),
    link.hasAttribute("hidden"),
    link.hasAttribute("inert"),
    link.getAttribute("href"),
  ]).toEqual([true, true, false, "about:invalid"]);
});

test.each([
  ["de", "Dateien hinzufügen"],
  ["de-AT", "Dateien hinzufügen"],
  ["pt_br", "Adicionar arquivos"],
  ["tlh", "Add files"],
])("the locale %s says %s", (locale, label) => {
  expect(
    parse(render("drop_zone_file_upload", {}, { locale }))
      .querySelector("button")
      .textContent.trim(),
  ).toBe(label);
});

test("an id follows from the name, and is random only without one", () => {
  const idOf = (options) => parse(render("drop_zone", options)).querySelector("input").id;
  expect(idOf({ name: "a[b]" })).toBe(idOf({ name: "a[b]" }));
  expect(new Set([{ name: "a[b]" }, { name: "a_b" }, { name: "a-b" }, { name: "a b" }, {}, {}].map(idOf)).size).toBe(6);
});
