import { part, pattern, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Patterns/Metrics",
  ...pattern(
    "A few figures that show what the app does for the shop, on its home page. Each links to its report, and says " +
      "how it changed in words as well as colour. The row becomes a column on a phone.",
  ),
};

const metric = (label: string, url: string, value: string, change: string, tone?: "success" | "critical"): Tree =>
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

export const Default: Story<"page"> = {
  use: "Copy it for a home page, under the setup guide.",
  args: {
    title: "Restock alerts",
    content: part("section", {
      heading: "Last 30 days",
      actions: [{ content: "View reports", url: "/reports" }],
      content: part("inline_grid", {
        columns: { xs: 1, md: 3 },
        gap: "400",
        content: [
          metric("Alerts sent", "/reports/alerts", "1,284", "Up 12%", "success"),
          metric("Orders from alerts", "/reports/orders", "96", "Down 3%", "critical"),
          metric("Sales from alerts", "/reports/sales", "$7,410", "No change"),
        ],
      }),
    }),
  },
};
