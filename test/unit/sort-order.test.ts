import { expect, test } from "vitest";
import { readAmount } from "../../controllers/support/locale/read-amount.ts";
import { sortOrder } from "../../controllers/support/tables/sort-order.ts";
import { seeded } from "../support/seeded.ts";
import { LOCALES } from "../support/locales.ts";

const sorted = (texts, { descending = false, numeric = false, locale = "en" } = {}) =>
  sortOrder(
    texts.map((text) => ({ text })),
    descending,
    numeric,
    locale,
  ).map((index) => texts[index]);

test.each([
  ["$1,200.00", ".", 1200],
  ["1.200,00 €", ".", 1200],
  ["1,200", ".", 1200],
  ["1,200", ",", 1.2],
  ["0,125", ".", 0.125],
  ["12,5 %", ".", 12.5],
  ["CHF 1’234.50", ".", 1234.5],
  ["₹12,34,567", ".", 1234567],
  ["-$5", ".", -5],
  ["($5.50)", ".", -5.5],
  ["−.5", ".", -0.5],
  ["CHF-12.50", ".", -12.5],
  ["2027-03-04", ".", undefined],
  ["04.03.2027", ",", undefined],
  ["none", ".", undefined],
])("%s with the decimal mark %s is %s", (text, decimal, amount) =>
  expect(readAmount(text, decimal === "." ? "en" : "de")?.value).toBe(amount?.toString()),
);

