import { spawnSync } from "node:child_process";
import { render } from "stimulus-polaris/partials";
import { calls, inApp, linked, list, only, REFUSED, shared, testTable, text } from "./table.ts";

const invalid = `type("F", (forms.Form,), {"a": forms.EmailField(max_length=1)})({"a": "ab"})`;
const messages = "Enter a valid email address.<br>Ensure this value has at most 1 character (it has 2).";
const product = "Product.objects.get()";

const rows = [
  [`markupsafe.escape("Men's & <more>")`, text("Men's & <more>", { data: "Men's & <more>" })],
  [`html.escape("Men's")`, text("Men's")],
  [`html.mark_safe("/a?b=1&amp;c=2&copy=3")`, { url: "/a?b=1&c=2&copy=3" }],
  [`html.format_html('See <a href="{}">the plan</a> &amp; price', "/plan")`, linked],
  [`translation.gettext_lazy("Tea & <b>")`, text("Tea & <b>", { props: "Tea & <b>" })],
  [`[translation.gettext_lazy("a"), translation.gettext_lazy("b")]`, list(["a", "b"])],
  [`decimal.Decimal("19.90")`, text("19.90", { props: "19.90", number: "19.9" })],
  [`decimal.Decimal("12345678901234567.89")`, text("12345678901234567.89")],
  [`decimal.Decimal("1E+3")`, { value: "1000" }],
  [`decimal.Decimal("1e999999999")`, { value: /limit of 1,000 digits/ }],
  [`${product}.price`, { chosen: "7.50" }],
  [`decimal.Decimal("2.0")`, { chosen: "2" }],
  [`decimal.Decimal("NaN")`, only({ number: REFUSED })],
  [`float("inf")`, only({ number: REFUSED, props: null })],
  ["True", only({ value: "True", chosen: "true", errors: "" })],
  [`b"Tea"`, only()],
  [`uuid.UUID(int=1)`, text("00000000-0000-0000-0000-000000000001")],
  [`pathlib.PurePosixPath("/a/b")`, text("/a/b")],
  ["datetime.date(2027, 1, 1)", text("2027-01-01", { day: "2027-01-01", date: "2027-01-01", week: "2026-W53" })],
  ["datetime.date(999, 1, 1)", { date: "0999-01-01" }],
  ["datetime.time(8, 30, 0, 5)", { time: "08:30:00" }],
  [
    "datetime.datetime(2026, 12, 31, 23, 30, tzinfo=datetime.timezone.utc)",
    text("2027-01-01 08:30:00+09:00", {
      ...{ day: "2027-01-01", date: "2027-01-01", month: "2027-01" },
      ...{ "datetime-local": "2027-01-01T08:30:00", time: "08:30:00" },
    }),
  ],
  ["Stage.DRAFT", text("draft", { chosen: "draft", props: "draft", data: "draft" })],
  ["Stage.ACTIVE", { chosen: "ACTIVE" }],
  ["Rank.HIGH", text("HIGH", { value: "2", chosen: "2", number: "2" })],
  ["Rank", { options: "1=LOW,2=HIGH" }],
  ["{Rank.LOW, Stage.DRAFT}", { ticked: "1,draft" }],
  ["Product.Status.DRAFT", text("draft", { chosen: "draft" })],
  ["Product.Status", { options: "draft=Not published" }],
  ["Product.Status.choices", { options: "draft=Not published", choices: "draft" }],
  [`[(None, "Any"), ("Fruit", [(1, "Fig")])]`, { options: "=Any,Fruit,1=Fig" }],
  [`{"draft": "Draft", 2: "Two"}`, only({ options: "draft=Draft,2=Two", choices: "draft,2" })],
  [`{"a": "S", "b": "M"}.values()`, list(["S", "M"], { props: ["S", "M"] })],
  [`(size for size in "SM")`, list(["S", "M"])],
  [product, text("Tea", { url: /url is an object of the class Product, which has no get_absolute_url/ })],
  [`${product}.vendor`, text("Bolt & Co", { url: "/vendors/2", href: "/vendors/2", chosen: "2" })],
  ["functional.SimpleLazyObject(Vendor.objects.last)", text("Bolt & Co", { url: "/vendors/2", chosen: "2" })],
  [`${product}.photo`, text("tea.png", { url: "/media/tea.png", image: "/media/tea.png" })],
  ["Product().photo", { url: "", text: "" }],
  ...["Vendor.objects.all()", "Vendor.objects"].map((value) => [
    value,
    list(["Acme", "Bolt & Co"], { options: "1=Acme,2=Bolt & Co", ticked: "1,2" }),
  ]),
  [`Vendor.objects.values_list("pk", "name")`, { options: "1=Acme,2=Bolt & Co", rows: "1,Acme" }],
  [`Vendor.objects.values("name")`, only({ props: [{ name: "Acme" }, { name: "Bolt & Co" }] })],
  ["forms.ModelChoiceField(Vendor.objects.all(), empty_label='Any').choices", { options: "=Any,1=Acme,2=Bolt & Co" }],
  ["Point(1)", only({ props: { x: 1 }, data: REFUSED })],
  [`[Option(1, "One")]`, { options: "1=One", choices: "1" }],
  [`[collections.namedtuple("Row", "label value")("One", 1)]`, { options: "1=One" }],
  ["[Point(1)]", only()],
  ["object()", only({ props: REFUSED })],
  [`${invalid}["a"].errors`, { errors: messages }],
  [`${invalid}.non_field_errors()`, { errors: "" }],
  [`forms.ValidationError(["a", "<b>"])`, { errors: "a<br>&lt;b&gt;", content: "a<br>&lt;b&gt;" }],
  [`ValueError("Too <long>")`, text("Too <long>")],
  ...shared({
    spell: (value) => JSON.stringify(value).replaceAll("null", "None"),
    nested: (depth) => `functools.reduce(lambda inner, _: [inner], range(${depth}), "a")`,
    endless: `itertools.repeat("a")`,
    long: `"a" * 50_000_001`,
  }),
];

function command() {
  const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import django"]).status === 0);
  if (!python) throw new Error("No python3 has Django. On Debian, install python3-django.");
  return [python, `${import.meta.dirname}/render.py`];
}

testTable(rows, inApp("jinja", command), [
  ...calls,
  [{ source: `{{ polaris_button("Save", url="/a") }}` }, "button", { content: "Save", url: "/a" }],
  [
    { source: `{% call polaris_box() %}{{ polaris_badge("<b>") }}{% endcall %}`, async: true },
    "box",
    { content: render("badge", { content: "<b>" }) },
  ],
]);
