import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Layout/Section",
  ...component("section", {
    notes:
      "Prefer it to a `card` with a heading of your own: in the admin's new look, a section's heading and actions " +
      "move above its card. A section inside another has no card.",
    differences: ["Polaris React has no section. It looks like a `Card` that starts with a heading."],
  }),
};

const content = part("text", { as: "p", content: "Orders placed before noon leave on the same day." });

export const Default: Story<"section"> = {
  use: "Use one for each titled group of content on a page.",
  args: { heading: "Shipping", content },
};

export const WithActions: Story<"section"> = {
  name: "With actions",
  use: "Put beside the heading what acts on the whole section.",
  args: { heading: "Shipping", actions: [{ content: "Rates", url: "#rates" }, { content: "Edit" }], content },
};

export const WithoutPadding: Story<"section"> = {
  name: "Around a table",
  use: "Take the padding away from content that has its own.",
  args: {
    heading: "Best sellers",
    padding: "none",
    content: part("data_table", {
      column_content_types: ["text", "numeric"],
      headings: ["Product", "Sold"],
      rows: [
        ["Linen apron", "124"],
        ["Oak tray", "83"],
      ],
    }),
  },
};

export const Nested: Story<"section"> = {
  name: "Sections within a section",
  use: "Nest them to divide a long one, with the next level of heading.",
  args: {
    heading: "Delivery",
    content: part("block_stack", {
      gap: "400",
      content: ["Shipping", "Local delivery"].map((heading) => part("section", { heading, heading_as: "h3", content })),
    }),
  },
};
