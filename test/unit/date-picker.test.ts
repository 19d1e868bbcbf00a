import { render } from "stimulus-polaris/partials";
import { expect, test } from "vitest";

test("the server keeps room for as many weeks as each month has", () => {
  for (const year of [1900, 2000, 2026, 2027, 2028, 2100]) {
    for (let month = 0; month < 12; month++) {
      for (const week_starts_on of [0, 1, 6]) {
        const expected = [month, month + 1].map((month) => {
          const blanks = (new Date(year, month, 1).getDay() + 7 - week_starts_on) % 7;
          return String(Math.ceil((blanks + new Date(year, month + 1, 0).getDate()) / 7));
        });
        for (const given of [{ month, year }, { selected: `${year}-${String(month + 1).padStart(2, "0")}-09` }]) {
          const html = String(render("date_picker", { ...given, week_starts_on, multi_month: true }));
          expect(html.match(/(?<=weeks:)\d/g), JSON.stringify(given)).toEqual(expected);
        }
      }
    }
  }
});
