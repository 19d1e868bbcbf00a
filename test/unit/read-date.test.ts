import { describe, expect, test } from "vitest";
import { addDays, addMonths, dateWriter } from "../../controllers/support/locale/dates.ts";
import { readDate } from "../../controllers/support/locale/read-date.ts";
import { seeded } from "../support/seeded.ts";
import { LOCALES as KIT_LOCALES } from "../support/locales.ts";

const read = (text, locale) => {
  const { date, problem } = readDate(text, locale, 2027);
  return date ?? problem;
};

const LOCALES = (
  "en en-GB en-CA en-AU en-IN en-ZA cs da de de-AT de-CH es es-MX fi fr fr-CA it ja ko nb nl pl pt-BR pt-PT sv th tr vi " +
  "zh-CN zh-TW ar ar-EG ar-SY bg bn ca el fa he hi hr hu id lt mr ro ru sk uk"
).split(" ");

describe("4 March 2027, as typed in", () => {
  const typed = {
    en: [
      "3/4/2027",
      "03/04/27",
      "3-4-27",
      "3.4.2027",
      "3 4 2027",
      "3/4",
      "03042027",
      "030427",
      "2027-03-04T10:30:00Z",
      "2027-03-04 23:30:00 -0500",
      "Mar 4 at 4:34pm",
      "Mar 4",
      "4 Mar 2027",
      "4mar27",
      "MARCH 4TH, 2027",
      "Thu, Mar 4, 2027",
      "2027 March 4",
      "the 4th of March 2027",
      "  3 / 4 /\u00a02027 ",
    ],
    "en-GB": ["4/3/2027", "4.3.27", "4/3", "4 March", "March 4 2027", "04-Mar-27"],
    "en-CA": ["27-03-04", "3/4/2027", "Mar 4 27"],
    de: [
      "4.3.27",
      "04.03.2027",
      "4.3.",
      "04032027",
      "Do., 4. März 2027",
      "am 4.3.27, 15:30",
      "4. März 2027",
      "4 marz 27",
      "4. Mär",
      "Donnerstag, 4. März 2027",
    ],
    fr: ["4/3/27", "4 mars 2027", "4 mar 2027", "jeudi 4 mars", "le 4 mars 2027", "jeu. 4/3"],
    es: ["4/3/27", "4 de marzo de 2027", "4 mar 27"],
    "pt-BR": ["04/03/2027", "4 de março de 2027", "4 marco 2027"],
    nl: ["4-3-2027", "4 mrt 27", "4 maart"],
    fi: ["4.3.2027", "4. maaliskuuta 2027", "4 maaliskuu 2027"],
    pl: ["4.03.2027", "4 marca 2027", "4 marzec 2027"],
    cs: ["4. 3. 2027", "4. března 2027", "4 brezen 2027"],
    sv: ["27-03-04", "4/3 2027", "4/3/27", "4/3", "den 4:e mars", "4 mars 27"],
    tr: ["4.03.2027", "4 MART 2027"],
    ru: ["4 марта 2027 г.", "4 мар 27"],
    ja: ["2027/3/4", "27/3/4", "2027年3月4日", "3月4日", "2027年3月4日(木)", "04-Mar-27", "２０２７／３／４"],
    ko: ["2027. 3. 4.", "2027년 3월 4일"],
    "zh-CN": ["2027年3月4日", "2027.3.4"],
    vi: ["4/3/2027", "4 tháng 3, 2027", "ngày 4 tháng 3 năm 2027"],
    th: [
      "4/3/2027",
      "4/3/2570",
      "4 มี.ค. 70",
      "4/3/70",
      "4 มี.ค. ค.ศ. 27",
      "4 มีนาคม 2570",
      "4 มี.ค. 2027",
      "4 มีนาคม พ.ศ. 2570",
      "๔/๓/๒๐๒๗",
    ],
    "ar-EG": ["٤/٣/٢٠٢٧", "٤ مارس ٢٠٢٧"],
    hi: ["४/३/२०२७", "4 मार्च 2027"],
  };
  test.each(Object.entries(typed))("%s", (locale, texts) => {
    expect(texts.filter((text) => read(text, locale) !== "2027-03-04")).toEqual([]);
  });
});

test.each(LOCALES)("%s reads what it writes, ISO dates and English months", (locale) => {
  const styles = [{ dateStyle: "long" }, { dateStyle: "full" }, { year: "numeric", month: "numeric", day: "numeric" }];
  const writers = [
    ...styles.map((style) => dateWriter(locale, style)),
    (date) => date,
    (date) => date.replaceAll("-", ""),
  ];
  const misread = [];
  for (let date = "2027-12-30"; date < "2029"; date = addDays(date, 11))
    misread.push(...writers.map((write) => write(date)).filter((text) => read(text, locale) !== date));
  expect(misread.join("\n")).toBe("");
  expect(read("4 October 2027", locale)).toBe("2027-10-04");
});

