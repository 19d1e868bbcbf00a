import { expect, test } from "vitest";
import { toDecimal } from "../../controllers/support/locale/decimals.ts";
import { NumberRules } from "../../controllers/support/locale/number-rules.ts";
import { seeded } from "../support/seeded.ts";
import { LOCALES } from "../support/locales.ts";

const read = (text, settings, ownGroups) => {
  const { value, problem } = new NumberRules(settings).read(text, ownGroups);
  return problem ?? value;
};

test.each([
  ["en", "1234.5", ["1,234.50", "1234.5", " 1 234.50\u00a0", "$1,234.5", "+1234.50", "1.234,50", "1234,5", "01234.5"]],
  ["en", "-5", ["-5", "−5", "–5", "- 5", "(5)", "($5.00)", "-$5", "$-5", "\u200e-5", "－５"]],
  ["en", "1234567", ["1,234,567", "12,34,567", "1.234.567", "1'234'567", "1’234’567", "1234567."]],
  ["en", "0.125", [".125", "0,125", "0.1250"]],
  ["en", "0", ["0", "-0", "0.00"]],
  ["en", "12345678901234567890.123456789", ["12,345,678,901,234,567,890.123456789"]],
  ["de", "12.5", ["12,50", "12.50", "12,5 €", "１２，５", "١٢٫٥", "१२,५", "๑๒,๕"]],
  ["de", "1234", ["1.234", "1.234,-", "1.234,– €", "1 234", "1234,00"]],
  ["de", "1.234", ["1,234"]],
  ["fr", "1234.5", ["1\u202f234,5", "1 234,50", "1234.5"]],
  ["sv", "99", ["99:-"]],
  ["ja", "-1234.5", ["ー１、２３４。５"]],
])("in %s, %s can be typed in many ways", (locale, value, texts) => {
  expect(texts.filter((text) => read(text, { locale }) !== value)).toEqual([]);
});

test.each([
  ["ambiguous", "fr", ["1.234", "1234.567", "5-"]],
  ["ambiguous", "de-CH", ["1,234"]],
  ["ambiguous", "en", ["1234,567", "1,2345"]],
  [
    "unreadable",
    "en",
    ["", "-", ".", "ten", "1.2.3", "1,23,4", "12 50", "1,234 567", "1.234.5", "1..5", "--5", "(-5)"],
  ],
  ["unreadable", "en", ["1e3", "0x10", "5k", "1.2M", "50%", "5¢", "5²", "1½", "1/2", "5-10", "<5", "~5", "5 kg", "(5"]],
  ["unreadable", "ja", ["5万", "五"]],
])("what is %s in %s is refused", (problem, locale, texts) => {
  expect(texts.filter((text) => read(text, { locale }) !== problem)).toEqual([]);
});

test.each([
  ["19.9", { currency: "USD" }, "19.90"],
  ["US$ 19", { currency: "USD" }, "19.00"],
  ["19 usd", { currency: "USD" }, "19.00"],
  ["19.9000", { currency: "USD" }, "19.90"],
  ["19.999", { currency: "USD" }, "decimals"],
  ["1.000", { currency: "USD" }, "decimals"],
  ["1,000", { currency: "USD" }, "1000.00"],
  ["0.0125", { currency: "USD", step: "0.0001" }, "0.0125"],
  ["€19", { currency: "USD" }, "currency"],
  ["CA$19", { currency: "USD" }, "currency"],
  ["19 CHF", { currency: "EUR" }, "currency"],
  ["19k", { currency: "DKK" }, "unreadable"],
  ["kr. 19", { currency: "DKK", locale: "da" }, "19.00"],
  ["kr.50", { currency: "DKK", locale: "da" }, "ambiguous"],
  ["19 Euro", { currency: "EUR", locale: "de" }, "19.00"],
  ["1,200円", { currency: "JPY", locale: "ja" }, "1200"],
  ["1200.5", { currency: "JPY" }, "decimals"],
  ["1.5", { currency: "KWD" }, "1.500"],
  ["5 kg", { beside: "kg" }, "5"],
  ["5 g", { beside: "kg" }, "unreadable"],
  ["50 %", { beside: "%" }, "50"],
  ["0.3", { step: "0.1" }, "0.3"],
  ["1.5", { step: "1" }, "step"],
  ["4", { step: "2", min: "1" }, "step"],
  ["-0.01", { min: "0" }, "low"],
  ["9007199254740993", { max: "9007199254740992" }, "high"],
])("%s with %j is %s", (text, settings, value) => expect(read(text, { locale: "en", ...settings })).toBe(value));

test("digits may move between the marks that the field wrote", () => {
  const edited = ["1,2345", "1,24.50", "1,23"].map((text) => read(text, { locale: "en" }, true));
  expect(edited).toEqual(["12345", "124.5", "ambiguous"]);
});

test("a step is exact, lands on an allowed number and stays within the limits", () => {
  const rules = new NumberRules({ step: "0.1", min: "-1", max: "0.35" });
  expect(["0.2", "0.15", "0.3", "-7"].map((from) => rules.stepped(from, 1))).toEqual(["0.3", "0.2", "0.3", "-1"]);
  expect(["0.1", "0.15", "-1", "7"].map((from) => rules.stepped(from, -1))).toEqual(["0", "0.1", "-1", "0.3"]);
});

test("a limit that is no number is named", () => {
  expect(() => new NumberRules({ min: "1,5" })).toThrow(`min must be a number such as 1234.5, not "1,5"`);
});

test("a server's exponent is written out", () => {
  const decimals = ["0.199e2", "1e-07", "-1.5E+3", "100", "1e", "1.2.3"].map(toDecimal);
  expect(decimals).toEqual(["19.9", "0.0000001", "-1500", "100", undefined, undefined]);
});

const MONEY = { style: "currency", currency: "EUR" };
const USUAL = [
  {},
  { useGrouping: false },
  { signDisplay: "always" },
  { numberingSystem: "fullwide" },
  { numberingSystem: "thai" },
  MONEY,
  { ...MONEY, currencyDisplay: "code" },
  { ...MONEY, currencySign: "accounting" },
];
const UNUSUAL = [
  { ...MONEY, currencyDisplay: "name" },
  { numberingSystem: "arab" },
  { numberingSystem: "hanidec" },
  { style: "percent", maximumFractionDigits: 9 },
  { notation: "compact", maximumFractionDigits: 20 },
  { notation: "scientific", maximumFractionDigits: 20 },
];

test.each(LOCALES)("%s reads back the numbers that Intl prints, or refuses an unusual style", (locale) => {
  const random = seeded(locale);
  const digits = (most) => String(random.next()).slice(3, 4 + Math.floor(random.next() * most));
  const misread = [];
  for (const style of [...USUAL, ...UNUSUAL]) {
    const format = new Intl.NumberFormat(locale, style);
    const rules = new NumberRules({ locale, currency: style.currency });
    for (let round = 0; round < 12; round++) {
      const value = toDecimal(`${round % 3 ? "" : "-"}${digits(9)}.${round % 2 ? digits(style.currency ? 2 : 3) : ""}`);
      for (const text of [format.format(value), rules.write(value)]) {
        const reading = rules.read(text);
        if (reading.problem ? USUAL.includes(style) : toDecimal(reading.value) !== value)
          misread.push([text, value, reading]);
      }
    }
  }
  expect(misread).toEqual([]);
});
