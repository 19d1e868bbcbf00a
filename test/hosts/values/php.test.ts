import { expect } from "vitest";
import { calls, inApp, linked, list, only, REFUSED, shared, testTable, text } from "./table.ts";

const CLASSES = `
  enum Status: string { case Draft = 'draft'; function label() { return 'Not published'; } }
  enum Rank: int { case Low = 1; case High = 2; }
  enum Stage { case ACTIVE; }
  class Vendor { function getId() { return 2; } function __toString() { return 'Bolt & Co'; } }
  class Product { private $title = 'Tea'; }
  class Option { function __construct(public $value, public $label) {} }
  class Violation { function getMessage() { return 'Too <long>'; } }
  class Violations extends ArrayObject { function __toString() { return 'ERROR: Too long'; } }
  function safe($html) { return new Twig\\Markup($html, 'UTF-8'); }
`;
const instant = "('2027-01-01 08:30 Asia/Tokyo')";

const rows = [
  [`safe('Men&#039;s &amp; &lt;more&gt;')`, text("Men's & <more>", { data: "Men's & <more>" })],
  [`safe('a&hellip;&#8364;')`, text("a…€")],
  [`safe('See <a href="/plan">the plan</a> &amp; price')`, linked],
  [`'12345678901234567.89'`, text("12345678901234567.89")],
  ["NAN", only({ number: REFUSED, props: null, data: REFUSED })],
  ["true", only({ value: "1", chosen: "1", errors: "" })],
  ...["DateTime", "DateTimeImmutable"].map((name) => [
    `new ${name}${instant}`,
    text("2027-01-01 08:30:00+09:00", {
      ...{ day: "2027-01-01", date: "2027-01-01", month: "2027-01", week: "2026-W53" },
      ...{
        "datetime-local": "2027-01-01T08:30:00",
        time: "08:30:00",
        props: expect.objectContaining({ timezone: "Asia/Tokyo" }),
      },
    }),
  ]),
  ["Status::Draft", text("draft", { chosen: "draft", props: "draft", data: "draft" })],
  ["Rank::High", text("2", { chosen: "2", number: "2" })],
  ["Stage::ACTIVE", text("ACTIVE", { chosen: "ACTIVE", props: "ACTIVE" })],
  ["Status::cases()", { options: "draft=Not published", choices: "draft" }],
  ["Rank::cases()", { options: "1=Low,2=High", ticked: "1,2" }],
  ["new Vendor()", text("Bolt & Co", { chosen: "2", props: "Bolt & Co" })],
  ["[new Vendor()]", list(["Bolt & Co"], { ticked: "2" })],
  ["new Product()", only({ props: REFUSED, data: REFUSED })],
  ["fn () => 'Tea'", only()],
  [
    "['draft' => 'Draft', 2 => 'Two']",
    only({ options: "draft=Draft,2=Two", choices: "draft,2", errors: "Draft<br>Two" }),
  ],
  ["new ArrayIterator(['draft' => 'Draft'])", { options: "draft=Draft", props: { draft: "Draft" } }],
  ["[5 => 'Tea', 9 => 'Coffee']", { options: /options has numbers for keys/ }],
  ["array_filter(['S', '', 'M'])", { options: "S=S,M=M", errors: "S<br>M" }],
  ["['a' => 1, 'b' => 2]", { ticked: "1,2" }],
  ["array_filter([0, 1, 2])", { ticked: "1,2" }],
  ["['a' => ['value' => 1, 'label' => 'One']]", { options: "1=One" }],
  ["new ArrayObject(['S', 'M'])", list(["S", "M"], { props: ["S", "M"], data: '["S","M"]' })],
  ["(function () { yield from ['S']; yield from ['M']; })()", list(["S", "M"])],
  ["[new Option(1, 'One')]", { options: "1=One", choices: "1" }],
  ["(object) ['url' => '/edit']", only({ actions: "/edit", props: { url: "/edit" } })],
  ["new Violations([new Violation(), new Exception('b')])", { errors: "Too &lt;long&gt;<br>b" }],
  ...shared({
    nested: (depth) => `array_reduce(range(1, ${depth}), fn ($inner) => [$inner], 'a')`,
    endless: "new InfiniteIterator(new ArrayIterator(['a']))",
    long: "str_repeat('a', 50_000_001)",
  }),
];

const command = () => ["php", "-d", "memory_limit=1G", `${import.meta.dirname}/render.php`];
testTable(rows, inApp("twig", command, { env: { ...process.env, CLASSES } }), calls);