test.each([
  ["1/1/47", "en", "2047-01-01"],
  ["1/1/48", "en", "1948-01-01"],
  ["1/1/00", "en", "2000-01-01"],
  ["2/29/28", "en", "2028-02-29"],
  ["2/29/2000", "en", "2000-02-29"],
  ["Sept 2nd", "en", "2027-09-02"],
  ["1er août 27", "fr", "2027-08-01"],
  ["1º maggio", "it", "2027-05-01"],
  ["1 ก.ค. 2570", "th", "2027-07-01"],
  ["mar, 4 may 2027", "es", "2027-05-04"],
  ["mar 4/5/2027", "es", "2027-05-04"],
  ["03/04/2027", "es-PA", "2027-03-04"],
  ["26012027", "de", "2027-01-26"],
  ["1 červen", "cs", "2027-06-01"],
  ["1 červenec", "cs", "2027-07-01"],
  ["5 ARALIK 2027", "tr", "2027-12-05"],
  ["5 MAYIS 2027", "tr", "2027-05-05"],
])("%s in %s is %s", (text, locale, date) => expect(read(text, locale)).toBe(date));

test.each([
  "2/29/2027",
  "2/29/2100",
  "4/31/27",
  "13/4/2027",
  "0/4/27",
  "3/0/27",
  "2027-13-01",
  "32 March",
  "1/99/27",
  "99/99/9999",
])("%s is no date", (text) => expect(read(text, "en")).toBe("impossible"));

test.each([
  "",
  " ",
  "//",
  "4",
  "2027",
  "March",
  "March 2027",
  "3/2027",
  "3/4/7",
  "3/4/202",
  "3/4/20277",
  "3/4/0027",
  "3/2027/4",
  "1/2/3/4",
  "4 March 5 2027",
  "4 March April",
  "4 Ma 2027",
  "4 Smarch 2027",
  "soon",
  "3/4/27 or so",
  "$3.4",
  "3/4/27²",
  "<b>3/4/27</b>",
])("%j cannot be read", (text) => expect(read(text, "en")).toBe("unreadable"));

test.each([
  ["۱۴۰۵/۱۲/۱۳", "fa"],
  ["۱۲/۱۳", "fa"],
  ["26/9/1448", "ar-SA"],
  ["4/3/27", "th"],
  ["116/3/4", "zh-TW"],
  ["令和9年3月4日", "ja"],
])("%s in %s may count in another calendar, and is refused", (text, locale) =>
  expect(read(text, locale)).toBe("unreadable"),
);

const YEAR = { year: "numeric", day: "numeric" };
const STYLES = [
  ...["full", "long", "medium", "short"].flatMap((dateStyle) => [{ dateStyle }, { dateStyle, timeStyle: "short" }]),
  ...["numeric", "2-digit", "short", "long"].flatMap((month) => [
    { ...YEAR, month },
    { ...YEAR, month, weekday: "short" },
    { day: "numeric", month },
  ]),
  { year: "2-digit", month: "2-digit", day: "2-digit" },
  { year: "2-digit", month: "short", day: "numeric" },
  { dateStyle: "medium", timeStyle: "medium" },
];

test.each(KIT_LOCALES)("%s reads back the dates and times that Intl prints, or refuses them", (locale) => {
  const random = seeded(locale);
  const [misread, refused] = [[], []];
  for (const style of STYLES) {
    const format = new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...style });
    for (let round = 0; round < 12; round++) {
      const year = style.year || style.dateStyle ? 2010 + Math.floor(random.next() * 30) : 2027;
      const minutes = style.timeStyle ? Math.floor(random.next() * 1440) : 0;
      const moment = Date.UTC(year, round, 1 + Math.floor(random.next() * (round % 2 ? 12 : 28)), 0, minutes);
      const text = format.format(moment);
      const { date, seconds } = readDate(text, locale, 2027);
      if (!date) refused.push(text);
      else if (Date.parse(date) + seconds * 1000 !== moment) misread.push([text, date, seconds]);
    }
  }
  expect(misread.join("\n")).toBe("");
  if (locale !== "fa") expect(refused.join("\n")).toBe("");
});

test("an abbreviation that fits two months is not guessed", () => expect(read("4 jui 2027", "fr")).toBe("unreadable"));

test("a month later is the same day, or that month's last", () => {
  expect([1, 2, -2, 13].map((months) => addMonths("2027-01-31", months))).toEqual([
    "2027-02-28",
    "2027-03-31",
    "2026-11-30",
    "2028-02-29",
  ]);
});
