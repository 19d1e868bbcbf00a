import { runInNewContext } from "node:vm";
import { html, raw, render } from "stimulus-polaris/partials";
import { $, linked, list, only, REFUSED, shared, testTable, text } from "./table.ts";

process.env.TZ = "America/New_York";

class Money {
  #amount;
  constructor(amount) {
    this.#amount = amount;
  }
  toString() {
    return this.#amount;
  }
}

/** Keeps its digits in public fields, as decimal.js and Prisma's Decimal do. */
class Decimal {
  constructor(digits) {
    Object.assign(this, { s: 1, d: [digits] });
  }
  toString() {
    return this.d[0];
  }
  toJSON() {
    return this.d[0];
  }
}

class Product {
  #title = "Tea";
  get title() {
    return this.#title;
  }
}

class Edit {
  content = "Edit";
  url = "/edit";
  toString() {
    return this.content;
  }
}

function* counting() {
  for (;;) yield "a";
}

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], "a");

const rows = [
  [() => html`${"Men's & <more>"}`, text("Men's & <more>", { data: "Men's & <more>" })],
  [() => raw("a&hellip;&#8364;&#x41;"), text("a…€A")],
  [() => html`See <a href="/plan">the plan</a> &amp; price`, linked],
  [() => 9007199254740993n, text("9007199254740993", { props: "9007199254740993", data: "9007199254740993" })],
  [() => new Decimal("12345678901234567.89"), text("12345678901234567.89", { props: "12345678901234567.89" })],
  [() => new Decimal("7.5"), { chosen: "7.50", number: "7.5", data: "7.5" }],
  [() => new Money("$19.90"), text("$19.90", { props: "$19.90", data: "$19.90", number: REFUSED })],
  [() => ({ toString: () => "Tea" }), text("Tea")],
  [
    () => new URL("https://a.example/?a=1&b=2"),
    text("https://a.example/?a=1&b=2", { href: "https://a.example/?a=1&b=2" }),
  ],
  [() => new URL("javascript:go()"), { url: "about:invalid", href: "about:invalid" }],
  [() => new URLSearchParams({ a: "1 2" }), text("a=1+2")],
  [
    () => new Date(2027, 0, 1, 23, 30),
    text("2027-01-02T04:30:00.000Z", {
      ...{ day: "2027-01-01", date: "2027-01-01", month: "2027-01", week: "2026-W53" },
      ...{ "datetime-local": "2027-01-01T23:30:00", time: "23:30:00", data: "2027-01-02T04:30:00.000Z" },
    }),
  ],
  [() => new Date("2026-06-01"), { day: "2026-06-01", date: "2026-06-01", month: "2026-06", week: "2026-W23" }],
  [() => new Date("never"), only({ day: REFUSED, date: REFUSED, data: REFUSED })],
  [() => NaN, only({ number: REFUSED, data: REFUSED, props: null })],
  [() => true, only({ value: "true", chosen: "true", errors: "" })],
  [() => new Set(["S", "M"]), list(["S", "M"], { props: ["S", "M"], data: '["S","M"]' })],
  [() => new Set([1, 2]), { ticked: "1,2" }],
  [() => new Map([["a", "S"]]).values(), list(["S"])],
  [
    () =>
      new Map([
        ["draft", "Draft"],
        [2, "Two"],
      ]),
    only({ options: "draft=Draft,2=Two", choices: "draft,2", props: { draft: "Draft", 2: "Two" } }),
  ],
  [() => new Map([["Fruit", new Map([[1, "Fig"]])]]), { options: "Fruit,1=Fig" }],
  [() => new Map([["url", "/edit"]]), { actions: "/edit" }],
  [() => new Edit(), { actions: "/edit", text: "Edit" }],
  [() => runInNewContext('({ url: "/edit" })'), { actions: "/edit", text: REFUSED }],
  [() => ({ id: 1, title: "Tea" }), only()],
  [() => new Product(), only({ actions: REFUSED, data: REFUSED })],
  [() => [new Product()], only()],
  [() => Promise.resolve("Tea"), only({ props: REFUSED })],
  [() => Symbol("draft"), only()],
  [() => new Error("Too <long>"), text("Error: Too <long>", { errors: "Too &lt;long&gt;" })],
  [() => new AggregateError([new Error("a"), new Error("b")]), { errors: "a<br>b" }],
  [() => [false, html`<b>a</b>`, new Error("b")], { errors: "<b>a</b><br>b" }],
  ...shared({
    spell: (value) => Object.assign(() => value, { toString: () => JSON.stringify(value) }),
    nested: (depth) => Object.assign(() => nested(depth), { toString: () => `${depth} deep` }),
    endless: () => counting(),
    long: () => "a".repeat(50_000_001),
  }),
];

function fill(options, value) {
  if (typeof options !== "object") return options === $ ? value : options;
  const entries = Object.entries(options).map(([name, entry]) => [name, fill(entry, value)]);
  return Array.isArray(options) ? entries.map(([, entry]) => entry) : Object.fromEntries(entries);
}

testTable(rows, (jobs) =>
  jobs.map(({ partial, options, value }) => {
    try {
      return { html: String(render(partial, fill(options, value()))) };
    } catch (error) {
      return { error: error.message };
    }
  }),
);
