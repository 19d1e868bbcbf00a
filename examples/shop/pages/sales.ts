import { Hono } from "hono";
import { render, type Markup } from "stimulus-polaris/partials";
import { daysAgo, formatDate, isDate, TODAY } from "../data/dates.ts";
import { SALES, type Day } from "../data/sales.ts";
import { formatMoney, sum } from "../common/money.ts";
import { page, stack, type Shop } from "./layout.ts";

const COLUMNS: [heading: string, key: Exclude<keyof Day, "date">, format: (value: number) => string][] = [
  ["Orders", "orders", (count) => count.toLocaleString("en-US")],
  ["Units sold", "units", (count) => count.toLocaleString("en-US")],
  ["Gross sales", "gross", formatMoney],
  ["Discounts", "discounts", formatMoney],
  ["Returns", "returns", formatMoney],
  ["Net sales", "net", formatMoney],
  ["Shipping charges", "shipping", formatMoney],
  ["Duties", "duties", formatMoney],
  ["Taxes", "taxes", formatMoney],
  ["Total sales", "total", formatMoney],
];

export const sales = new Hono<Shop>().get("/", (c) => {
  const { from = daysAgo(29), to = TODAY } = c.req.query();
  const days = isDate(from) && isDate(to) ? SALES.filter(({ date }) => date >= from && date <= to) : [];
  const empty = render("empty_search_result", { title: "No sales in this range", with_illustration: true });

  const content = render("page", {
    title: "Sales",
    full_width: true,
    action_groups: [
      {
        title: "Date range",
        icon: "CalendarIcon",
        actions: [7, 30, 90].map((count) => ({
          content: `Last ${count} days`,
          url: `/sales?from=${daysAgo(count - 1)}`,
        })),
      },
    ],
    content: stack(
      render("card", { content: rangeForm(from, to) }),
      render("card", days.length > 0 ? { padding: "0", content: table(days) } : { padding: "800", content: empty }),
    ),
  });
  return page(c, "Sales", content);
});

function rangeForm(from: string, to: string): Markup {
  const field = (label: string, name: string, date: string, error?: string): Markup =>
    render("date_field", {
      label,
      name,
      required: true,
      disable_dates_after: TODAY,
      ...(isDate(date) ? { value: date, error } : { error: "Enter a date" }),
    });
  const fields = [
    field("Start date", "from", from),
    field("End date", "to", to, isDate(from) && to < from ? "End on or after the start date" : undefined),
  ];
  return render("form", {
    method: "get",
    action: "/sales",
    content: render("form_layout", {
      content: [render("form_layout_group", { content: fields }), render("button", { content: "Apply", submit: true })],
    }),
  });
}

function table(days: Day[]): Markup {
  return render("data_table", {
    id: "sales",
    accessibility_label: "Sales by day",
    headings: ["Day", ...COLUMNS.map(([heading]) => heading)],
    column_content_types: ["text", ...COLUMNS.map(() => "numeric" as const)],
    rows: days.map((day) => [
      { content: formatDate(day.date), sort_value: day.date },
      ...COLUMNS.map(([, key, format]) => format(day[key])),
    ]),
    totals: ["", ...COLUMNS.map(([, key, format]) => format(sum(days.map((day) => day[key]))))],
    sortable: [true, ...COLUMNS.map(() => true)],
    initial_sort_column_index: 0,
    default_sort_direction: "descending",
    fixed_first_columns: 1,
    first_column_min_width: "8rem",
    sticky_header: true,
    footer_content: days.length === 1 ? "1 day" : `${days.length} days`,
  });
}
