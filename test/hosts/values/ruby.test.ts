import { expect } from "vitest";
import { installGems } from "../../../scripts/rails/app.ts";
import { inApp, linked, list, only, REFUSED, shared, testTable, text, tooDeep } from "./table.ts";

const cwd = import.meta.dirname;
const stored = (kind) => expect.stringMatching(new RegExp(`/rails/active_storage/${kind}/redirect/.+/tea.png$`));
const rich = expect.stringMatching(/^<div class="trix-content"><p>Good <b>tea<\/b> &amp; more<\/p><\/div>$/);
const richText = only({
  text: "Good tea & more",
  content: rich,
  cell: rich,
  errors: rich,
  value: "<p>Good <b>tea</b> &amp; more</p>",
});
const invalid = "Product.new.tap(&:validate).errors";
const messages = "Vendor must exist<br>Title can't be blank";

const rows = [
  [`content_for(:title, "Men's & <more>") || content_for(:title)`, text("Men's & <more>", { data: "Men's & <more>" })],
  [`truncate("Men's tea for two", length: 12)`, text("Men's tea...")],
  [`"a&hellip;&#8364;".html_safe`, text("a…€")],
  [`safe_join([ "See ", link_to("the plan", "/plan"), " & price" ])`, linked],
  ["Note.new", only({ content: "<b>Note</b>", cell: "<b>Note</b>", errors: "<b>Note</b>" })],
  [`"Thé".b`, text("Thé")],
  [":draft", text("draft", { url: REFUSED, chosen: "draft" })],
  [":products", { url: "/products" }],
  ["Product.first.status", { chosen: "draft" }],
  ["Product.first.price", text("7.5", { chosen: "7.50", number: "7.5", props: "7.5" })],
  [`BigDecimal("12345678901234567.89")`, text("12345678901234567.89")],
  [`BigDecimal("1e999999999")`, { value: /limit of 1,000 digits/ }],
  ["Float::NAN", only({ number: REFUSED, props: null })],
  ["Money.new(1990)", text("$19.90", { options: "1990=1990" })],
  [`URI("https://a.example/?a=1&b=2")`, text("https://a.example/?a=1&b=2")],
  ["true", only({ value: "true", chosen: "true", errors: "" })],
  ["Date.new(2027, 1, 1)", text("2027-01-01", { day: "2027-01-01", date: "2027-01-01", week: "2026-W53" })],
  [
    "Time.utc(2026, 12, 31, 23, 30).in_time_zone",
    text("2027-01-01 08:30:00 +0900", {
      ...{ day: "2027-01-01", date: "2027-01-01", month: "2027-01" },
      ...{ "datetime-local": "2027-01-01T08:30:00", time: "08:30:00" },
    }),
  ],
  ["Date.new(2027, 1, 1)..Date.new(2027, 1, 5)", { day: "2027-01-01" }],
  ["10..20", { text: "10..20", content: "10..20", number: "10" }],
  ["1..2", { options: "1=1,2=2", ticked: "1,2" }],
  ["Product.first", only({ url: "/products/1", action: "/products/1", href: "/products/1", data: REFUSED })],
  ["Vendor.last", text("Bolt & Co", { url: "/vendors/2", chosen: "2" })],
  ["Product", { url: "/products" }],
  ["[ :edit, Product.first ]", { url: "/products/1/edit", href: "/products/1/edit" }],
  ["[ :sell, Product.first ]", { url: /url is a list, for which Rails has no address: .*sell_product_path/ }],
  [`{ controller: "products", action: "index", page: 2 }`, { url: "/products?page=2", text: REFUSED }],
  ["Product.first.photo", only({ url: stored("blobs"), image: stored("blobs") })],
  ["Product.first.photo.blob", { image: stored("blobs") }],
  ["Product.first.photo.variant(resize_to_limit: [ 9, 9 ])", { image: stored("representations") }],
  ["Product.first.photo.filename", text("tea.png")],
  ["Product.new.photo", { url: "", image: /Polaris thumbnail: the call needs the option "source"/ }],
  ["Product.first.description", richText],
  ["Product.first.description.body", { ...richText, url: richText.text }],
  ["Product.new.description", { text: "", content: "", value: "" }],
  ["Product.all", only()],
  ["Vendor.all", list(["Acme", "Bolt & Co"], { ticked: "1,2" })],
  ["Vendor.pluck(:name, :id)", { options: "1=Acme,2=Bolt & Co", choices: "1,2", rows: "Acme,1" }],
  [`{ "Draft" => :draft, "Any" => nil, "Yes" => true }`, only({ options: "draft=Draft,=Any,true=Yes" })],
  [`{ "Fruit" => [ [ "Fig", 1 ] ] }`, { options: "Fruit,1=Fig" }],
  [`Set["S", "M"]`, list(["S", "M"], { props: ["S", "M"], data: '["S","M"]' })],
  [`[ Struct.new(:value, :label).new(1, "One") ]`, { options: "1=One" }],
  [`OpenStruct.new(url: "/edit")`, only({ actions: "/edit" })],
  [`ActionController::Parameters.new(q: { a: 1 })[:q]`, only()],
  ["Object.new", only()],
  [invalid, only({ content: messages, cell: messages, errors: messages })],
  [`${invalid}.full_messages`, { errors: messages }],
  [`${invalid}.where(:title)`, { errors: "Title can't be blank" }],
  [`${invalid}[:price]`, { errors: "" }],
  [`ArgumentError.new("Too <long>")`, text("Too <long>")],
  ...shared({
    spell: (value) => JSON.stringify(value).replaceAll("null", "nil"),
    nested: (depth) => `${depth}.times.reduce("a") { |inner, _| [ inner ] }`,
    endless: `[ "a" ].cycle`,
    long: `"a" * 50_000_001`,
  }),
];

testTable(
  rows,
  inApp(
    "erb",
    () => {
      installGems(cwd);
      return ["bundle", "exec", "ruby", "render.rb"];
    },
    { cwd },
  ),
  [
    [{ source: `<%= react_component "A", { a: 20_000.times.reduce(1) { |inner, _| [ inner ] } } %>` }, tooDeep],
    [{ source: `<%= react_component "A", "[" * 20_000 %>` }, tooDeep],
  ],
);
