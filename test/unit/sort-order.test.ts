import { expect, test } from "vitest";
import { readAmount, sortOrder } from "../../controllers/support/tables/sort-order.ts";
import { seeded } from "../support/cases.ts";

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
])("%s with the decimal mark %s is %s", (text, decimal, amount) => expect(readAmount(text, decimal)).toBe(amount));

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