test.each(["en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "pt-BR", "en-IN", "ja-JP", "nl-NL"])(
  "money written in %s sorts by value",
  (locale) => {
    const random = seeded(locale);
    const amounts = Array.from(
      { length: 200 },
      () => Math.round((random.next() - 0.3) * 10 ** (random.next() * 9)) / 100 + 0,
    );
    const money = (amount) => amount.toLocaleString(locale, { style: "currency", currency: "EUR" });
    expect(sorted(amounts.map(money), { locale })).toEqual(amounts.toSorted((a, b) => a - b).map(money));
  },
);

test.each([
  ["en", "Dec 31, 2026", "Mar 4, 2027", "Apr 2, 2027", "Never"],
  ["en-GB", "31/12/2026", "04/03/2027", "01/04/2027"],
  ["en", "31/12/2026", "04/03/2027", "01/04/2027"],
  ["de", "4.3.", "1.4.", "10.12."],
  ["en", "Jul 20 at 9:15am", "Jul 20 at 12:05pm", "Jul 20 at 4:34pm", "Aug 1 at 1:00am"],
  ["en", "2027-03-04T10:00:00+09:00", "2027-03-04T02:00:00Z"],
  ["en", "12:10 AM", "9:30 AM", "2:00 PM"],
  ["en", "Dec 2026", "Feb 2027", "Apr 2027"],
  ["en", "January", "February", "April"],
  ["en", "April", "Bea", "June", "May"],
  ["en", "900 Bytes", "12 KB", "1010 KB", "900 MB", "1.2 GB"],
  ["fr", "12 Ko", "900 Mo", "1,2 Go"],
  ["en", "8 oz", "500 g", "1.2 kg", "3 lbs"],
  ["en", "1 lb 4 oz", "21 oz", "1 lb 12 oz"],
  ["en", "90 cm", "5 m", "1 km"],
  ["en", "45s", "5m", "1h 5m", "70m", "2 days"],
  ["en", "-$2K", "$950", "$1.2K", "$3M", "$1B"],
  ["de", "950 €", "1,2 Mio. €", "3 Mrd. €"],
  ["ja", "950円", "1.2万円", "3億円"],
  ["en", "$5.00 (20%)", "$90.00 (-4%)", "$1,200.00 (3%)"],
  ["en", "$5 – $10", "$90 - $95", "$1,200"],
  ["en", "$9.00/month", "$1,200.00/month"],
  ["en", "$9.00", "$1,200.00", "Free"],
  ["de-CH", "CHF 9.00", "CHF 1’200.00", "Gratis"],
  ["en", "1 item", "9 items", "1,200 items"],
  ["en", "Apple", "Box 2", "Box 10", "Zebra"],
  ["en", "#999", "#1001", "#1001-A"],
  ["en", "1.5", "2.25", "10.1"],
  ["en", "↓ 20%", "↓ 3%", "0%", "↑ 5%", "↑ 120%"],
  ["de", "▼12,5 %", "▼2 %", "▲3 %"],
  ["en", "20% ↘", "3% ↘", "5% ↗"],
  ["en", "↓ -20%", "↓ -3%", "↑ +5%"],
  ["en", "Q3 2026", "Q4 2026", "Q1 2027"],
  ["en", "Week 52, 2026", "Week 2, 2027", "Week 10, 2027"],
  ["de", "KW 52/2026", "KW 2/2027"],
  ["fr", "T4 2026", "T1 2027"],
  ["en", "$1.2050", "$2.2010"],
  ["de", "EUR 1,2050", "EUR 2,2010"],
  ["en", "$5 - 2050", "$9 - 2010"],
  ["en", "Room 1 2001", "Room 2 2000", "Suite 1 1999"],
])("in %s, %s comes before %s", (locale, ...cells) => {
  expect(sorted(cells.toReversed(), { locale })).toEqual(cells);
  expect(sorted(cells.toSorted(), { locale })).toEqual(cells);
});

test.each(LOCALES)("dates, sizes, weights and shortened amounts that Intl prints in %s sort by value", (locale) => {
  const inUnits = (...pairs) => pairs.map(([count, unit]) => count.toLocaleString(locale, { style: "unit", unit }));
  const amounts = [950, 1200, 45_000, 3e6, 2.5e8, 7e9];
  const days = ["2026-12-31", "2027-03-04", "2027-03-20", "2027-04-01"].map((day) => new Date(`${day}T12:00`));
  for (const cells of [
    inUnits([12, "kilobyte"], [900, "megabyte"], [1.2, "gigabyte"]),
    inUnits([500, "gram"], [1.2, "kilogram"]),
    ...[{}, { compactDisplay: "long" }, { style: "currency", currency: "EUR" }].map((style) =>
      amounts.map((amount) => amount.toLocaleString(locale, { notation: "compact", ...style })),
    ),
    ...["short", "medium"]
      .map((dateStyle) => days.map((day) => day.toLocaleDateString(locale, { dateStyle })))
      .slice(locale === "fa" ? 2 : 0),
  ])
    expect(sorted(cells.toReversed(), { locale })).toEqual(cells);
});

test("a value that a cell gives settles it, among cells that give none", () => {
  const order = (...keys) =>
    sortOrder(
      keys.map((key) => (key.text ? key : { text: key, exact: true })),
      false,
      false,
      "de",
    );
  expect(order("1.250", { text: "1,5 €" }, "0", "-3")).toEqual([3, 2, 0, 1]);
  expect(order("2027-03-04", { text: "31.12.2026" }, "2027-03-04T09:00+10:00")).toEqual([1, 2, 0]);
  expect(order("PT2H", "PT30M", "P1D")).toEqual([1, 0, 2]);
  expect(order("9007199254740993", "9007199254740992")).toEqual([1, 0]);
});

test("text sorts naturally, in the language's alphabet", () => {
  expect(sorted(["item 10", "Item 9", "box 20"])).toEqual(["box 20", "Item 9", "item 10"]);
  expect(sorted(["SKU-12", "SKU-3"])).toEqual(["SKU-3", "SKU-12"]);
  expect(sorted(["Zebra", "Äpfel"], { locale: "de" })).toEqual(["Äpfel", "Zebra"]);
  expect(sorted(["Äpple", "Zebra"], { locale: "sv" })).toEqual(["Zebra", "Äpple"]);
});

test("words in a numeric column follow the amounts, and empty cells come last both ways", () => {
  const cells = ["—", "n/a", "10", "", "9.5"];
  expect(sorted(cells, { numeric: true })).toEqual(["9.5", "10", "n/a", "—", ""]);
  expect(sorted(cells, { numeric: true, descending: true })).toEqual(["10", "9.5", "n/a", "—", ""]);
});
