import { each, part, pattern, withLoops, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Patterns/Metrics",
  ...pattern(
    "A few figures that show what the app does for the shop, on its home page. Each links to its report, and says " +
      "how it changed in words as well as colour. The row becomes a column on a phone.",
  ),
};

interface Metric {
  label: string;
  url: string;
  value: string;
  change: string;
  tone: "success" | "critical" | null;
}

const metrics: Metric[] = [
  { label: "Alerts sent", url: "/reports/alerts", value: "1,284", change: "Up 12%", tone: "success" },
  { label: "Orders from alerts", url: "/reports/orders", value: "96", change: "Down 3%", tone: "critical" },
  { label: "Sales from alerts", url: "/reports/sales", value: "$7,410", change: "No change", tone: null },
];

const metric = ({ label, url, value, change, tone }: Metric): Tree =>
  part("block_stack", {
    gap: "100",
    inline_align: "start",
    content: [
      part("link", { url, monochrome: true, remove_underline: true, content: label }),
      part("inline_stack", {
        gap: "200",
        block_align: "center",
        content: [
          part("text", { as: "p", variant: "headingLg", numeric: true, content: value }),
          part("badge", { tone, content: change }),
        ],
      }),
    ],
  });

export const Default: Story<"page"> = withLoops({
  use: "Copy it for a home page, under the setup guide.",
  args: {
    title: "Restock alerts",
    content: part("section", {
      heading: "Last 30 days",
      actions: [{ content: "View reports", url: "/reports" }],
      content: part("inline_grid", {
        columns: { xs: 1, md: 3 },
        gap: "400",
        content: each("metric", metrics, metric),
      }),
    }),
  },
});
